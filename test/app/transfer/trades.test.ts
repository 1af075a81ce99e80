import { describe, expect, test } from 'vitest';
import { ModifierDesk } from '../../../src/app/checkout/modifier-desk.ts';
import { watchList } from '../../../src/app/office/products/watch-list.ts';
import { read, sample, warningsOf } from '../../files/support/reading.ts';
import { buy } from '../../support/shops.ts';
import { dataOf, fileOf, shopFrom } from './support.ts';

const settingsOf = (shop) => shop.context.store.read((books) => books.settings);
const setsOf = async (shop) => (await new ModifierDesk(shop.context.store).list()).map((set) => set.toJSON());
const LOYVERSE = 'Handle,SKU,Name,Sold by weight,Track stock,Available for sale [Q],Price [Q],In stock [Q]';

describe('goods by measure', () => {
  test.each([
    [`${LOYVERSE}\nb,B,Brie,Y,Y,Y,24.00,3.250`, 'kg'],
    ['Token,Item Name,Unit and Precision,Price,Current Quantity Q\nT,Brie,lb 1.000,24,3.25', 'lb'],
    ['Item;Price per kg;Stock\nBrie;24;3,25', 'kg'],
    ['Item,Price,Unit,Stock\nLinen,24,per metre,3.25', 'm'],
    ['name,price,sold_by,stock\nOil,24,l,3.25', 'l'],
  ])('come in on sale, with their exact stock: %#', async (csv, soldBy) => {
    const [{ status = 'active', ...item }] = await read(csv);
    expect({ status, ...item }).toMatchObject({ status: 'active', soldBy, stock: 3.25, costs: '24.00' });
  });

  test('a file that does not name the unit is asked about it', async () => {
    const csv = `${LOYVERSE}\nb,B,Brie,Y,Y,Y,24.00,3.250`;
    expect(await warningsOf(csv)).toContain('which unit');
    expect(await read(csv, { choices: { answers: { 'weight-unit': 'lb' } } })).toMatchObject([{ soldBy: 'lb' }]);
  });

  test('a mistyped unit is refused', async () => {
    await expect(read('name,price,sold_by\nBrie,24,kgg')).rejects.toThrow('is not one of: kg, lb, l, m, h');
  });

  test('a list of counts has decimals only for them', async () => {
    const shop = await shopFrom('sku,name,price,sold_by,stock\nB,Brie,24,kg,1\nM,Mug,9,,4');
    await shop.importCatalog(fileOf('sku,stock\nB,0.745'));
    expect(await shop.stockOf('B')).toBe(0.745);
    await expect(shop.importCatalog(fileOf('sku,stock\nM,0.5'))).rejects.toThrow('whole number');
  });
});

test('an open price is not listed, and a later figure fixes it', async () => {
  const shop = await shopFrom('sku,name,price\nC,Cake,on request');
  const totals = () =>
    Promise.all(
      ['storefront', 'till'].map(async (scope) => (await shop.browsing.find({ scope, offset: 0, limit: 9 })).total),
    );
  expect(await totals()).toEqual([0, 1]);
  await shop.importCatalog(fileOf('sku,price\nC,30'));
  expect(await totals()).toEqual([1, 1]);
});

describe('modifiers', () => {
  test.each([
    'Token,Item Name,Price,Modifier Set - Milk,Modifier Set - Sauce\nT,Tea,3,Y,N',
    `${LOYVERSE},"Modifier - ""Milk""","Modifier - ""Sauce""","Tax - ""VAT"" (20%)"\nt,T,Tea,N,N,Y,3,,Y,N,Y`,
    'name,price,modifiers\nTea,3,Milk',
  ])('are named by a till’s file: %#', async (csv) => {
    expect(await read(csv)).toMatchObject([{ modifiers: ['Milk'] }]);
  });

  test('an item can be sold before its set is made', async () => {
    const shop = await shopFrom('sku,name,price,modifiers\nT,Tea,3,Milk');
    await buy(shop, { T: 1 });
    expect(await shop.orders()).toHaveLength(1);
  });

  test('a listing’s sizes become a set, which a second import leaves as the seller has priced it', async () => {
    const shop = await shopFrom(sample('etsy-sku-list.csv'));
    const [set] = await setsOf(shop);
    expect([set.name, set.min, set.max, set.choices.map(({ name }) => name)]).toEqual([
      'Size',
      1,
      1,
      ['S', 'M', 'L', 'XL'],
    ]);
    await new ModifierDesk(shop.context.store).change('Size', { ...set, choices: [{ name: 'XXL', price: '2' }] });
    expect(await shop.importCatalog(fileOf(sample('etsy-sku-list.csv')))).toMatchObject({ added: 0, updated: 0 });
    expect(await setsOf(shop)).toHaveLength(1);
  });

  test('listings share a set only when their choices are the same', async () => {
    const header = 'TITLE,PRICE,CURRENCY_CODE,QUANTITY,VARIATION 1 NAME,VARIATION 1 VALUES';
    const shop = await shopFrom(`${header}\nA,5,USD,9,Size,"S,M"\nB,5,USD,9,Size,"A4,A5"\nC,5,USD,9,Size,"S,M"`);
    expect((await dataOf(shop)).map(({ modifiers }) => modifiers)).toEqual([['Size'], ['Size (A4–A5)'], ['Size']]);
  });

  test('two questions with the same answers stay two', async () => {
    const names = [1, 2].map((number) => `VARIATION ${number} NAME,VARIATION ${number} VALUES`);
    const csv = `TITLE,PRICE,CURRENCY_CODE,QUANTITY,${names}\nA,5,USD,9,Colour 1,"Red,Tan",Colour 2,"Red,Tan"`;
    expect(await read(csv)).toMatchObject([{ modifiers: ['Colour 1', 'Colour 2'] }]);
  });
});

describe('a bookseller’s list', () => {
  const BOOKS = `sku,name,price,stock,barcode,cost,author,condition,shelf
B1,Tide Tables,8,1,9780000000002,2,Orla Finch,Good,Zebra4
B2,Tide Tables,12,1,9780000000002,3,Orla Finch,Fine,Zebra4
BAG,Canvas bag,6,2,,,,,`;
  const found = async (shop, scope, text) =>
    (await shop.browsing.find({ scope, text, offset: 0, limit: 9 })).hits.flat().map(({ product }) => product.sku);

  test('turns on costs and fields, and keeps the shelf private', async () => {
    const shop = await shopFrom(BOOKS);
    expect(await settingsOf(shop)).toMatchObject({
      features: ['costs', 'ownFields'],
      ownFields: [
        { name: 'Author', shown: true },
        { name: 'Condition', shown: true },
        { name: 'Shelf', shown: false },
      ],
    });
    expect([await found(shop, 'storefront', 'finch'), await found(shop, 'storefront', 'zebra4')]).toEqual([
      ['B1', 'B2'],
      [],
    ]);
    expect(await found(shop, 'till', 'zebra4')).toEqual(['B1', 'B2']);
  });

  test('its one-offs are never low, and leave the lists once sold', async () => {
    const shop = await shopFrom(BOOKS);
    await buy(shop, { B1: 1 });
    expect((await watchList(shop.context)).lowStock).toEqual(['BAG']);
    expect([await found(shop, 'till'), await found(shop, 'items')]).toEqual([
      ['B2', 'BAG'],
      ['B1', 'B2', 'BAG'],
    ]);
  });

  test('a column changes only its own field, and an empty cell clears it', async () => {
    const shop = await shopFrom(BOOKS);
    await shop.importCatalog(fileOf('sku,SHELF\nB1,A1\nB2,'));
    expect((await dataOf(shop)).map(({ fields }) => fields)).toEqual([
      { Author: 'Orla Finch', Condition: 'Good', Shelf: 'A1' },
      { Author: 'Orla Finch', Condition: 'Fine' },
      undefined,
    ]);
  });

  test('with no counts, each row is one copy, which does not come back once sold', async () => {
    const csv = 'SKU,Title,Price,Condition\n9780000000002,Tide Tables,8,Good\n9780000000002,Tide Tables,12,Fine';
    const shop = await shopFrom(csv);
    expect(await shop.browsing.scan('9780000000002')).toHaveLength(2);
    await buy(shop, { 9780000000002: 1 });
    await shop.importCatalog(fileOf(csv));
    expect([await shop.stockOf('9780000000002'), await shop.stockOf('9780000000002-2')]).toEqual([0, 1]);
  });

  test('an ordinary shop’s last unit is still low', async () => {
    const shop = await shopFrom('sku,name,price,stock\nA,Mug,9,1\nB,Jug,9,8');
    expect((await watchList(shop.context)).lowStock).toEqual(['A']);
  });
});
