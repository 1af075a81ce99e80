import { readTypedAmount, readTypedCount } from '../../domain/money/typed-amount.ts';

/** An amount of stock as a person typed it: a whole number of items, or up to three decimals of a unit of measure. */
export const typedQuantity = (text: string, unit?: string): number =>
  unit ? Number(readTypedAmount('quantity', text, 3)) : readTypedCount(text);
