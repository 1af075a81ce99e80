import type { ProductQuery } from '../../app/ports/product-finder.ts';
import type { Range } from '../row-store.ts';
import type { Hit, Tally, TypedText } from './ranking.ts';

export interface Ranking {
  readonly total: number;
  readonly hits: readonly Hit[];
}

/** Products held in memory, ready to be asked about. */
export interface Shelf {
  rank(query: ProductQuery, typed?: TypedText): Ranking;
  tally(scope: ProductQuery['scope']): Tally;
  variants(group: string): string[];
  /** Whether a sale starts or ends within these times. */
  hasSaleTime(times: Range): boolean;
}
