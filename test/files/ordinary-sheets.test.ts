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
  ['Category,Service,Price_IDR,Note\nFace,Clay mask,40,', ['Clay mask 40.00']],
  ['ITEM,BOTTLE N$\nSloe gin,26', ['Sloe gin 26.00']],
  ['brand,app_name,price\nAcme Tools,Notes,5', ['Notes 5.00']],
  ['Product Name,MRP,Discounted Price\nRice,50,45', ['Rice 45.00']],
  ['Код_товару,Назва_позиції,Ціна\nA1,Фільтр,30', ['Фільтр 30.00']],
  ['Vara,Fjöldi,Verð\nUllarsokkar,12,19.50', ['Ullarsokkar 19.50']],
  ['Item,Price\nMug,2.500E+01', ['Mug 25.00']],
  ['Item,Options,Price\nTea,Small,2\nTea,Large,3', ['Tea - Small 2.00', 'Tea - Large 3.00']],
  [',Preis\nApfelsaft,2 CHF', ['Apfelsaft 2.00']],
  ['Item,Price,Sale price\nMug,18,0\nJug,20,15', ['Mug 18.00', 'Jug 15.00']],
  ['name,price,sale_price,on_sale\nMug,18,9,false\nJug,20,15,true', ['Mug 18.00', 'Jug 15.00']],
  ['Item,Price\nMug,1\nJug,2\nPot,3', ['Mug 1.00', 'Jug 2.00', 'Pot 3.00']],
])('case %# has its products and nothing else', async (content, prices) => {
  expect(await pricesIn(content)).toEqual(prices);
});

test('a list with no header says so, and is refused when two columns could be the price', async () => {
  expect(await warningsOf(sample('no-header.csv'))).toContain('The file has no header');
  await expect(read('Mug,2.10,4.50\nJug,4.20,9.00')).rejects.toThrow('No column was found for the price');
});

test('a header is known without the words that say nothing', async () => {
  const csv = 'Item Title,ProductPrice,Item Cost,Product Photo URL,STOCKONHAND\nMug,9,4,https://a.example/m.jpg,3';
  expect(await read(csv)).toMatchObject([{ price: '9', cost: '4', images: ['https://a.example/m.jpg'], stock: 3 }]);
});

test('a price is not guessed from whole numbers, between two columns, or in a list of SKUs or people', async () => {
  await expect(read('Name,Email,Spent\nAda,ada@example.com,12.50')).rejects.toThrow('No column was found');
  await expect(read('Item,Aisle\nMug,12')).rejects.toThrow('No column was found for the price');
  await expect(read('Item,Small,Large\nTea,2.50,3.50')).rejects.toThrow('No column was found for the price');
  const products = [{ sku: 'A', name: 'Mug', type: 'physical', price: '18' }];
  const { changed } = await plan('Item code,Qty,Margin,Notes\nA,4,0.35,Chipped lid', { products });
  expect(changed).toMatchObject([{ data: { name: 'Mug', price: '18' }, count: { to: 4 } }]);
});

test('a name is not guessed from a column that repeats itself', async () => {
  await expect(read('Online,Price\nYes,1.50\nYes,2.50\nNo,3')).rejects.toThrow('No column was found for the name');
});

test('a row that has no price yet comes in as a draft, and leaves a known product’s alone', async () => {
  const csv = 'Item code,Item,Price\nA,Mug,\nB,Jug,9';
  expect(await read(csv)).toMatchObject([{ status: 'draft' }, { costs: '9.00' }]);
  expect(await warningsOf(csv)).toContain('Row 2: Mug has no price, so it comes in as a draft.');
  const products = [{ sku: 'A', name: 'Mug', type: 'physical', price: '18' }];
  expect((await plan(csv, { products })).unchanged).toHaveLength(1);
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
    ['name,type,price,sale_price\nMug,physical,18,0', 'Mug would be free'],
    ['name,price,sale_price\nMug,18,1.8', 'Mug would cost 1.8, less than half of its regular 18'],
    ['Item,Price,Currency\nMug,5,GBP', 'Prices are marked GBP, but the shop sells in USD'],
    ['Item,Price (EUR)\nMug,5', 'Prices are marked EUR'],
    ['Item,Price\nMug,$5 CAD', 'Prices are marked $ CAD'],
    [sample('etsy-sku-list.csv').replaceAll('USD', 'AUD'), 'Prices are marked AUD'],
    ['Item,Price,Discount %\nMug,5,20', 'may change what a price or a count means: “Discount %”'],
    ['Token,Item Name,Price,Modifier Set - Milk,Modifier Set - Ice\nT,Tea,3,Y,Y', 'their choices: “Milk”, “Ice”.'],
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

test.each(['name,price,stock,sale_price', 'Name,Price,Stock,Sale price', 'Item,Price,Qty,Offer price'])(
  'under %s a heading is skipped, an unpriced row is a draft, and a sale price of 0 is no sale',
  async (header) => {
    expect(await read(`${header}\nPottery,,,\nMug,5,3,0\nVase,,2,`)).toMatchObject([
      { name: 'Mug', costs: '5.00', stock: 3 },
      { name: 'Vase', status: 'draft', stock: 2 },
    ]);
  },
);

test('the last day of 2099 is still a date once a spreadsheet has dropped its format', async () => {
  const [mug] = await read('name,price,sale_price,sale_ends\nMug,5,4,73050');
  expect(mug.saleEnds).toBe('2099-12-31T23:59:59');
});
