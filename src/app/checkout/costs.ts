import { costOf } from '../../domain/catalog/product-context.ts';
import { skuOf } from '../../domain/catalog/sku.ts';
import { Money } from '../../domain/money/money.ts';
import type { Books } from '../ports/store.ts';

/** By SKU, where it is known. A bundle with no cost of its own costs what its parts do, if each of them has a cost. */
export async function loadCosts(books: Books, skus: readonly string[]): Promise<Map<string, Money>> {
  const { currency } = books.settings;
  const products = await books.products.dataOf(skus);
  const costs = new Map<string, Money>();
  const seen = new Set<string>();

  const workOut = (sku: string): Money | undefined => {
    const data = products.get(sku);
    if (!data || seen.has(sku)) return costs.get(sku);
    seen.add(sku);
    const parts = (data.bundleItems ?? []).map((part) => workOut(skuOf(part.sku))?.times(part.quantity));
    const known = parts.filter((cost) => cost !== undefined);
    const ofParts = known.length > 0 && known.length === parts.length ? Money.sum(known, currency) : undefined;
    const cost = costOf(data, currency) ?? ofParts;
    if (cost) costs.set(sku, cost);
    return cost;
  };
  skus.forEach(workOut);
  return costs;
}
