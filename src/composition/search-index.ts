import type { Locks } from '../app/ports/device.ts';
import type { ProductFinder } from '../app/ports/product-finder.ts';
import { IndexedProductFinder } from '../storage/search/indexed-product-finder.ts';
import { RememberingProductFinder } from '../storage/search/remembering-product-finder.ts';
import { indexCatalog, type SearchIndex } from '../storage/search/stored-index.ts';
import type { ShopStore } from '../storage/shop-store.ts';

/** The finder for a large catalogue. Where a worker cannot run, the page builds the index itself. */
export function indexedFinder(store: ShopStore, locks: Locks, databaseName: string): ProductFinder {
  const build = (): Promise<SearchIndex> => indexInWorker(databaseName).catch(() => indexCatalog(store));
  return new RememberingProductFinder(store, new IndexedProductFinder(store, locks, build));
}

/** The worker lives for one index, so all the memory that building takes goes back when it ends. */
async function indexInWorker(databaseName: string): Promise<SearchIndex> {
  const worker = new Worker(new URL('./search-index.worker.ts', import.meta.url), { type: 'module' });
  try {
    return await new Promise((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<SearchIndex>) => resolve(data);
      worker.onerror = worker.onmessageerror = (event: Event) => {
        event.preventDefault();
        reject(new Error('The search index could not be built in a worker.'));
      };
      worker.postMessage(databaseName);
    });
  } finally {
    worker.terminate();
  }
}
