import type { Locks } from '../../app/ports/device.ts';
import type { UnitOfWork } from '../unit-of-work.ts';
import type { ShopStore } from '../shop-store.ts';
import { CatalogIndex } from './catalog-index.ts';
import { editionOf, timePassed, type Edition } from './edition.ts';
import { buildIndex, type IndexData } from './index-data.ts';
import type { Indexes } from './indexed-product-finder.ts';
import { searchables, type Searchable } from './search-entry.ts';
import { SortedLookup, textAt } from './sorted-lookup.ts';

/** Raise this with any change to what the index holds or how words are read. Stored indexes are then built again. */
const FORMAT = 5;

/** With more products than this changed since it was built, the index is built again in the background. */
const MOST_RECENT = 150;

export interface SearchIndex {
  /** What it was built from. */
  readonly edition: Edition;
  readonly data: IndexData;
}

interface Contents {
  readonly format: number;
  readonly edition: Edition;
  readonly parts: readonly string[];
}

/** A large catalogue's index. It is built seldom and stored, and products edited since get a small index of their own. */
export class StoredIndex {
  readonly #store: ShopStore;
  readonly #locks: Locks;
  readonly #build: () => Promise<SearchIndex>;
  #index: SearchIndex | undefined;
  #renewal: Promise<void> | undefined;

  constructor(store: ShopStore, locks: Locks, build: () => Promise<SearchIndex>) {
    this.#store = store;
    this.#locks = locks;
    this.#build = build;
  }

  async load(): Promise<Indexes> {
    const index = (this.#index ??= await loadIndex(this.#store, () => true));
    const edits = index && (await this.#store.read((books) => editsSince(index, books)));
    if (!edits) return this.#renew().then(() => this.load());
    // If this fails, answers stay right and are only slower.
    if (Math.max(edits.recent.length, edits.withdrawn.length) > MOST_RECENT) this.#renew().catch(() => undefined);
    return [new CatalogIndex(index.data, edits.withdrawn), new CatalogIndex(buildIndex(edits.recent))];
  }

  /** Tabs take turns, so that one builds the index and the others find it stored. */
  #renew(): Promise<void> {
    const renew = async (): Promise<void> => {
      const isAnother = (edition: Edition): boolean => JSON.stringify(edition) !== JSON.stringify(this.#index?.edition);
      this.#index = (await loadIndex(this.#store, isAnother)) ?? (await this.#build());
    };
    return (this.#renewal ??= this.#locks.hold('search-index', renew).finally(() => (this.#renewal = undefined)));
  }
}

/** Builds an index of the catalogue as it stands, and stores it for the next start and for other tabs. */
export async function indexCatalog(store: ShopStore): Promise<SearchIndex> {
  const { edition, stored, products } = await store.read(async (books) => ({
    edition: editionOf(books),
    stored: await books.products.allStored(),
    products: books.products,
  }));
  const data = buildIndex(searchables(stored, products));
  const saving = store.change(async ({ cache }) => {
    // One row for each part, because a row is unpacked in one task, which the page must wait out.
    await Promise.all(Object.entries(data).map(([part, value]) => cache.set(`index:${part}`, value)));
    await cache.set('index', { format: FORMAT, edition, parts: Object.keys(data) } satisfies Contents);
  });
  await saving.catch(() => undefined); // On a full disk, search still works until the tab is closed.
  return { edition, data };
}

/** The stored index, if there is one that `isWanted`. One that cannot be read counts as missing. */
function loadIndex(store: ShopStore, isWanted: (edition: Edition) => boolean): Promise<SearchIndex | undefined> {
  const loading = store.read(async (books) => {
    const contents = await books.cache.get<Contents>('index');
    if (contents?.format !== FORMAT || !isWanted(contents.edition)) return undefined;
    const { edition, parts } = contents;
    if (!(await books.products.edits.between(edition.revision, books.products.revision))) return undefined;
    const values = await Promise.all(parts.map((part) => books.cache.get(`index:${part}`)));
    return { edition, data: Object.fromEntries(parts.map((part, at) => [part, values[at]])) as unknown as IndexData };
  });
  return loading.catch(() => undefined);
}

interface Edits {
  /** The index's items that are out of date. */
  readonly withdrawn: number[];
  /** What stands in their place, and what is new. */
  readonly recent: Searchable[];
}

/** What has changed since the index was built. Nothing, when the index is too old to say. */
async function editsSince({ edition, data }: SearchIndex, books: UnitOfWork): Promise<Edits | undefined> {
  const now = editionOf(books);
  const edited = await books.products.edits.between(edition.revision, now.revision);
  if (!edited || edition.priceRules !== now.priceRules) return undefined;

  const skus = new Set(edited);
  const include = (items: Uint32Array): void => items.forEach((item) => skus.add(textAt(data.texts.sku, item)));
  const itemsOf = (sku: string): number[] => [...new SortedLookup(data.bySku).get(sku)];

  const passed = timePassed(edition, now);
  if (passed) include(new SortedLookup(data.bySaleTime).between(passed.from, passed.to));
  // A set's loop also visits what is added during it, so this reaches bundles of bundles.
  for (const sku of skus) include(new SortedLookup(data.byPart).get(sku));

  // Variants are shown together, so they leave the index together: those of the old group and of the new.
  const groups = new Set([...skus].flatMap(itemsOf).map((item) => textAt(data.texts.group, item)));
  for (const product of (await books.products.dataOf(edited)).values()) groups.add(product.group ?? '');
  for (const group of groups) include(new SortedLookup(data.byGroup).get(group));

  const withParts = searchables([...(await books.products.stored([...skus])).values()], books.products);
  return { withdrawn: [...skus].flatMap(itemsOf), recent: withParts.filter((product) => skus.has(product.data.sku)) };
}
