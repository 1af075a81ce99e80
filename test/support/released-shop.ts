import { readFileSync } from 'node:fs';
import { assembleShop } from '../../src/composition/assemble-shop.ts';
import { unpack } from '../../src/storage/dexie/packing.ts';
import { MemoryRowStore } from '../../src/storage/memory-row-store.ts';

/** The database that an earlier release wrote, in memory. `stored` holds its rows by table, as they were written. */
export async function releasedShop(version) {
  const file = new URL(`../storage/fixtures/version-${version}-database.json`, import.meta.url);
  const { stores } = JSON.parse(readFileSync(file, 'utf8'));
  const stored = Object.fromEntries(stores.map(({ name, rows }) => [name, rows.map((row) => unpack(name, row))]));
  const rowStore = new MemoryRowStore();
  await rowStore.transact('write', (rows) => Promise.all(stores.map(({ name }) => rows.put(name, stored[name]))));
  const lastSale = stored.orders
    .map(({ terms }) => terms.placedAt)
    .sort()
    .at(-1);
  return { shop: assembleShop({ kind: 'own', rowStore, clock: () => new Date(lastSale) }), rowStore, stored };
}
