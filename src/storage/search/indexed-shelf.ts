import type { ProductQuery } from '../../app/ports/product-finder.ts';
import type { Range } from '../row-store.ts';
import { entryAt } from './entry-columns.ts';
import type { IndexData } from './index-data.ts';
import { textAt } from './packed-texts.ts';
import { orderFor, passes, tallyCategories, type Filter, type Hit, type Tally, type TypedText } from './ranking.ts';
import type { Ranking, Shelf } from './shelf.ts';
import { smallest } from './smallest.ts';
import { SortedLookup } from './sorted-lookup.ts';
import { TextMatcher } from './text-matcher.ts';

/** A hit's sort key is one number: how far its score is from the best, then its place in the order. Lower is better. */
const PLACES = 2 ** 23;
const BEST_SCORE = 255;
const MOST_LISTS_KEPT = 16;

/** Gives the same answers as a `ScannedShelf`, from an index, leaving out the items that it is told are out of date. */
export class IndexedShelf implements Shelf {
  readonly #index: IndexData;
  readonly #matcher: TextMatcher;
  readonly #byGroup: SortedLookup;
  readonly #withdrawn: readonly number[];
  readonly #isWithdrawn: Uint8Array;
  /** For each group met in this query, where its key is in `#keys`, counting from 1. */
  readonly #slotOf: Uint32Array;
  readonly #keys: Uint32Array;
  /** Filtered and sorted lists, kept so that turning a page costs nothing. */
  readonly #lists = new Map<string, Uint32Array>();

  /** `withdrawn` must hold whole groups. */
  constructor(index: IndexData, withdrawn: readonly number[] = []) {
    const size = index.positions.length;
    this.#index = index;
    this.#matcher = new TextMatcher(index);
    this.#byGroup = new SortedLookup(index.byGroup);
    this.#withdrawn = withdrawn;
    this.#isWithdrawn = new Uint8Array(size);
    for (const item of withdrawn) this.#isWithdrawn[item] = 1;
    this.#slotOf = new Uint32Array(size);
    this.#keys = new Uint32Array(size);
  }

  rank(query: ProductQuery, typed?: TypedText): Ranking {
    const { scope, offset, limit } = query;
    const { items, placeOf } = this.#index.orders[orderFor(query, typed)];
    if (!typed) {
      const list = this.#list(query);
      const page = list.subarray(offset, offset + limit);
      return { total: list.length, hits: Array.from(page, (place) => this.#hit(items[place]!, 0, scope)) };
    }
    const matches = this.#matcher.match(typed);
    const byScore = orderFor(query, typed) === 'relevance' ? matches.scoreOf : undefined;
    const keys = this.#keysOfHits(matches.items, query, placeOf, byScore);
    const page = Array.from(smallest(keys, offset + limit).subarray(offset), (key) => items[key % PLACES]!);
    return { total: keys.length, hits: page.map((item) => this.#hit(item, matches.scoreOf[item]!, scope)) };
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

  #hit(item: number, score: number, scope: Filter['scope']): Hit {
    const entry = entryAt(this.#index, item);
    return {
      entry,
      score,
      skus: scope === 'storefront' && entry.group ? this.variants(entry.group, scope) : [entry.sku],
    };
  }

  #list(query: ProductQuery): Uint32Array {
    const order = orderFor(query);
    const name = [order, query.scope, query.status, query.category].join('\n');
    if (!this.#lists.has(name)) {
      if (this.#lists.size === MOST_LISTS_KEPT) this.#lists.clear();
      const { items, placeOf } = this.#index.orders[order];
      this.#lists.set(name, this.#keysOfHits(items, query, placeOf).slice());
    }
    return this.#lists.get(name)!;
  }

  /** One key for each hit among `items`, in the order first met. A group gets the lowest key of its variants. */
  #keysOfHits(items: Uint32Array, filter: Filter, placeOf: Uint32Array, scoreOf?: Uint8Array): Uint32Array {
    const { facets, facetOf, leaderOf } = this.#index;
    const [isWithdrawn, slotOf, keys] = [this.#isWithdrawn, this.#slotOf.fill(0), this.#keys];
    const isWanted = facets.map((facet) => passes(facet, filter));
    const isGrouped = filter.scope === 'storefront';
    let count = 0;
    for (let at = 0; at < items.length; at++) {
      const item = items[at]!;
      if (!isWanted[facetOf[item]!] || isWithdrawn[item]) continue;
      const key = (scoreOf ? (BEST_SCORE - scoreOf[item]!) * PLACES : 0) + placeOf[item]!;
      const leader = isGrouped ? leaderOf[item]! : item;
      const slot = slotOf[leader]!;
      if (slot === 0) {
        keys[count] = key;
        slotOf[leader] = ++count;
      } else if (key < keys[slot - 1]!) keys[slot - 1] = key;
    }
    return keys.subarray(0, count);
  }
}
