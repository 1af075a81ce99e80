import type { ProductQuery } from '../../app/ports/product-finder.ts';
import type { IndexData } from './index-data.ts';
import { packHit, type PackedRanking } from './indexed-ranking.ts';
import { orderFor, passes, type Filter, type TypedText } from './ranking.ts';
import { smallest } from './smallest.ts';
import { TextMatcher } from './text-matcher.ts';

/** A hit's sort key is one number: how far its score is from the best, then its place in the order. Lower is better. */
const PLACES = 2 ** 23;
const BEST_SCORE = 255;
const MOST_LISTS_KEPT = 16;

/** Filters and sorts the items of an index, leaving out those that are withdrawn. */
export class IndexRanker {
  readonly #index: Omit<IndexData, 'firstPages'>;
  readonly #matcher: TextMatcher;
  readonly #isWithdrawn: Uint8Array;
  readonly #keys: Uint32Array;
  /** Where a group's key is in `#keys`. It is left over from an earlier query unless `#leaders` agrees. */
  readonly #slotOf: Uint32Array;
  readonly #leaders: Uint32Array;
  /** Filtered and sorted lists, kept so that turning a page costs nothing. */
  readonly #lists = new Map<string, Uint32Array>();
  #lastFilter: (Filter & { readonly isWanted: readonly boolean[] }) | undefined;

  constructor(index: Omit<IndexData, 'firstPages'>, isWithdrawn: Uint8Array) {
    this.#index = index;
    this.#matcher = new TextMatcher(index);
    this.#isWithdrawn = isWithdrawn;
    this.#keys = new Uint32Array(isWithdrawn.length);
    this.#slotOf = new Uint32Array(isWithdrawn.length);
    this.#leaders = new Uint32Array(isWithdrawn.length);
  }

  rank(query: ProductQuery, typed?: TypedText): PackedRanking {
    const { offset, limit } = query;
    const order = orderFor(query, typed);
    const { items, placeOf } = this.#index.orders[order];
    if (!typed) {
      const list = this.#list(query);
      return { total: list.length, hits: list.subarray(offset, offset + limit).map((key) => packHit(items[key]!, 0)) };
    }
    const { items: matches, scoreOf } = this.#matcher.match(typed);
    const keys = this.#keysOfHits(matches, query, placeOf, order === 'relevance' ? scoreOf : undefined);
    const best = smallest(keys, offset + limit);
    const hits: number[] = [];
    for (let at = offset; at < best.length; at++) {
      const item = items[best[at]! % PLACES]!;
      hits.push(packHit(item, scoreOf[item]!));
    }
    return { total: keys.length, hits };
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
    const { facetOf, leaderOf } = this.#index;
    const [isWithdrawn, keys, slotOf, leaders] = [this.#isWithdrawn, this.#keys, this.#slotOf, this.#leaders];
    const isWanted = this.#wantedFacets(filter);
    const isGrouped = filter.scope === 'storefront';
    let count = 0;
    for (let at = 0; at < items.length; at++) {
      const item = items[at]!;
      if (!isWanted[facetOf[item]!] || isWithdrawn[item]) continue;
      const key = (scoreOf ? (BEST_SCORE - scoreOf[item]!) * PLACES : 0) + placeOf[item]!;
      if (isGrouped) {
        const leader = leaderOf[item]!;
        const slot = slotOf[leader]!;
        if (slot < count && leaders[slot] === leader) {
          if (key < keys[slot]!) keys[slot] = key;
          continue;
        }
        slotOf[leader] = count;
        leaders[count] = leader;
      }
      keys[count++] = key;
    }
    return keys.subarray(0, count);
  }

  /** A shop can have thousands of facets, and most queries have the filter of the one before. */
  #wantedFacets({ scope, status, category }: Filter): readonly boolean[] {
    const last = this.#lastFilter;
    if (last?.scope === scope && last.status === status && last.category === category) return last.isWanted;
    const filter = { scope, status, category };
    const isWanted = this.#index.facets.map((facet) => passes(facet, filter));
    this.#lastFilter = { ...filter, isWanted };
    return isWanted;
  }
}
