import { LocalLocks } from '../../../src/adapters/locks.ts';
import { IndexedProductFinder } from '../../../src/storage/search/indexed-product-finder.ts';
import { RememberingProductFinder } from '../../../src/storage/search/remembering-product-finder.ts';
import { indexCatalog, StoredIndex } from '../../../src/storage/search/stored-index.ts';

/** Uses a stored index however small the catalogue is. */
export function indexed(store, build = () => indexCatalog(store)) {
  const stored = new StoredIndex(store, new LocalLocks(), build);
  return new RememberingProductFinder(store, new IndexedProductFinder(store, () => stored.load(), 0));
}

export const FINDERS = { 'on the spot': (store) => new IndexedProductFinder(store), stored: indexed };
