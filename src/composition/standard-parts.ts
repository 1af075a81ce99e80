import { randomIds } from '../adapters/random-id.ts';
import { ProductKinds } from '../domain/catalog/product-kinds.ts';
import type { StoreParts } from '../storage/unit-of-work.ts';

/** What a store is made from where there is no open shop to ask: in a worker, and in the `vitrine` command. */
export const standardParts = (): StoreParts => ({
  productKinds: ProductKinds.standard(),
  clock: () => new Date(),
  newId: randomIds(),
});
