import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { DexieRowStore } from '../../src/storage/dexie/dexie-row-store.ts';
import { MemoryRowStore } from '../../src/storage/memory-row-store.ts';
import { exactly, startingWith } from '../../src/storage/row-store.ts';
import { buy, card, items, orderOf, shopWith } from '../support/shops.ts';

let databases = 0;
const STORES = {
  'in memory': async () => new MemoryRowStore(),
  'on Dexie': () => DexieRowStore.open(`contract-${++databases}`),
};

describe.each(Object.keys(STORES))('a row store %s', (name) => {
  let store;
  beforeEach(async () => (store = await STORES[name]()));
  afterEach(() => store.close());

  const put = (...rows) => store.transact('write', (tables) => tables.put('orders', rows));
  const read = (work) => store.transact('read', work);
  const ids = async (work) => (await read(work)).map((row) => row?.id);

  test('gets rows by id, and lists them in order of id', async () => {
    await put({ id: 'b' }, { id: 'c' }, { id: 'a' });
    expect(await ids((rows) => rows.get('orders', ['c', 'missing', 'a']))).toEqual(['c', undefined, 'a']);
    expect(await ids((rows) => rows.all('orders'))).toEqual(['a', 'b', 'c']);
    expect(await ids((rows) => rows.all('orders', { from: 'b', to: 'c' }))).toEqual(['b', 'c']);
    expect(await ids((rows) => rows.all('orders', { from: 'a\0', limit: 1 }))).toEqual(['b']);
    expect(await ids((rows) => rows.all('orders', { from: 'c', to: 'b' }))).toEqual([]);
  });

  test('looks rows up by any of their keys, in pages, in both directions', async () => {
    await put(
      { id: 'a', lookups: ['day:3', 'open'] },
      { id: 'b', lookups: ['day:1'] },
      { id: 'c', lookups: ['day:2', 'open'] },
    );
    expect(await ids((rows) => rows.lookUp('orders', startingWith('day:')))).toEqual(['b', 'c', 'a']);
    expect(
      await ids((rows) => rows.lookUp('orders', { ...startingWith('day:'), reverse: true, offset: 1, limit: 1 })),
    ).toEqual(['c']);
    await put({ id: 'a', lookups: [] });
    expect(await read((rows) => rows.count('orders', exactly('open')))).toBe(1);
  });

  test('keeps copies, not the objects that it was given', async () => {
    const row = { id: 'a', notes: ['first'] };
    await put(row);
    row.notes.push('second');
    (await read((rows) => rows.all('orders')))[0].notes.push('third');
    expect((await read((rows) => rows.all('orders')))[0].notes).toEqual(['first']);
  });

  test('undoes all of a transaction that fails, and tells nobody of it', async () => {
    const commits = [];
    store.onCommit((written) => commits.push([...written.byTable]));
    await put({ id: 'a' });
    const failing = store.transact('write', async (rows) => {
      await rows.delete('orders', ['a']);
      await rows.put('customers', [{ id: 'b' }]);
      throw new RangeError('Half way');
    });
    await expect(failing).rejects.toThrow(RangeError);
    expect([await ids((rows) => rows.all('orders')), await ids((rows) => rows.all('customers'))]).toEqual([['a'], []]);
    expect(commits).toEqual([[['orders', new Set(['a'])]]]);
  });

  test('runs transactions one after another, so that no update is lost', async () => {
    const increase = () =>
      store.transact('write', async (rows) => {
        const [row] = await rows.get('orders', ['a']);
        await rows.put('orders', [{ id: 'a', count: (row?.count ?? 0) + 1 }]);
      });
    await Promise.all(Array.from({ length: 10 }, increase));
    expect((await read((rows) => rows.all('orders')))[0].count).toBe(10);
  });

  test('gives back pages of products and of movements whole, whatever fields they have or share', async () => {
    const value = fc.constantFrom('', 'a', '"🍵\ud800', 0, 7, false, true, ['a'], { Size: 'M' });
    const objects = fc.array(
      fc.dictionary(fc.constantFrom('sku', 'name', 'tags', 'length'), value, { noNullPrototype: true }),
    );
    const comesBack = async (list) => {
      const page = { id: '0001', revision: 'r', products: list.map((data, position) => ({ position, data })) };
      const batch = { id: '0001/1', movements: list };
      await store.transact('write', (rows) =>
        Promise.all([rows.put('catalogPages', [page]), rows.put('movements', [batch])]),
      );
      const stored = await read((rows) => Promise.all([rows.get('catalogPages', ['0001']), rows.all('movements')]));
      expect(stored).toEqual([[page], [batch]]);
    };
    await fc.assert(fc.asyncProperty(objects, comesBack), { seed: 7, numRuns: 100 });
  });

  test('saves none of a long list when its last row cannot be stored', async () => {
    const rows = Array.from({ length: 200 }, (_, at) => ({ id: `row-${at}` }));
    await expect(put(...rows, { id: 'last', cannotBeCloned() {} })).rejects.toMatchObject({ name: 'DataCloneError' });
    expect(await ids((tables) => tables.all('orders'))).toEqual([]);
  });

  test('refuses a write in a read', async () => {
    await expect(read((rows) => rows.put('orders', [{ id: 'a' }]))).rejects.toThrow();
  });

  test('carries a whole shop: an order comes back as it went in, and can be searched for', async () => {
    const products = [
      { sku: 'MUG', price: '10.00', stock: 3 },
      { sku: 'EBOOK', type: 'digital', price: '5.00' },
    ];
    const shop = await shopWith(products, { rowStore: store });
    const order = await buy(shop, { MUG: 2, EBOOK: 1 }, { payment: card(), name: 'Zoë Sample' });
    const loaded = await orderOf(shop, order);
    expect([loaded.terms, loaded.progress]).toEqual([order.terms, order.progress]);

    await shop.refund(order.id, items({ MUG: 1 }), { restock: true });
    const found = (query) => shop.context.store.read(async (books) => (await books.orders.search(query)).length);
    const queries = [
      { text: 'zoe sam' },
      { text: order.id },
      { text: 'INV-000001' },
      { status: 'refunded', from: '2026-03-10' },
    ];
    for (const query of queries) expect(await found(query)).toBe(1);
    for (const query of [{ text: 'zoe other' }, { status: 'pending' }, { to: '2026-03-09' }])
      expect(await found(query)).toBe(0);
    await shop.catchUp();
    expect([await shop.stockOf('MUG'), await shop.audit()]).toEqual([2, { problems: [] }]);
  });
});

test('work that waits for something besides its transaction is told so, and is not run again', async () => {
  const store = await STORES['on Dexie']();
  let runs = 0;
  const late = store.transact('write', async (rows) => {
    runs += 1;
    await rows.get('orders', ['a']);
    await store.transact('read', (others) => others.all('orders')); // It starts once this transaction has ended.
    await rows.put('orders', [{ id: 'a' }]);
  });
  await expect(late).rejects.toThrow('await nothing but the books');
  expect(runs).toBe(1);
  store.close();
});
