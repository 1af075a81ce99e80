import type { LineRules } from '../../domain/cart/line-rules.ts';
import { plainDigits } from '../../domain/money/typed-amount.ts';
import type { Ticket } from '../../domain/till/ticket.ts';
import { loadLineRules } from '../checkout/line-rules.ts';
import type { Store } from '../ports/store.ts';
import type { Browsing, StockedItem } from '../storefront/browsing.ts';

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

/** Of several copies under one code, those that can still be sold. With none left, one stays so that the till can say so. */
export function copiesLeft<Item extends StockedItem>(items: readonly Item[], ticket?: Ticket): Item[] {
  const isLeft = ({ product, available, stockState }: Item): boolean =>
    stockState !== 'sold-out' && !(product.presentation.oneOff && available === ticket?.quantityOf(product.sku));
  const left = items.filter(isLeft);
  return left.length > 0 ? left : items.slice(0, 1);
}

/**
 * The products that a code may mean. With more than one, the seller must choose.
 * One that is off sale counts only when it is alone, so that the till can say why it is not sold.
 */
export async function itemsWithCode(browsing: Browsing, code: string): Promise<StockedItem[]> {
  const asTyped = await browsing.scan(code);
  const found = asTyped.length > 0 || plainDigits(code) === code ? asTyped : await browsing.scan(plainDigits(code));
  const onSale = found.filter(({ product }) => product.isForSale);
  return onSale.length > 0 ? onSale : found.slice(0, 1);
}
