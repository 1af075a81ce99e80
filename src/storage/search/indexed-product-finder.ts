import type {
  CatalogEntry,
  CategoryCount,
  CountedSku,
  ProductFinder,
  ProductHits,
  ProductQuery,
} from '../../app/ports/product-finder.ts';
import { publicFieldsOf } from '../../domain/catalog/own-fields.ts';
import type { ShopStore } from '../shop-store.ts';
import { CatalogIndex } from './catalog-index.ts';
import { editionOf, timePassed, type Edition } from './edition.ts';
import { buildIndex } from './index-data.ts';
import { compareHits, orderFor, type Ranking } from './ranking.ts';
import { searchables } from './search-entry.ts';
import { readingsOf, type Reading } from './text-matcher.ts';

/** Up to this many products, building an index on the spot is quicker than loading a stored one. */
export const SMALL_CATALOG = 250;

/** An index that seldom changes, and a small one of the products edited since. No group of variants is in both. */
export type Indexes = readonly [settled: CatalogIndex, recent: CatalogIndex];

/** Answers from indexes in memory, which it replaces whenever a product or a price has changed. */
export class IndexedProductFinder implements ProductFinder {
  readonly #store: ShopStore;
  readonly #loadStored: (() => Promise<Indexes>) | undefined;
  readonly #smallCatalog: number;
  /** As the settings were when the store was last asked. */
  #publicFields: readonly string[] = [];
  #current: { readonly edition: Edition; readonly indexes: Promise<Indexes> } | undefined;

  /** `loadStored` gives the indexes of a large catalogue. Without it, every catalogue is indexed on the spot. */
  constructor(store: ShopStore, loadStored?: () => Promise<Indexes>, smallCatalog = SMALL_CATALOG) {
    this.#store = store;
    this.#loadStored = loadStored;
    this.#smallCatalog = smallCatalog;
  }

  async find(query: ProductQuery): Promise<ProductHits> {
    const { total, hits } = await this.#search(query);
    return { total, hits: hits.map((hit) => hit.skus) };
  }

  async entries(query: ProductQuery): Promise<CatalogEntry[]> {
    return (await this.#search(query)).hits.map((hit) => hit.entry);
  }

  async categories(scope: ProductQuery['scope'], except?: ProductQuery['except']): Promise<CategoryCount[]> {
    const counts = new Map<string, number>();
    for (const [name, count] of (await this.#indexes()).flatMap((index) => index.tally(scope, except))) {
      if (count > 0) counts.set(name, (counts.get(name) ?? 0) + count);
    }
    return Array.from(counts, ([name, count]) => ({ name, count })).sort((a, b) => a.name.localeCompare(b.name));
  }

  async variants(group: string): Promise<string[]> {
    return (await this.#indexes()).flatMap((index) => index.variants(group));
  }

  async scan(text: string): Promise<string[]> {
    const reading = { code: readingsOf(text)[0]?.code ?? '', words: [] };
    const { hits } = rankBoth(
      await this.#indexes(),
      { scope: 'items', order: 'newest', offset: 0, limit: Infinity },
      reading,
    );
    return hits.map((hit) => hit.entry.sku).reverse();
  }

  async oneOffs(): Promise<CountedSku[]> {
    return (await this.#indexes()).flatMap((index) => index.oneOffs());
  }

  async #search(query: ProductQuery): Promise<Ranking> {
    const indexes = await this.#indexes();
    const ownFields = query.scope === 'storefront' ? this.#publicFields : undefined;
    const [narrowest, ...looser] = readingsOf(query.text).map((reading) => ({ ...reading, ownFields }));
    let ranking = rankBoth(indexes, query, narrowest);
    for (const reading of looser) if (ranking.total === 0) ranking = rankBoth(indexes, query, reading);
    return ranking;
  }

  /** Asks the store every time: news of another tab's commit may still be on its way. */
  async #indexes(): Promise<Indexes> {
    const { edition, size, settings } = await this.#store.read(async (books) => ({
      edition: editionOf(books),
      size: await books.products.count(),
      settings: books.settings,
    }));
    this.#publicFields = publicFieldsOf(settings).map(({ name }) => name);
    const known = this.#current;
    if (known && (await isUpToDate(known.edition, edition, known.indexes))) return known.indexes;
    // Another question may have started new indexes meanwhile, and there is no need for two.
    if (this.#current && this.#current !== known) return this.#indexes();
    const indexes = this.#loadStored && size > this.#smallCatalog ? this.#loadStored() : this.#buildHere();
    this.#current = { edition, indexes };
    indexes.catch(() => (this.#current = undefined));
    return indexes;
  }

  async #buildHere(): Promise<Indexes> {
    const all = await this.#store.read(async ({ products }) => searchables(await products.allStored(), products));
    return [new CatalogIndex(buildIndex(all)), new CatalogIndex(buildIndex([]))];
  }
}

async function isUpToDate(then: Edition, now: Edition, indexes: Promise<Indexes>): Promise<boolean> {
  if (then.revision !== now.revision || then.priceRules !== now.priceRules) return false;
  const passed = timePassed(then, now);
  return !passed || !(await indexes).some((index) => index.hasSaleTime(passed.from, passed.to));
}

function rankBoth([settledIndex, recentIndex]: Indexes, query: ProductQuery, reading?: Reading): Ranking {
  const recent = recentIndex.rank({ ...query, offset: 0, limit: Infinity }, reading);
  if (recent.total === 0) return settledIndex.rank(query, reading);
  // Even if every recent hit came first, this many settled ones would still lie before the page.
  const skipped = Math.max(0, query.offset - recent.total);
  const [start, end] = [query.offset - skipped, query.offset - skipped + query.limit];
  const settled = settledIndex.rank({ ...query, offset: skipped, limit: end }, reading);
  const merged = [...settled.hits, ...recent.hits].sort(compareHits(orderFor(query, Boolean(reading))));
  return { total: settled.total + recent.total, hits: merged.slice(start, end) };
}
