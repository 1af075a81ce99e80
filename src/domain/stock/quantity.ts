import { InvalidValue } from '../shared/errors.ts';

// Stock is counted to three decimals, such as 4.745 kg. A number cannot hold 0.1 exactly, so 0.3 - 0.1 is
// 0.19999999999999998. Whole thousandths have no such error, and every sum of stock is rounded to them.

export const thousandthsIn = (quantity: number): number => Math.round(quantity * 1000);

export const exactQuantity = (quantity: number): number =>
  Number.isInteger(quantity) ? quantity : thousandthsIn(quantity) / 1000;

export function checkedQuantity(value: unknown, min: number, max: number): number {
  if (typeof value === 'number' && value >= min && value <= max && value === exactQuantity(value)) return value;
  const range = `from ${min.toLocaleString('en')} to ${max.toLocaleString('en')}`;
  throw new InvalidValue('quantity', `The quantity must be a number ${range}, with at most three decimals.`);
}
