import type { LineRules } from '../../domain/cart/line-rules.ts';
import { loadLineRules } from '../checkout/line-rules.ts';
import type { Store } from '../ports/store.ts';
import type { StockedItem } from '../storefront/browsing.ts';

/** A product with its stock, and with what the till may ask before it is added. */
export interface TillItem extends StockedItem {
  readonly rules: LineRules;
}

/** One that has been removed in the meantime is left out. */
export async function withRules(store: Store, items: readonly StockedItem[]): Promise<TillItem[]> {
  const skus = items.map(({ product }) => product.sku);
  const bySku = await store.read((books) => loadLineRules(books, skus));
  return items.flatMap((item) => {
    const rules = bySku.get(item.product.sku);
    return rules ? { ...item, rules } : [];
  });
}

/** A one-off will not be restocked, so once it is sold the till stops offering it. */
export const isGone = ({ product, stockState }: StockedItem): boolean =>
  Boolean(product.presentation.oneOff) && stockState === 'sold-out';
