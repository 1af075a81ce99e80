import { readTypedCount } from '../../domain/money/typed-amount.ts';

/** A count as a person typed it. Anything else is `NaN`, which the domain refuses with its own words and range. */
export const typedWholeNumber = (text: string): number => readTypedCount(text);
