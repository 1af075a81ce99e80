import type { CountedSku, ProductQuery } from '../../app/ports/product-finder.ts';
import { NEVER_LOW } from '../../domain/catalog/product-context.ts';
import { entryAt, type IndexData } from './index-data.ts';
import { orderFor, passes, type Filter, type Hit, type OrderName, type Ranking } from './ranking.ts';
import { SortedLookup, textAt } from './sorted-lookup.ts';
import { scoreItems, type Reading } from './text-matcher.ts';

/** Filters and sorts the items of an index, leaving out those that it is told are out of date. */
export class CatalogIndex {
  readonly #data: IndexData;
  readonly #isWithdrawn: Uint8Array;

  /** `withdrawn` must hold whole groups of variants. */
  constructor(data: IndexData, withdrawn: readonly number[] = []) {
    this.#data = data;
    this.#isWithdrawn = new Uint8Array(data.facetOf.length);
    for (const item of withdrawn) this.#isWithdrawn[item] = 1;
  }

  rank(query: ProductQuery, reading?: Reading): Ranking {
    const { scope } = query;
    const order = orderFor(query, Boolean(reading));
    const scores = reading ? scoreItems(this.#data, reading) : new Uint8Array(this.#isWithdrawn.length).fill(1);
    for (const item of this.#itemsWith(query.except)) scores[item] = 0;
    const { total, page } = this.#pageOf(this.#matches(scores, order, query), query);

    const isOnSale = this.#filter({ scope });
    const hitOf = (item: number): Hit => {
      const entry = entryAt(this.#data, item);
      const variants = scope !== 'items' && entry.group ? this.#itemsOf(entry.group).filter(isOnSale) : [item];
      const best = Math.max(...variants.map((one) => scores[one]!));
      return { entry, score: best, skus: this.#skusOf(variants.filter((one) => scores[one] === best)) };
    };
    return { total, hits: page.map(hitOf) };
  }

  /** How many hits each category would give. */
  tally(scope: Filter['scope'], except?: ProductQuery['except']): [category: string, count: number][] {
    const { facets, facetOf } = this.#data;
    const [isInScope, leftOut] = [this.#filter({ scope }), new Set(this.#itemsWith(except))];
    const isListed = (item: number): boolean => isInScope(item) && !leftOut.has(item);
    const byCategory = new Map(facets.map(({ category }) => [category, [] as number[]]));
    const lists = facets.map(({ category }) => byCategory.get(category)!);
    for (let item = 0; item < facetOf.length; item++) if (isListed(item)) lists[facetOf[item]!]!.push(item);
    const countOf = (items: number[]): number =>
      scope === 'items' ? items.length : this.#pageOf([items], { scope, offset: 0, limit: 0 }).total;
    return Array.from(byCategory, ([name, items]) => [name, countOf(items)]);
  }

  variants(group: string): string[] {
    return this.#skusOf(this.#itemsOf(group).filter((item) => !this.#isWithdrawn[item]));
  }

  oneOffs(): CountedSku[] {
    const { facets, facetOf, texts } = this.#data;
    const isWanted = facets.map((one) => one.status === 'active' && one.isCounted && one.lowStockAt === NEVER_LOW);
    if (!isWanted.includes(true)) return [];
    return [...facetOf.keys()]
      .filter((item) => isWanted[facetOf[item]!] && !this.#isWithdrawn[item])
      .map((item) => [textAt(texts.sku, item), textAt(texts.stockSku, item)]);
  }

  /** Whether a sale price starts or ends within these times. */
  hasSaleTime(from: string, to: string): boolean {
    return new SortedLookup(this.#data.bySaleTime).between(from, to).length > 0;
  }

  #filter(filter: Filter): (item: number) => boolean {
    const { facets, facetOf } = this.#data;
    const isWanted = facets.map((facet) => passes(facet, filter));
    return (item) => isWanted[facetOf[item]!]! && !this.#isWithdrawn[item];
  }

  /** The items that have a score and pass the filter, in order. By relevance, there is a list for each score. */
  #matches(scores: Uint8Array, order: OrderName, filter: Filter): number[][] {
    const [sorted, isListed] = [this.#data.orders[order], this.#filter(filter)];
    const byScore: number[][] = [];
    // Every search visits every item here, and a counted loop is quicker than `for…of` over a typed array.
    for (let at = 0; at < sorted.length; at++) {
      const item = sorted[at]!;
      if (scores[item] && isListed(item)) (byScore[order === 'relevance' ? scores[item] : 0] ??= []).push(item);
    }
    return Object.values(byScore).reverse();
  }

  /** Counts the hits and picks a page of them. Unless the scope is `items`, a group of variants is one hit. */
  #pageOf(lists: number[][], { scope, offset, limit }: ProductQuery): { total: number; page: number[] } {
    const { leaderOf } = this.#data;
    const isSeen = new Uint8Array(leaderOf.length);
    const page: number[] = [];
    let total = 0;
    for (const items of lists) {
      for (const item of items) {
        if (scope !== 'items' && isSeen[leaderOf[item]!]) continue;
        isSeen[leaderOf[item]!] = 1;
        if (total >= offset && page.length < limit) page.push(item);
        total += 1;
      }
    }
    return { total, page };
  }

  #itemsWith(skus: readonly string[] = []): number[] {
    const bySku = new SortedLookup(this.#data.bySku);
    return skus.flatMap((sku) => [...bySku.get(sku)]);
  }

  #itemsOf(group: string): number[] {
    return [...new SortedLookup(this.#data.byGroup).get(group)];
  }

  #skusOf(items: number[]): string[] {
    return items.map((item) => textAt(this.#data.texts.sku, item));
  }
}
