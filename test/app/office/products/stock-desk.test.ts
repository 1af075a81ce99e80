import { expect, test } from 'vitest';
import { StockDesk } from '../../../../src/app/office/products/stock-desk.ts';
import { watchList } from '../../../../src/app/office/products/watch-list.ts';
import { buy, shopWith } from '../../../support/shops.ts';

const PRODUCTS = [
  { sku: 'MUG', price: '10', stock: 5 },
  { sku: 'RED-MUG', price: '10', stockPolicy: 'tracked', stockSku: 'MUG' },
  { sku: 'AIR', price: '1' },
  { sku: 'SET', type: 'bundle', bundleItems: [{ sku: 'MUG', quantity: 2 }] },
];

test('receiving, selling and counting each leave a movement', async () => {
  const shop = await shopWith(PRODUCTS);
  const desk = new StockDesk(shop.context.store);
  await desk.receive('RED-MUG', 10, 'From the kiln');
  await buy(shop, { MUG: 2 }, { payment: { method: 'bank-transfer' } });
  await desk.count('MUG', 12);
  const { movements, ...card } = await desk.card('MUG');
  expect(card).toEqual({ sku: 'MUG', onHand: 12, reserved: 2, available: 10 });
  expect(movements.map(({ kind, quantity, onHandAfter }) => [kind, quantity, onHandAfter])).toEqual([
    ['counted', -3, 12],
    ['reserved', 2, 15],
    ['received', 10, 15],
    ['received', 5, 5],
  ]);
  expect(await shop.audit()).toEqual({ problems: [] });
});

test.each([
  ['receive', 'MUG', 0, /whole number from 1/],
  ['receive', 'MUG', 100_001, /100,000/],
  ['count', 'MUG', -1, /whole number from 0/],
  ['count', 'MUG', NaN, /whole number/],
  ['receive', 'AIR', 1, /not counted/],
  ['receive', 'SET', 1, /not counted/],
])('%s %s %s is refused', async (deed, sku, quantity, message) => {
  const shop = await shopWith(PRODUCTS);
  await expect(new StockDesk(shop.context.store)[deed](sku, quantity)).rejects.toThrow(message);
  expect(await shop.stockOf('MUG')).toBe(5);
});

test('the watch list holds what is on sale and low, lowest first, or has no file', async () => {
  const shop = await shopWith([
    { sku: 'THREE', stock: 3 },
    { sku: 'FOUR', stock: 4 },
    { sku: 'NONE', stock: 0 },
    { sku: 'OWN-LEVEL', stock: 9, lowStockAt: 10 },
    { sku: 'ARCHIVED', stock: 0, status: 'archived' },
    { sku: 'EMPTY', type: 'digital' },
    { sku: 'FULL', type: 'digital', file: 'asset:1' },
  ]);
  expect(await watchList(shop.context)).toEqual({
    lowStock: ['NONE', 'THREE', 'OWN-LEVEL'],
    withoutFile: ['EMPTY'],
  });
});
