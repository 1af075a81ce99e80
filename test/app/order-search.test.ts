import { expect, test } from 'vitest';
import { refreshOrderSearch } from '../../src/app/office/order-search.ts';
import { LAST_BACKUP, milestoneOf, unsavedWork } from '../../src/app/office/unsaved-work.ts';
import { toPlain } from '../../src/storage/json.ts';
import { MemoryRowStore } from '../../src/storage/memory-row-store.ts';
import { releasedShop } from '../support/released-shop.ts';
import { buy, items, shopWith } from '../support/shops.ts';

/** Invoices 1 to 3. The third has credit note 1, and the first has credit note 2. */
async function threeOrders() {
  const rowStore = new MemoryRowStore();
  const products = [
    { sku: 'POT-771', name: 'Blue Teapot', price: '20.00' },
    { sku: 'CUP-882', name: 'Blue Cup', price: '5.00' },
  ];
  const shop = await shopWith(products, { rowStore });
  const first = await buy(shop, { 'POT-771': 1 });
  await buy(shop, { 'CUP-882': 1 });
  const third = await buy(shop, { 'CUP-882': 1 });
  await shop.refund(third.id, items({ 'CUP-882': 1 }));
  await shop.refund(first.id, items({ 'POT-771': 1 }));
  const invoicesFor = async (text) =>
    (await shop.context.store.read(({ orders }) => orders.search({ text }))).map(({ invoice }) => invoice.number);
  return { rowStore, store: shop.context.store, invoicesFor };
}

async function sharesIn(refresh) {
  const shares = [];
  for await (const share of refresh) shares.push(share);
  return shares;
}

test.each([
  ['teapot', [1]],
  ['blue cup', [3, 2]],
  ['cup-882', [3, 2]],
  ['CN-000001', [3]],
  ['cn 2', [1]],
  ['INV-000001', [1]],
  ['CN-000009', []],
])('"%s" finds the invoices %j', async (text, numbers) => {
  expect(await (await threeOrders()).invoicesFor(text)).toEqual(numbers);
});

test('an invoice’s reference finds that invoice, and not the sales of a product with the same digits', async () => {
  const skus = ['POT', 'MUG-000001', 'INV-000077'];
  const shop = await shopWith(skus.map((sku) => ({ sku, name: 'Thing', price: '5.00' })));
  for (const sku of skus) await buy(shop, { [sku]: 1 });
  const invoicesFor = async (text) =>
    (await shop.context.store.read(({ orders }) => orders.search({ text }))).map(({ invoice }) => invoice.number);
  expect([await invoicesFor(' inv-000001'), await invoicesFor('INV-000077')]).toEqual([[1], [3]]);
});

test('adding the words that older orders lack tells its progress, and goes on where it was stopped', async () => {
  const { rowStore, store, invoicesFor } = await threeOrders();
  await rowStore.transact('write', async (rows) => {
    const isNew = (key) => /^word:(cn|blue|cup|teapot|pot|771|882)/.test(key);
    const stored = await rows.all('orders');
    await rows.put(
      'orders',
      stored.map((row) => ({ ...row, lookups: row.lookups.filter((key) => !isNew(key)) })),
    );
  });
  expect([await invoicesFor('INV-000001'), await invoicesFor('blue')]).toEqual([[1], []]);

  expect((await refreshOrderSearch(store, 1).next()).value).toBe(1 / 3);
  expect(await invoicesFor('blue')).toHaveLength(1);
  expect(await sharesIn(refreshOrderSearch(store, 1))).toEqual([2 / 3]);
  expect(await sharesIn(refreshOrderSearch(store, 1))).toEqual([]);
  expect([await invoicesFor('CN-000002'), await invoicesFor('cup')]).toEqual([[1], [3, 2]]);
});

test('adding them to the orders of version 2 changes no order, and calls for no backup', async () => {
  const { shop, stored } = await releasedShop(2);
  const { store } = shop.context;
  await store.change((books) => books.documents.set(LAST_BACKUP, milestoneOf(books)));
  const before = toPlain(await shop.orders());
  await sharesIn(refreshOrderSearch(store));

  const [{ id, terms }] = stored.orders.filter(({ progress }) => progress.invoice);
  const found = await store.read(({ orders }) => orders.search({ text: terms.quote.lines[0].name }));
  expect(found.map((order) => order.id)).toContain(id);
  expect(toPlain(await shop.orders())).toEqual(before);
  expect(await store.read(unsavedWork)).toMatchObject({ changes: [], isBackedUp: true });
  expect(await shop.audit()).toEqual({ problems: [] });
});
