import type { SkuQuantity } from '../catalog/product-data.ts';

/** What is chosen for one line, as plain data. */
export interface ItemChoices {
  /** Choices by name, as `Oat`, or as `Milk: Oat` where two of the product's sets have that name. */
  readonly modifiers?: readonly string[];
  /** How much, for a product that is sold by measure. */
  readonly measure?: string;
  /** Stands in for the product's own price, before modifiers. */
  readonly price?: string;
  readonly note?: string;
  /** Tells equal weighings of one product apart in a stored cart. The first has none. */
  readonly weighing?: number;
}

/** A line as plain data: what scripts give, and what carts and tickets store. */
export interface CartItem extends SkuQuantity, ItemChoices {}

/** Whether two items are the same product with the same choices. */
export function areAlike(one: Omit<CartItem, 'quantity'>, other: Omit<CartItem, 'quantity'>): boolean {
  const [first, second] = [one, other].map(({ sku, modifiers = [], measure, price, note }) =>
    JSON.stringify([sku, [...modifiers].sort(), measure, price, note || undefined]),
  );
  return first === second;
}

/** Whether two items add up to one line. Each weighing is a line of its own. */
export const isSameLine: typeof areAlike = (one, other) => one.measure === undefined && areAlike(one, other);
