import { expect, test } from 'vitest';
import { copiesLeft, itemsWithCode } from '../../../src/app/till/till-items.ts';
import { TillTiles } from '../../../src/app/till/till-tiles.ts';
import { stock } from '../../support/shops.ts';
import { openStall } from './stall.ts';

const ISBN = '9780000000002';
const copy = (sku) => ({ sku, name: 'Atlas', price: '9.00', category: 'Books', barcode: ISBN, oneOff: true, stock: 1 });
const GOODS = [
  { sku: 'TEA', name: 'Tea', price: '2.00', category: 'Drinks' },
  { sku: 'MUG-S', name: 'Mug, small', price: '8.00', category: 'Pots', group: 'mug' },
  { sku: 'MUG-L', name: 'Mug, large', price: '9.00', category: 'Pots', group: 'mug' },
  { sku: 'COCOA', name: 'Cocoa', price: '3.00', category: 'Drinks', hidden: true },
  copy('A1'),
  copy('A2'),
];

async function openTiles() {
  const stall = await openStall({}, GOODS);
  const tiles = new TillTiles(stall.shop.context);
  const listed = async (query = {}) => (await tiles.list({ limit: 10, ...query })).tiles;
  const skus = async (query?) =>
    (await listed(query)).map(({ items }) => items.map(({ product }) => product.sku).join());
  const move = async (key, position, category?) => {
    const shown = (await listed({ category })).map((tile) => tile.key);
    await tiles.move(key, position, shown, category);
  };
  return { ...stall, tiles, skus, move };
}

test('variants share a tile, and what the storefront hides has one', async () => {
  const { skus, tiles } = await openTiles();
  expect(await skus()).toEqual(['TEA', 'MUG-S,MUG-L', 'COCOA', 'A1', 'A2']);
  expect((await tiles.list({ limit: 4 })).hasMore).toBe(true);
  expect((await tiles.list({ limit: 5 })).hasMore).toBe(false);
});

test('favourites lead wherever they belong, and each category keeps an order of its own', async () => {
  const { tiles, skus, move } = await openTiles();
  await move('sku TEA', 2);
  await tiles.pin('sku A2', true);
  expect(await skus()).toEqual(['A2', 'MUG-S,MUG-L', 'COCOA', 'TEA', 'A1']);
  expect(await skus({ limit: 2 })).toEqual(['A2', 'MUG-S,MUG-L']);
  expect(await skus({ category: 'Drinks' })).toEqual(['TEA', 'COCOA']);
  await move('sku COCOA', 0, 'Drinks');
  expect(await skus({ category: 'Drinks' })).toEqual(['COCOA', 'TEA']);
  await tiles.pin('sku A2', false);
  expect(await skus()).toEqual(['MUG-S,MUG-L', 'COCOA', 'TEA', 'A1', 'A2']);
});

test('a later product with a favourite’s SKU is not a favourite', async () => {
  const { shop, store, tiles, skus } = await openTiles();
  await tiles.pin('sku COCOA', true);
  await store.change((books) => books.products.remove(['COCOA']));
  await stock(shop, [{ sku: 'COCOA', name: 'Broom', price: '7.00' }]);
  expect((await skus())[0]).toBe('TEA');
});

test('a scan offers the copies that are left, and a sold one leaves the tiles even when pinned', async () => {
  const { shop, till, pay, tiles, skus } = await openTiles();
  const offered = async () =>
    copiesLeft(await itemsWithCode(shop.browsing, ISBN), await till.ticket()).map(({ product }) => product.sku);
  await tiles.pin('sku A1', true);
  expect(await offered()).toEqual(['A1', 'A2']);
  await till.add('A1');
  expect(await offered()).toEqual(['A2']);
  await pay();
  expect(await offered()).toEqual(['A2']);
  expect(await skus({ category: 'Books' })).toEqual(['A2']);
});
