import 'fake-indexeddb/auto';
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
    store.onCommit((tables) => commits.push(tables));
    await put({ id: 'a' });
    const failing = store.transact('write', async (rows) => {
      await rows.delete('orders', ['a']);
      await rows.put('customers', [{ id: 'b' }]);
      throw new RangeError('Half way');
    });
    await expect(failing).rejects.toThrow(RangeError);
    expect([await ids((rows) => rows.all('orders')), await ids((rows) => rows.all('customers'))]).toEqual([['a'], []]);
    expect(commits).toEqual([['orders']]);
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
