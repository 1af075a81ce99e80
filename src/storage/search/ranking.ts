import type { ProductOrder, ProductQuery } from '../../app/ports/product-finder.ts';
import type { SearchEntry } from './search-entry.ts';

export type Filter = Pick<ProductQuery, 'scope' | 'status' | 'category'>;

export function passes(entry: Pick<SearchEntry, 'status' | 'hidden' | 'category'>, filter: Filter): boolean {
  if (filter.category && entry.category !== filter.category) return false;
  if (filter.scope === 'storefront') return entry.status === 'active' && !entry.hidden;
  if (filter.scope === 'till') return entry.status === 'active';
  return !filter.status || entry.status === filter.status;
}

type Comparison<T> = (a: T, b: T) => number;
export type OrderName = ProductOrder | 'relevance';

/** The locale is fixed so that an order stored yesterday agrees with one worked out today. */
let collator: Intl.Collator | undefined;
const alphabetically: Comparison<string> = (a, b) =>
  (collator ??= new Intl.Collator('en', { numeric: true })).compare(a, b);

/** Amounts in one currency have the same decimals, so the longer is the larger, and two of a length sort as text. */
const cheapestFirst: Comparison<SearchEntry> = ({ price: { amount: a } }, { price: { amount: b } }) =>
  a.length - b.length || Number(a > b) - Number(a < b);

export const ORDERS: Record<OrderName, Comparison<SearchEntry>> = {
  best: (a, b) => Number(b.featured) - Number(a.featured) || a.position - b.position,
  name: (a, b) => alphabetically(a.name, b.name) || a.position - b.position,
  'price-low': (a, b) => cheapestFirst(a, b) || a.position - b.position,
  'price-high': (a, b) => cheapestFirst(b, a) || a.position - b.position,
  newest: (a, b) => b.position - a.position,
  /** Among equal scores the shorter name is nearer to what was typed: "Mug" before "Mug rack". */
  relevance: (a, b) => a.name.length - b.name.length || a.position - b.position,
};

export const orderFor = ({ order = 'best' }: ProductQuery, hasText: boolean): OrderName =>
  hasText && order === 'best' ? 'relevance' : order;

/** One result. A group of variants takes the place of whichever of them comes first. */
export interface Hit {
  readonly entry: SearchEntry;
  readonly score: number;
  readonly skus: readonly string[];
}

/** A page of hits, and how many there are on all pages. */
export interface Ranking {
  readonly total: number;
  readonly hits: readonly Hit[];
}

export const compareHits =
  (order: OrderName): Comparison<Hit> =>
  (a, b) =>
    (order === 'relevance' ? b.score - a.score : 0) || ORDERS[order](a.entry, b.entry);
