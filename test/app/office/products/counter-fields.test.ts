import { expect, test } from 'vitest';
import { BulkEdits } from '../../../../src/app/office/products/bulk-edits.ts';
import { OwnFieldDesk } from '../../../../src/app/office/products/own-field-desk.ts';
import { ProductDesk } from '../../../../src/app/office/products/product-desk.ts';
import { draftOf } from '../../../../src/app/office/products/product-draft.ts';
import { StockDesk } from '../../../../src/app/office/products/stock-desk.ts';
import { shopWith } from '../../../support/shops.ts';
import { edit } from './support.ts';

const dataOf = (shop, sku) => new ProductDesk(shop.context).data(sku);

test('a script adds goods by measure, with modifiers, a cost and fields', async () => {
  const shop = await shopWith([]);
  const given = {
    sku: 'B',
    name: 'Beans',
    price: '28.90',
    soldBy: 'kg',
    cost: '14.00',
    modifiers: ['Grind'],
    fields: { Origin: 'Huila' },
  };
  await shop.addProduct({ ...given, stock: 0.745 });
  expect(await dataOf(shop, 'B')).toMatchObject(given);
  expect(await shop.browsing.items(['B'])).toMatchObject([{ available: 0.745, stockState: 'low' }]);
  expect(await shop.stockOf('B')).toBe(0.745);
});

test.each([
  [{ soldBy: 'stone' }, 'soldBy'],
  [{ stock: 1.5 }, 'stock'],
  [{ soldBy: 'kg', stock: 1.2345 }, 'stock'],
  [{ modifiers: 'Milk' }, 'modifiers'],
  [{ fields: { Note: 'x'.repeat(501) } }, 'fields.Note'],
])('%j is refused', async (fields, field) => {
  const shop = await shopWith([]);
  await expect(shop.addProduct({ name: 'Beans', price: '5', ...fields })).rejects.toMatchObject({ field });
});

test('an open price needs no figure until it is closed', async () => {
  const shop = await shopWith([]);
  await shop.addProduct({ sku: 'C', name: 'Cake', openPrice: true });
  await expect(edit(shop, 'C', { openPrice: false })).rejects.toMatchObject({ errors: [{ field: 'price' }] });
});

test('the margin is the price without tax, less the cost', async () => {
  const shop = await shopWith([]);
  await shop.updateSettings({ pricesIncludeTax: true, taxRate: '20' });
  const draft = draftOf({ sku: 'M', name: 'Mug', type: 'physical', price: '12', cost: '10.50' });
  expect((await new ProductDesk(shop.context).check({ draft })).margin.toJSON().amount).toBe('-0.50');
});

test('a one-off of which more arrive is one no longer', async () => {
  const shop = await shopWith([{ sku: 'V', price: '9', stock: 1, oneOff: true }]);
  await new StockDesk(shop.context.store).receive('V', 1);
  expect(await shop.browsing.items(['V'])).toMatchObject([{ available: 2, stockState: 'low' }]);
});

test('renaming or removing a field reaches the products', async () => {
  const shop = await shopWith([]);
  await shop.addProduct({ sku: 'B', name: 'Book', price: '5', fields: { Author: 'Finch', Shelf: 'A1' } });
  const desk = new OwnFieldDesk(shop.context.store);
  await expect(desk.change('Shelf', { name: 'author', shown: false })).rejects.toThrow('already a field');
  await desk.change('Shelf', { name: 'Place', shown: false });
  await desk.remove('Author');
  expect((await dataOf(shop, 'B')).fields).toEqual({ Place: 'A1' });
});

test('a set is offered on many products at once', async () => {
  const shop = await shopWith([
    { sku: 'A', price: '3', modifiers: ['Size'] },
    { sku: 'B', price: '3' },
  ]);
  await new BulkEdits(shop.context).offerModifiers(['A', 'B'], 'Milk', true);
  await new BulkEdits(shop.context).offerModifiers(['A', 'B'], 'size', false);
  expect([(await dataOf(shop, 'A')).modifiers, (await dataOf(shop, 'B')).modifiers]).toEqual([['Milk'], ['Milk']]);
});

test.each([[{ openPrice: true }], [{ soldBy: 'kg' }]])('a cart loses a product that has become %j', async (change) => {
  const shop = await shopWith([{ sku: 'BOX', price: '5' }]);
  await shop.shopping.add((await shop.products())[0]);
  expect(shop.shopping.cart.size).toBe(1);
  await edit(shop, 'BOX', change);
  await shop.shopping.refresh();
  expect(shop.shopping.cart.size).toBe(0);
});
