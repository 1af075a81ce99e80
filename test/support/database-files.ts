// A browser's IndexedDB databases as JSON, read and written past Dexie and the shop's own code.

/** Makes one database, or each of a list. */
export async function loadDatabases(page, databases) {
  for (const database of [databases].flat()) {
    await page.evaluate(async ({ name, version, stores }) => {
      const opening = indexedDB.open(name, version);
      opening.onupgradeneeded = () => {
        for (const { name: table, keyPath, indexes, rows } of stores) {
          const store = opening.result.createObjectStore(table, { keyPath });
          for (const index of indexes) store.createIndex(index.name, index.keyPath, index);
          for (const row of rows) store.put(row.bytes ? { ...row, bytes: new Uint8Array(row.bytes) } : row);
        }
      };
      await new Promise((resolve) => (opening.onsuccess = resolve));
    }, database);
  }
}

/** Those whose names start with `prefix`. The cache is left empty, since JSON cannot hold it. */
export function dumpDatabases(page, prefix) {
  return page.evaluate(async (prefix) => {
    const resultOf = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const dumpStore = async (store) => {
      const indexes = [...store.indexNames].map((name) => {
        const { keyPath, multiEntry, unique } = store.index(name);
        return { name, keyPath, multiEntry, unique };
      });
      const stored = store.name === 'cache' ? [] : await resultOf(store.getAll());
      const rows = stored.map((row) => (row.bytes ? { ...row, bytes: [...row.bytes] } : row));
      return { name: store.name, keyPath: store.keyPath, indexes, rows };
    };
    const found = (await indexedDB.databases()).filter(({ name }) => name.startsWith(prefix));
    return Promise.all(
      found.map(async ({ name, version }) => {
        const database = await resultOf(indexedDB.open(name));
        const stores = [...database.objectStoreNames].map((table) => database.transaction(table).objectStore(table));
        return { name, version, stores: await Promise.all(stores.map(dumpStore)) };
      }),
    );
  }, prefix);
}
