import type { Locks } from '../../app/ports/device.ts';
import type { ShopStore } from '../shop-store.ts';
import type { FrontUnitOfWork } from '../front-unit-of-work.ts';
import { editionOf, searchables, timePassed, type Edition } from './edition.ts';
import { lookUp } from './hashed-lookup.ts';
import { IndexedShelf } from './indexed-shelf.ts';
import { LayeredShelf } from './layered-shelf.ts';
import { textAt } from './packed-texts.ts';
import { ScannedShelf } from './scanned-shelf.ts';
import type { Searchable } from './search-entry.ts';
import { ShelfFinder } from './shelf-finder.ts';
import type { Shelf } from './shelf.ts';
import { SortedLookup } from './sorted-lookup.ts';
import { loadIndex, type SearchIndex } from './stored-index.ts';

/** With more products than this changed since it was built, the index is built again in the background. */
const MOST_RECENT = 150;

interface Arrears {
  /** The index's items that are out of date. */
  readonly withdrawn: number[];
  /** What stands in their place, and what is new. */
  readonly recent: Searchable[];
}

/** Answers from an index, and scans only the products that have changed since it was built. */
export class IndexedProductFinder extends ShelfFinder {
  readonly #locks: Locks;
  readonly #build: () => Promise<SearchIndex>;
  #index: SearchIndex | undefined;
  #renewal: Promise<void> | undefined;

  constructor(store: ShopStore, locks: Locks, build: () => Promise<SearchIndex>) {
    super(store);
    this.#locks = locks;
    this.#build = build;
  }

  protected async fillShelf(): Promise<Shelf> {
    this.#index ??= await loadIndex(this.store, () => true);
    const index = this.#index;
    const arrears = index && (await this.store.front.read((books) => arrearsOf(index, books)));
    if (!arrears) return this.#renew().then(() => this.fillShelf());

    if (Math.max(arrears.recent.length, arrears.withdrawn.length) > MOST_RECENT && !this.#renewal) {
      // If this fails, answers stay right and are only slower.
      this.#renew().then(
        () => this.discardShelf(),
        () => undefined,
      );
    }
    return new LayeredShelf(new IndexedShelf(index.data, arrears.withdrawn), new ScannedShelf(arrears.recent));
  }

  /** Tabs take turns, so that one builds the index and the others find it stored. */
  #renew(): Promise<void> {
    const renew = async (): Promise<void> => {
      const isAnother = (edition: Edition): boolean => JSON.stringify(edition) !== JSON.stringify(this.#index?.edition);
      this.#index = (await loadIndex(this.store, isAnother)) ?? (await this.#build());
    };
    return (this.#renewal ??= this.#locks.hold('search-index', renew).finally(() => (this.#renewal = undefined)));
  }
}

/** What has changed since the index was built. Nothing, when the index is too old to say. */
async function arrearsOf({ edition, data }: SearchIndex, books: FrontUnitOfWork): Promise<Arrears | undefined> {
  const now = editionOf(books);
  const edited = await books.products.edits.between(edition.revision, now.revision);
  if (!edited || edition.priceRules !== now.priceRules) return undefined;

  const skus = new Set(edited);
  const include = (items: Uint32Array): void => items.forEach((item) => skus.add(textAt(data.skus, item)));
  const itemsOf = (sku: string): number[] => [...lookUp(data.bySku, sku)];

  const passed = timePassed(edition, now);
  if (passed) include(new SortedLookup(data.bySaleTime).between(passed.from, passed.to));
  // A set's loop also visits what is added during it, so this reaches bundles of bundles.
  for (const sku of skus) include(new SortedLookup(data.byPart).get(sku));

  // Variants are shown together, so they leave the index together: those of the old group and of the new.
  const groups = new Set([...skus].flatMap(itemsOf).map((item) => textAt(data.groups, item)));
  for (const product of (await books.products.dataOf(edited)).values()) groups.add(product.group ?? '');
  for (const group of groups) include(new SortedLookup(data.byGroup).get(group));

  const withParts = searchables([...(await books.products.stored([...skus])).values()], books.products);
  return { withdrawn: [...skus].flatMap(itemsOf), recent: withParts.filter((product) => skus.has(product.data.sku)) };
}
