import type { Locks } from '../app/ports/device.ts';
import { indexCatalog, StoredIndex, type SearchIndex } from '../storage/search/stored-index.ts';
import type { ShopStore } from '../storage/shop-store.ts';
import { startWorker } from './start-worker.ts';

/** A large catalogue's index is built in a worker. The till cannot sell without it, so the page builds it if that fails. */
export function largeIndex(store: ShopStore, locks: Locks, databaseName: string): StoredIndex {
  async function buildInWorker(): Promise<SearchIndex> {
    return startWorker('index').callOnce((jobs) => jobs.index(databaseName));
  }
  return new StoredIndex(store, locks, () => buildInWorker().catch(() => indexCatalog(store)));
}
