import type { ProductQuery } from '../../app/ports/product-finder.ts';
import type { Range } from '../row-store.ts';
import { compareHits, orderFor, type Tally, type TypedText } from './ranking.ts';
import { hitsOf, rankingOf, type Ranking, type Shelf } from './shelf.ts';

/**
 * A large shelf that seldom changes, and a small one of the products edited since. No group of variants is on both,
 * so their totals add up and their hits only need merging.
 */
export class LayeredShelf implements Shelf {
  readonly #settled: Shelf;
  readonly #recent: Shelf;

  constructor(settled: Shelf, recent: Shelf) {
    this.#settled = settled;
    this.#recent = recent;
  }

  rank(query: ProductQuery, typed?: TypedText): Ranking {
    const recent = this.#recent.rank({ ...query, offset: 0, limit: Infinity }, typed);
    if (recent.total === 0) return this.#settled.rank(query, typed);
    // Even if every recent hit came first, this many settled ones would still lie before the page.
    const skipped = Math.max(0, query.offset - recent.total);
    const [start, end] = [query.offset - skipped, query.offset - skipped + query.limit];
    const settled = this.#settled.rank({ ...query, offset: skipped, limit: end }, typed);
    const merged = [settled, recent].flatMap(hitsOf).sort(compareHits(orderFor(query, typed)));
    return rankingOf(settled.total + recent.total, merged.slice(start, end));
  }

  tally(scope: ProductQuery['scope']): Tally {
    const tally = this.#settled.tally(scope);
    for (const [category, count] of this.#recent.tally(scope)) tally.set(category, (tally.get(category) ?? 0) + count);
    return tally;
  }

  variants(group: string): string[] {
    return [...this.#settled.variants(group), ...this.#recent.variants(group)];
  }

  hasSaleTime(times: Range): boolean {
    return this.#settled.hasSaleTime(times) || this.#recent.hasSaleTime(times);
  }
}
