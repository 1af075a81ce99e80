import { LocalLocks } from '../../../src/adapters/locks.ts';
import { IndexedProductFinder } from '../../../src/storage/search/indexed-product-finder.ts';
import { RememberingProductFinder } from '../../../src/storage/search/remembering-product-finder.ts';
import { ScanningProductFinder } from '../../../src/storage/search/scanning-product-finder.ts';
import { indexCatalog } from '../../../src/storage/search/stored-index.ts';

export const indexed = (store, build = () => indexCatalog(store)) =>
  new RememberingProductFinder(store, new IndexedProductFinder(store, new LocalLocks(), build));

export const FINDERS = { scanning: (store) => new ScanningProductFinder(store), indexed };
