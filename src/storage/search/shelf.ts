import type { ProductQuery } from '../../app/ports/product-finder.ts';
import type { Range } from '../row-store.ts';
import { readTyped, type Hit, type Tally, type TypedText } from './ranking.ts';
import type { SearchEntry } from './search-entry.ts';

/** A page of hits, as one list for each of their parts, so that an index need read only the part that is wanted. */
export interface Ranking {
  readonly total: number;
  readonly entries: SearchEntry[];
  readonly skus: Hit['skus'][];
  readonly scores: number[];
}

export const rankingOf = (total: number, hits: readonly Hit[]): Ranking => ({
  total,
  entries: hits.map((hit) => hit.entry),
  skus: hits.map((hit) => hit.skus),
  scores: hits.map((hit) => hit.score),
});

export const hitsOf = ({ entries, skus, scores }: Ranking): Hit[] =>
  entries.map((entry, at) => ({ entry, skus: skus[at]!, score: scores[at]! }));

/** Products held in memory, ready to be asked about. */
export interface Shelf {
  rank(query: ProductQuery, typed?: TypedText): Ranking;
  tally(scope: ProductQuery['scope']): Tally;
  variants(group: string): string[];
  /** Whether a sale starts or ends within these times. */
  hasSaleTime(times: Range): boolean;
}

/**
 * Reads the text as narrowly as will find something. A whole barcode finds only what carries it, and typos are
 * forgiven only when the text finds nothing as it stands, so that "lamp" does not bring "lamb".
 */
export function searchShelf(shelf: Shelf, query: ProductQuery): Ranking {
  const code = query.text?.trim() ?? '';
  const scanned = /^\d{8,}$/.test(code) && shelf.rank(query, { code, words: [], forgiveTypos: false });
  if (scanned && scanned.total > 0) return scanned;
  const typed = readTyped(query.text);
  const ranking = shelf.rank(query, typed);
  return typed && ranking.total === 0 ? shelf.rank(query, { ...typed, forgiveTypos: true }) : ranking;
}
