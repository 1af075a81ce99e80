import { readTypedAmount, readTypedCount } from '../../domain/money/typed-amount.ts';

/** A count as a person typed it. Anything else is `NaN`, which the domain refuses with its own words and range. */
export const typedWholeNumber = (text: string): number => readTypedCount(text);

/** An amount of stock as a person typed it: a whole number of items, or up to three decimals of a unit of measure. */
export const typedQuantity = (text: string, unit?: string): number =>
  unit ? Number(readTypedAmount('quantity', text, 3)) : readTypedCount(text);
