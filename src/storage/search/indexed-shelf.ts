import type { ProductQuery } from '../../app/ports/product-finder.ts';
import type { Range } from '../row-store.ts';
import { entryAt } from './entry-columns.ts';
import { FirstPages } from './first-pages.ts';
import type { IndexData } from './index-data.ts';
import { IndexRanker } from './index-ranker.ts';
import { IndexedRanking, type HitReader } from './indexed-ranking.ts';
import { textAt } from './packed-texts.ts';
import { passes, tallyCategories, type Filter, type Tally, type TypedText } from './ranking.ts';
import type { Ranking, Shelf } from './shelf.ts';
import { SortedLookup } from './sorted-lookup.ts';

/** Gives the same answers as a `ScannedShelf`, from an index, leaving out the items that it is told are out of date. */
export class IndexedShelf implements Shelf {
  readonly #index: IndexData;
  readonly #firstPages: FirstPages;
  readonly #ranker: IndexRanker;
  readonly #byGroup: SortedLookup;
  readonly #withdrawn: readonly number[];
  readonly #isWithdrawn: Uint8Array;
  readonly #readers = { storefront: this.#readerFor('storefront'), items: this.#readerFor('items') };

  /** `withdrawn` must hold whole groups. */
  constructor(index: IndexData, withdrawn: readonly number[] = []) {
    this.#index = index;
    this.#withdrawn = withdrawn;
    this.#isWithdrawn = new Uint8Array(index.positions.length);
    for (const item of withdrawn) this.#isWithdrawn[item] = 1;
    this.#firstPages = new FirstPages(index, this.#isWithdrawn);
    this.#ranker = new IndexRanker(index, this.#isWithdrawn);
    this.#byGroup = new SortedLookup(index.byGroup);
  }

  rank(query: ProductQuery, typed?: TypedText): Ranking {
    const packed = this.#firstPages.rank(query, typed) ?? this.#ranker.rank(query, typed);
    return new IndexedRanking(packed, this.#readers[query.scope]);
  }

  tally(scope: Filter['scope']): Tally {
    const tally = new Map(this.#index.tallies[scope]);
    const gone = this.#withdrawn.map((item) => entryAt(this.#index, item));
    for (const [category, count] of tallyCategories(gone, scope)) tally.set(category, tally.get(category)! - count);
    return tally;
  }

  variants(group: string, scope: Filter['scope'] = 'items'): string[] {
    const { facets, facetOf, skus } = this.#index;
    const skusOfGroup: string[] = [];
    for (const item of this.#byGroup.get(group)) {
      if (!this.#isWithdrawn[item] && passes(facets[facetOf[item]!]!, { scope })) skusOfGroup.push(textAt(skus, item));
    }
    return skusOfGroup;
  }

  hasSaleTime({ from, to }: Range): boolean {
    return new SortedLookup(this.#index.bySaleTime).between(from, to).length > 0;
  }

  #readerFor(scope: Filter['scope']): HitReader {
    return {
      entry: (item) => entryAt(this.#index, item),
      skus: (item) => {
        const group = scope === 'storefront' && textAt(this.#index.groups, item);
        return group ? this.variants(group, scope) : [textAt(this.#index.skus, item)];
      },
    };
  }
}
