import type { Locks } from '../app/ports/device.ts';
import type { ProductFinder } from '../app/ports/product-finder.ts';
import { IndexedProductFinder } from '../storage/search/indexed-product-finder.ts';
import { RememberingProductFinder } from '../storage/search/remembering-product-finder.ts';
import { indexCatalog, type SearchIndex } from '../storage/search/stored-index.ts';
import type { ShopStore } from '../storage/shop-store.ts';
import { askOnce } from './workers.ts';

const startWorker = (): Worker => new Worker(new URL('./search-index.worker.ts', import.meta.url), { type: 'module' });

/** The finder for a large catalogue. Where a worker cannot run, the page builds the index itself. */
export function indexedFinder(store: ShopStore, locks: Locks, databaseName: string): ProductFinder {
  const build = (): Promise<SearchIndex> =>
    askOnce<SearchIndex>(startWorker, databaseName).catch(() => indexCatalog(store));
  return new RememberingProductFinder(store, new IndexedProductFinder(store, locks, build));
}
