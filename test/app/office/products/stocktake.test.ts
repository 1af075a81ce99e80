import { expect, test } from 'vitest';
import { StockDesk } from '../../../../src/app/office/products/stock-desk.ts';
import { StocktakeDesk } from '../../../../src/app/office/products/stocktake-desk.ts';
import { buy, shopWith } from '../../../support/shops.ts';

const ISBN = '9780000000002';

async function stocktake() {
  let time = Date.parse('2026-06-15T12:00:00Z');
  const shop = await shopWith(
    [
      { sku: 'MUG', price: '10', stock: 5 },
      { sku: 'JUG', price: '10', stock: 2 },
      { sku: 'BRIE', price: '24', stock: 4.745, soldBy: 'kg' },
      { sku: 'B1', price: '8', stock: 1, oneOff: true, barcode: ISBN },
      { sku: 'B2', price: '9', stock: 1, oneOff: true, barcode: ISBN },
      { sku: 'AIR', price: '1' },
    ],
    { clock: () => new Date((time += 1000)) },
  );
  return { shop, desk: new StocktakeDesk(shop.context), stock: new StockDesk(shop.context.store) };
}

test('a sale after the count is not undone, and one before it is not taken twice', async () => {
  const { shop, desk } = await stocktake();
  await desk.set('MUG', 4);
  await buy(shop, { MUG: 1, JUG: 1 });
  await desk.scan('jug');
  expect(await shop.stockOf('MUG')).toBe(4);
  expect(await new StocktakeDesk(shop.context).finish()).toBe(1);
  expect([await shop.stockOf('MUG'), await shop.stockOf('JUG')]).toEqual([3, 1]);
  expect(await shop.audit()).toEqual({ problems: [] });
  await expect(desk.finish()).rejects.toThrow('No stocktake is under way.');
});

test('a later count in the product’s own form stands', async () => {
  const { shop, desk, stock } = await stocktake();
  await desk.set('MUG', 3);
  await stock.count('MUG', 3);
  await desk.finish();
  expect(await shop.stockOf('MUG')).toBe(3);
});

test('copies that share an ISBN are asked about until one is left, and none counts twice', async () => {
  const { desk } = await stocktake();
  expect((await desk.scan(ISBN)).kind).toBe('which');
  await desk.pick('B2');
  expect(await desk.scan(ISBN)).toMatchObject({ kind: 'counted', product: { sku: 'B1' } });
  expect(await desk.scan('B1')).toMatchObject({ kind: 'again', found: 1 });
});

test('only what was not scanned, is still missing and is named is written off', async () => {
  const { shop, desk, stock } = await stocktake();
  await desk.pick('B1');
  await stock.receive('JUG', 6);
  expect((await desk.review()).missing.map(({ sku }) => sku)).toEqual(['B2', 'BRIE', 'MUG']);
  await desk.finish(['B1', 'B2', 'JUG']);
  expect(await Promise.all(['B1', 'B2', 'JUG', 'MUG'].map((sku) => shop.stockOf(sku)))).toEqual([1, 0, 8, 5]);
});

test('goods by measure are weighed, and nothing else has decimals', async () => {
  const { shop, desk } = await stocktake();
  expect((await desk.scan('BRIE')).kind).toBe('how-much');
  await desk.set('BRIE', 4.6);
  await expect(desk.set('MUG', 4.6)).rejects.toThrow('whole number');
  await expect(desk.scan('AIR')).rejects.toThrow('is not counted');
  await expect(desk.scan('404')).rejects.toThrow('No product has the code 404.');
  await desk.finish();
  expect(await shop.stockOf('BRIE')).toBe(4.6);
});

test('selling more than was found leaves none, and not less than none', async () => {
  const { shop, desk } = await stocktake();
  await desk.set('MUG', 2);
  await buy(shop, { MUG: 4 });
  await desk.finish();
  expect(await shop.stockOf('MUG')).toBe(0);
});

test('a one-off is counted as often as the ledger has it, and once if it has none', async () => {
  const shop = await shopWith([
    { sku: 'PAIR', price: '8', stock: 2, oneOff: true },
    { sku: 'GONE', price: '8', stock: 0, oneOff: true },
  ]);
  const desk = new StocktakeDesk(shop.context);
  const outcomes = [];
  for (const sku of ['PAIR', 'PAIR', 'PAIR', 'GONE', 'GONE']) outcomes.push(await desk.scan(sku));
  expect(outcomes.map(({ kind, found, expected }) => `${kind} ${found}/${expected}`)).toEqual([
    'counted 1/2',
    'counted 2/2',
    'again 2/2',
    'counted 1/0',
    'again 1/0',
  ]);
});
