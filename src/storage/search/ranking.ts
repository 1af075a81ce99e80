import type { ProductOrder, ProductQuery } from '../../app/ports/product-finder.ts';
import type { SearchEntry } from './search-entry.ts';
import { wordsOf } from './words.ts';

/** How nearly a word of a product matches a typed one. */
export const Closeness = { same: 4, begun: 3, mistyped: 2, begunMistyped: 1 } as const;

/** Any match in an earlier field beats every match in a later one. A product's score is the sum over typed words. */
export const wordScore = (field: number, closeness: number): number => (2 - field) * 4 + closeness;

/** Later words are ignored, which keeps every sum of word scores below the two exact scores, and within a byte. */
const MOST_WORDS = 20;
export const EXACT_BARCODE = 254;
export const EXACT_SKU = 255;

export interface TypedText {
  /** The whole text, as it would be written if it were a SKU or barcode. */
  readonly code: string;
  readonly words: readonly string[];
  readonly forgiveTypos: boolean;
}

export function readTyped(text = ''): TypedText | undefined {
  const code = text.trim().toUpperCase();
  return code ? { code, words: wordsOf(text).slice(0, MOST_WORDS), forgiveTypos: false } : undefined;
}

export type Filter = Pick<ProductQuery, 'scope' | 'status' | 'category'>;

export function passes(entry: Pick<SearchEntry, 'status' | 'hidden' | 'category'>, filter: Filter): boolean {
  if (filter.category && entry.category !== filter.category) return false;
  if (filter.scope === 'storefront') return entry.status === 'active' && !entry.hidden;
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

export const orderFor = ({ order = 'best' }: ProductQuery, typed?: TypedText): OrderName =>
  typed && order === 'best' ? 'relevance' : order;

/** One result. A group of variants takes the place of whichever of them comes first. */
export interface Hit {
  readonly entry: SearchEntry;
  readonly score: number;
  readonly skus: readonly string[];
}

export const compareHits =
  (order: OrderName): Comparison<Hit> =>
  (a, b) =>
    (order === 'relevance' ? b.score - a.score : 0) || ORDERS[order](a.entry, b.entry);

/** Keeps the first of each group where the storefront shows a group once. */
export function onePerGroup<T>(all: T[], scope: Filter['scope'], groupOf: (one: T) => string): T[] {
  const seen = new Set<string>();
  const isFirst = (group: string): boolean => !group || (!seen.has(group) && Boolean(seen.add(group)));
  return scope === 'items' ? all : all.filter((one) => isFirst(groupOf(one)));
}

export type Tally = Map<string, number>;

/** How many hits each category would give. */
export function tallyCategories(entries: readonly SearchEntry[], scope: Filter['scope']): Tally {
  const shown = entries.filter((entry) => passes(entry, { scope }));
  const tally: Tally = new Map();
  for (const { category } of onePerGroup(shown, scope, (entry) => entry.group && `${entry.category}\n${entry.group}`)) {
    tally.set(category, (tally.get(category) ?? 0) + 1);
  }
  return tally;
}
