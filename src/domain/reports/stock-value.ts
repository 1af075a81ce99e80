import type { ProductData } from '../catalog/product-data.ts';
import { NO_CATEGORY } from '../catalog/product.ts';
import { Exact } from '../money/decimal.ts';
import { Money } from '../money/money.ts';
import { stockKeyOf } from '../stock/stock-key.ts';
import type { StockBalance } from '../stock/stock-movement.ts';

export interface CategoryValue {
  readonly category: string;
  /** How many of its products are in stock, and how many of those have no cost and so no value here. */
  readonly products: number;
  readonly withoutCost: number;
  readonly atCost: Money;
}

/** Variants that share a count are valued once, at the cost of the one that holds it. A bundle holds none. */
const hasOwnCount = ({ sku, stockSku = sku, stockPolicy = 'untracked', bundleItems }: ProductData): boolean =>
  stockPolicy !== 'untracked' && stockSku === sku && !bundleItems;

/** What is on the shelves at today's costs, by category, the most valuable first. Stock below zero counts as none. */
export function stockValue(
  products: readonly ProductData[],
  balances: ReadonlyMap<string, StockBalance>,
  currency: string,
): CategoryValue[] {
  const values = new Map<string, CategoryValue>();
  for (const data of products.filter(hasOwnCount)) {
    const onHand = balances.get(stockKeyOf(data))?.onHand ?? 0;
    if (onHand <= 0) continue;
    const category = data.category || NO_CATEGORY;
    const { products = 0, withoutCost = 0, atCost = Money.zero(currency) } = values.get(category) ?? {};
    values.set(category, {
      category,
      products: products + 1,
      withoutCost: withoutCost + (data.cost ? 0 : 1),
      atCost: atCost.plus(Money.rounded(new Exact(data.cost || 0).times(onHand), currency)),
    });
  }
  return [...values.values()].sort((a, b) => b.atCost.compareTo(a.atCost));
}
