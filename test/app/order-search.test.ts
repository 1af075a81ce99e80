import { expect, test } from 'vitest';
import { searchOrders } from '../../src/app/office/order-search.ts';
import { MemoryRowStore } from '../../src/storage/memory-row-store.ts';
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
    (await searchOrders(shop.context.store, { text })).map(({ invoice }) => invoice.number);
  return { rowStore, invoicesFor };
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

test('orders that were stored without those words are found too', async () => {
  const { rowStore, invoicesFor } = await threeOrders();
  await rowStore.transact('write', async (rows) => {
    const isNew = (key) => /^word:(cn|blue|cup|teapot|pot|771|882)/.test(key);
    const stored = await rows.all('orders');
    await rows.put(
      'orders',
      stored.map((row) => ({ ...row, lookups: row.lookups.filter((key) => !isNew(key)) })),
    );
  });
  expect([await invoicesFor('CN-000002'), await invoicesFor('cup')]).toEqual([[1], [3, 2]]);
});
