import { Dexie } from 'dexie';
import Papa from 'papaparse';
import { databaseName } from '../../../src/composition/databases.ts';
import { TABLES } from '../../../src/storage/row-store.ts';
import { sampleCatalog } from '../sample-catalog.ts';
import { pause, timed } from '../timing.ts';
import { miniSearch } from './search-peers.ts';

const resultOf = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** The sample catalogue in Vitrine's own columns. */
export function catalogFile(size) {
  const rows = sampleCatalog(size).map(({ groupName = '', group = '', options = {}, weightKg, ...product }) => {
    const { sku, name, type, price, category, description, barcode } = product;
    const variant = { group, group_name: groupName };
    const choices = Object.entries(options).map(([option, value]) => `${option}: ${value}`);
    const stocked = { stock: 90_000, weight_kg: weightKg, options: choices.join('; ') };
    return { sku, name, type, price, category, description, barcode, ...variant, ...stocked };
  });
  return new File([Papa.unparse(rows)], 'catalog.csv', { type: 'text/csv' });
}

/** Making the file leaves much garbage, which would otherwise be collected while an import is being timed. */
export async function restedCatalogFile(size) {
  const file = catalogFile(size);
  await performance.measureUserAgentSpecificMemory();
  await pause(1000);
  return file;
}

function plainDatabase() {
  const db = new Dexie('bench-plain');
  db.version(1).stores({ products: 'sku' });
  return db;
}

/** Papa Parse and a bare `bulkPut`, one row a product, with no index and no checks. The rows stay. */
export async function plainImport(size) {
  await Dexie.delete('bench-plain');
  const [file, db] = [await restedCatalogFile(size), plainDatabase()];
  await db.open();
  const ms = await timed(async () => {
    const { data } = Papa.parse(await file.text(), { header: true, skipEmptyLines: true });
    await db.products.bulkPut(data);
  });
  db.close();
  return ms;
}

/** Reads the rows that `plainImport` left, indexes them and answers one query. Gives the time since navigation. */
export async function plainFirstSearch(text) {
  const search = miniSearch(await plainDatabase().products.toArray());
  if (search(text, 24).total === 0) throw new Error(`MiniSearch found nothing for ${text}.`);
  return performance.now();
}

/** Reads every order's row and does nothing with it. In slices, because all at once is slower and may not fit. */
export async function scanOrders() {
  const db = await resultOf(indexedDB.open(databaseName('own')));
  const ms = await timed(async () => {
    const orders = db.transaction('orders').objectStore('orders');
    let rows = await resultOf(orders.getAll(null, 1000));
    while (rows.length > 0) rows = await resultOf(orders.getAll(IDBKeyRange.lowerBound(rows.at(-1).id, true), 1000));
  });
  db.close();
  return ms;
}

/** Reads every row that a backup holds, and writes it to a new database with the same index. The two are timed apart. */
export async function copyEveryRow() {
  await Dexie.delete('bench-copy');
  const opening = indexedDB.open('bench-copy');
  opening.onupgradeneeded = () => {
    for (const table of TABLES) {
      opening.result
        .createObjectStore(table, { keyPath: 'id' })
        .createIndex('lookups', 'lookups', { multiEntry: true });
    }
  };
  const [to, from] = await Promise.all([opening, indexedDB.open(databaseName('own'))].map(resultOf));
  let [scan, write] = [0, 0];
  for (const table of TABLES) {
    let rows = [];
    do {
      const rest = rows.length > 0 ? IDBKeyRange.lowerBound(rows.at(-1).id, true) : null;
      scan += await timed(async () => {
        rows = await resultOf(from.transaction(table).objectStore(table).getAll(rest, 1000));
      });
      write += await timed(() => {
        const transaction = to.transaction(table, 'readwrite', { durability: 'strict' });
        for (const row of rows) transaction.objectStore(table).put(row);
        return new Promise((resolve) => (transaction.oncomplete = resolve));
      });
    } while (rows.length > 0);
  }
  for (const db of [from, to]) db.close();
  await Dexie.delete('bench-copy');
  return { scan, write };
}

/** The rows that `work` writes, in one list for each transaction. */
export async function rowsWrittenBy(work) {
  const byTransaction = new Map();
  const { put } = IDBObjectStore.prototype;
  IDBObjectStore.prototype.put = function (row) {
    byTransaction.set(this.transaction, [...(byTransaction.get(this.transaction) ?? []), row]);
    return put.call(this, row);
  };
  await work().finally(() => (IDBObjectStore.prototype.put = put));
  return [...byTransaction.values()];
}

/** A database of one store that has no index. */
export function openBareStore() {
  const opening = indexedDB.open('bench-bare');
  opening.onupgradeneeded = () => opening.result.createObjectStore('rows', { autoIncrement: true });
  return resultOf(opening);
}

export function writeStrictly(db, rows) {
  const transaction = db.transaction('rows', 'readwrite', { durability: 'strict' });
  for (const row of rows) transaction.objectStore('rows').put(row);
  return new Promise((resolve) => (transaction.oncomplete = resolve));
}

/** Writes the same rows in as many bare strict transactions. */
export async function bareWrites(transactions, restMs) {
  const db = await openBareStore();
  await pause(restMs);
  const ms = await timed(async () => {
    for (const rows of transactions) await writeStrictly(db, rows);
  });
  db.close();
  return ms;
}
