import type { Locks } from '../app/ports/device.ts';
import type { ProductFinder } from '../app/ports/product-finder.ts';
import { IndexedProductFinder } from '../storage/search/indexed-product-finder.ts';
import { RememberingProductFinder } from '../storage/search/remembering-product-finder.ts';
import type { StoredIndex } from '../storage/search/stored-index.ts';
import type { ShopStore } from '../storage/shop-store.ts';

/** The finder for a shop in IndexedDB. A small catalogue never loads the code for a stored index. */
export function storedFinder(store: ShopStore, locks: Locks, databaseName: string): ProductFinder {
  let stored: StoredIndex | undefined;
  const finder = new IndexedProductFinder(store, async () => {
    const { largeIndex } = await import('./large-index.ts');
    return (stored ??= largeIndex(store, locks, databaseName)).load();
  });
  return new RememberingProductFinder(store, finder);
}
