import { expect, test } from 'vitest';
import { BulkEdits } from '../../../../src/app/office/products/bulk-edits.ts';
import { PARKED } from '../../../../src/app/till/till-documents.ts';
import { Money, NotAllowed, ServiceProduct } from '../../../../src/domain/vitrine.ts';
import { buy, items, shopWith } from '../../../support/shops.ts';

const JUG = { sku: 'X', name: 'Jug', type: 'physical', price: '30.00', stockPolicy: 'tracked' };
const put = (shop, data) => shop.context.store.change((books) => books.products.put([data]));
const shopWithMugs = () => shopWith([{ sku: 'X', name: 'Mug', price: '10.00', stock: 9 }]);

test.each([
  ['add', new ServiceProduct({ sku: 'FIX', name: 'Repair', price: Money.of('5', 'USD') }), 'shop.addProduct'],
  ['remove', 'X', 'books.products.remove'],
])('loaded products refuse to %s, and say what to call', async (method, input, advice) => {
  const shop = await shopWithMugs();
  const change = shop.context.store.change(async ({ products }) => (await products.load(['X']))[method](input));
  await expect(change).rejects.toThrow(NotAllowed);
  await expect(change).rejects.toThrow(advice);
  expect((await shop.products()).map(({ sku }) => sku)).toEqual(['X']);
});

test('a product that is put under a removed SKU has none of the old stock, however often it is put', async () => {
  const shop = await shopWithMugs();
  const sold = await buy(shop, { X: 2 });
  await new BulkEdits(shop.context).remove(['X']);
  await put(shop, JUG);
  expect(await shop.stockOf('X')).toBe(0);
  await put(shop, { ...JUG, price: '31.00' });
  await shop.refund(sold.id, items({ X: 2 }), { restock: true });
  expect(await shop.stockOf('X')).toBe(0);
  expect(await shop.audit()).toEqual({ problems: [] });
});

test('it is in no cart and no parked sale', async () => {
  const shop = await shopWithMugs();
  await shop.shopping.add((await shop.products())[0]);
  await shop.context.store.change(async (books) => {
    books.documents.set(PARKED, [{ ticket: { key: 'key', items: [{ sku: 'X', quantity: 2 }], customAmounts: [] } }]);
    await books.products.remove(['X']);
  });
  await put(shop, { ...JUG, stockPolicy: 'untracked' });
  await shop.shopping.refresh();
  expect(shop.shopping.cart.isEmpty).toBe(true);
  expect((await shop.context.store.read((books) => books.documents.get(PARKED)))[0].ticket.items).toEqual([]);
});

test('a product that is put over itself keeps its stock', async () => {
  const shop = await shopWithMugs();
  await put(shop, JUG);
  expect(await shop.stockOf('X')).toBe(9);
});
