import { randomIds } from '../adapters/random-id.ts';
import { ProductKinds } from '../domain/catalog/product-kinds.ts';
import type { StoreParts } from '../storage/unit-of-work.ts';

/** What a worker makes its own store from. It shares no objects with the page, only the database. */
export const workerParts = (): StoreParts => ({
  productKinds: ProductKinds.standard(),
  clock: () => new Date(),
  newId: randomIds(),
});

/** A worker knows only the kinds of product that Vitrine ships. */
export const canUseWorker = (productKinds: ProductKinds): boolean =>
  typeof Worker !== 'undefined' && productKinds.names.length <= ProductKinds.standard().names.length;
