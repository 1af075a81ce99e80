import type { Locks } from '../app/ports/device.ts';
import type { ProductFinder } from '../app/ports/product-finder.ts';
import { IndexedProductFinder } from '../storage/search/indexed-product-finder.ts';
import { RememberingProductFinder } from '../storage/search/remembering-product-finder.ts';
import type { SearchIndex, StoredIndex } from '../storage/search/stored-index.ts';
import type { ShopStore } from '../storage/shop-store.ts';
import type { IndexJobs } from './search-index.worker.ts';

/** The finder for a shop in IndexedDB. A large catalogue is indexed in a worker, by code that a small one never loads. */
export function storedFinder(store: ShopStore, locks: Locks, databaseName: string): ProductFinder {
  async function buildInWorker(): Promise<SearchIndex> {
    const { WorkerCalls } = await import('./worker-calls.ts');
    const worker = new Worker(new URL('./search-index.worker.ts', import.meta.url), { type: 'module' });
    return new WorkerCalls<IndexJobs>(worker).callOnce((jobs) => jobs.index(databaseName));
  }

  let stored: StoredIndex | undefined;
  const finder = new IndexedProductFinder(store, async () => {
    const { StoredIndex } = await import('../storage/search/stored-index.ts');
    return (stored ??= new StoredIndex(store, locks, buildInWorker)).load();
  });
  return new RememberingProductFinder(store, finder);
}
