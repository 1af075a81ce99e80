import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { plan, read, sample, warningsOf } from './support/reading.ts';

const pricesIn = async (content) => (await read(content)).map(({ name, costs }) => `${name} ${costs}`);

test.each([
  [
    readFileSync(new URL('samples/headings-from-column-c.xlsx', import.meta.url)),
    ['Tallow Taper 35.00', 'Beeswax Pillar 40.00', 'Tin Sconce 125.00'],
  ],
  [sample('no-header.csv'), ['Lemonade 3.50', 'Apple cake 2.00', 'Pretzel 1.50']],
  [sample('totales-row.csv'), ['Arroz 1 kg 1800.00', 'Sal fina 950.50']],
  [sample('two-row-header.csv'), ['Lauch 3.20', 'Kohlrabi 1.50']],
  ['Spring list\n101,Blue mug,4.50,12\n102,Jug,9.00,3', ['Blue mug 4.50', 'Jug 9.00']],
  ['Item,Price\nPen,\nBiro,2', ['Biro 2.00']],
  ['Item,Price\nMug,5\nJug,6\nИтого,11', ['Mug 5.00', 'Jug 6.00']],
  ['SKU,Item,Price\nA,Mug,5\nB,Jug,6\n,Samtals,11', ['Mug 5.00', 'Jug 6.00']],
  ['Item,Price\nMug,1\nJug,2\nPot,3', ['Mug 1.00', 'Jug 2.00', 'Pot 3.00']],
])('case %# has its products and nothing else', async (content, prices) => {
  expect(await pricesIn(content)).toEqual(prices);
});

test('a list with no header says so, and is refused when two columns could be the price', async () => {
  expect(await warningsOf(sample('no-header.csv'))).toContain('The file has no header');
  await expect(read('Mug,2.10,4.50\nJug,4.20,9.00')).rejects.toThrow('No column was found for the price');
});

test('a header on two rows keeps the meaning of both', async () => {
  expect(await read(sample('two-row-header.csv'))).toMatchObject([{ stock: null, soldBy: 'kg' }, { stock: null }]);
  expect(await read('Item,Price,Weight\n,USD,g\nMug,5,300')).toMatchObject([{ weightKg: '0.3' }]);
});

test('a barcode that was formatted as a number keeps its digits', async () => {
  const items = await read('name;price;barcode\nA;1;4,006,381,333,931\nB;1;2000000000053.0');
  expect(items.map(({ barcode }) => barcode)).toEqual(['4006381333931', '2000000000053']);
});

test('words stand for counts', async () => {
  const items = await read('Item,Price,Stock\nA,1,Unlimited\nB,1,InStock\nC,1,sold out\nD,1,-\nE,1,4');
  expect(items.map(({ stock }) => stock)).toEqual([null, null, 0, null, 4]);
});

test('a date may be a spreadsheet’s serial number', async () => {
  expect(await read('name,price,sale_starts,sale_ends\nMug,5,46082.75,46082')).toMatchObject([
    { saleStarts: '2026-03-01T18:00:00', saleEnds: '2026-03-01T23:59:59' },
  ]);
});

describe('the preview warns', () => {
  test.each([
    ['name,price\nMug,0', 'Mug would be free'],
    ['name,price,sale_price\nMug,18,0', 'Mug would be free'],
    ['name,price,sale_price\nMug,18,1.8', 'Mug would cost 1.8, less than half of its regular 18'],
    ['Item,Price,Currency\nMug,5,GBP', 'Prices are marked GBP, but the shop sells in USD'],
    ['Item,Price (EUR)\nMug,5', 'Prices are marked EUR'],
    ['Item,Price\nMug,$5 CAD', 'Prices are marked $ CAD'],
    [sample('etsy-sku-list.csv').replaceAll('USD', 'AUD'), 'Prices are marked AUD'],
    ['Item,Price,Discount %\nMug,5,20', 'may change what a price or a count means: “Discount %”'],
    ['Token,Item Name,Price,Modifier Set - Milk\nT,Tea,3,Y', 'modifier set “Milk”, whose choices are not in the file'],
  ])('%j', async (csv, warning) => {
    expect(await warningsOf(csv)).toContain(warning);
  });

  test('of a price that falls to less than half of the shop’s, and not of an ordinary one', async () => {
    const products = [{ sku: 'A', name: 'Mug', type: 'physical', price: '18' }];
    expect((await plan('sku,price\nA,1.8', { products })).warnings).toEqual([
      expect.stringContaining('less than half'),
    ]);
    expect((await plan('sku,price\nA,15', { products })).warnings).toEqual([]);
    expect(await warningsOf(sample('squarespace-sale-off.csv'))).toBe('');
  });
});
