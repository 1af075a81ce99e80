import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { openMemoryShop } from '../../../src/composition/memory-shop.ts';
import { assembleTransfer } from '../../../src/composition/transfer.ts';
import { recordsOf } from '../../files/support/reading.ts';
import { buy, shopWith } from '../../support/shops.ts';
import { dataOf, fileOf, movementsOf, pricesOf, shopFrom } from './support.ts';

const transfer = async (context) => assembleTransfer(context);
const amount = fc.integer({ min: 0, max: 9999 }).map((cents) => String(cents / 100));
const text = fc.constantFrom('Mug', '+1 chart', 'Salt &amp; pepper', 'A > B, C', "'Tis", 'Default Title', 'hat');
const time = fc.constantFrom('2020-03-01T00:00:00', '2099-12-11T23:59:59');
const product = fc.record(
  {
    name: text,
    type: fc.constantFrom('physical', 'physical', 'digital', 'service', 'subscription'),
    status: fc.constantFrom('active', 'draft', 'archived'),
    ...Object.fromEntries(['price', 'salePrice', 'compareAtPrice', 'cost', 'weightKg'].map((field) => [field, amount])),
    ...Object.fromEntries(['category', 'groupName'].map((field) => [field, text])),
    saleEnds: time,
    taxRate: fc.constantFrom('0', '7'),
    description: fc.constantFrom('One\r\nTwo', '<p>A <a href="/a">link</a></p>', '=1 & 2 < 3'),
    tags: fc.uniqueArray(text, { minLength: 1, maxLength: 2 }),
    barcode: fc.constantFrom('0017', '1; 2'),
    images: fc.shuffledSubarray(
      ['asset:photo', 'demo/a.webp', 'https://a.example/1.png', 'asset:https://a.example/2.png'],
      { minLength: 1 },
    ),
    file: fc.constantFrom('asset:file', 'https://a.example/a.pdf'),
    soldBy: fc.constantFrom('kg', 'h'),
    openPrice: fc.constant(true),
    oneOff: fc.constant(true),
    modifiers: fc.shuffledSubarray(['Milk', 'Extras, hot'], { minLength: 1 }),
    fields: fc.dictionary(
      fc.constantFrom('Author', 'author', 'Price', 'Shelf mark'),
      fc.oneof(text, fc.constant('Two\nlines')),
      { minKeys: 1, maxKeys: 1, noNullPrototype: true },
    ),
    extra: fc.dictionary(fc.constantFrom('due', 'odd name'), fc.oneof(text, fc.nat()), {
      minKeys: 1,
      noNullPrototype: true,
    }),
    hidden: fc.constant(true),
    featured: fc.constant(true),
    stockPolicy: fc.constantFrom('tracked', 'backorder', 'untracked'),
    group: fc.constantFrom('hat', 'Big Hat'),
    options: fc.dictionary(fc.constantFrom('Size', 'Colour'), text, { minKeys: 1, noNullPrototype: true }),
  },
  { requiredKeys: ['name', 'type', 'price'], noNullPrototype: true },
);

async function edited(blob, column, value) {
  const records = recordsOf(await blob.text());
  return fileOf(Papa.unparse(records.map((record) => (record[column] ? { ...record, [column]: value } : record))));
}

describe.each([
  ['vitrine', 'price', 'stock'],
  ['shopify', 'Variant Price', 'Variant Inventory Qty'],
  ['woocommerce', 'Regular price', 'Stock'],
])('our own %s export', (format, priceColumn, stockColumn) => {
  async function expectNoChange(shop) {
    const before = [await dataOf(shop), await movementsOf(shop)];
    const file = await (await shop.context.transfer()).exportCatalog(format, { weight: 'oz', length: 'in' });
    const result = await shop.importCatalog(file);
    expect([await dataOf(shop), await movementsOf(shop)]).toEqual(before);
    expect(result).toMatchObject({ added: 0, updated: 0 });
  }

  test('changes nothing when it is imported untouched, whatever the products', async () => {
    const property = fc.asyncProperty(
      fc.array(product, { minLength: 1, maxLength: 8, size: 'max' }),
      async (products) => {
        await expectNoChange(
          await shopWith(
            products.map((data, at) => ({
              ...data,
              sku: `00${at}`,
              ...(data.soldBy && data.stockPolicy === 'tracked' && { stock: 4.745 }),
            })),
            { transfer },
          ),
        );
      },
    );
    await fc.assert(property, { seed: 18, numRuns: 40, endOnFailure: true });
  });

  test('changes nothing in the demo', async () => {
    await expectNoChange(await openMemoryShop({ transfer }));
  });

  test.each([
    ['sku,name,price,stock\nA,Mug,10,1'],
    ['sku,name,price,stock,stock_sku,group,options\nB,Mug L,10,,A,mug,Size: L\nA,Mug S,10,1,,mug,Size: S'],
  ])('does not bring back a unit sold since, unless the seller says so: %#', async (csv) => {
    const shop = await shopFrom(csv);
    const file = await edited(await shop.exportCatalog(format), priceColumn, '12');
    await buy(shop, { A: 1 });
    expect((await shop.importCatalog(file)).warnings).toEqual([expect.stringContaining('stock has moved')]);
    expect([await shop.stockOf('A'), (await pricesOf(shop)).A]).toEqual([0, '12.00']);
    await shop.importCatalog(file, { stock: 'all' });
    expect(await shop.stockOf('A')).toBe(1);
  });

  test('brings a count that the seller typed into it, unless stock is to be left alone', async () => {
    const shop = await shopFrom('sku,name,price,stock\nA,Mug,10,1');
    const file = await edited(await shop.exportCatalog(format), stockColumn, '9');
    await shop.importCatalog(file, { stock: 'none' });
    expect(await shop.stockOf('A')).toBe(1);
    await shop.importCatalog(file);
    expect(await shop.stockOf('A')).toBe(9);
  });
});

describe('a sale, which Shopify’s format writes as the price,', () => {
  const ON_SALE = 'sku,name,price,sale_price\nA,Mug,20,15';

  test('gives way to a new price', async () => {
    const shop = await shopFrom(ON_SALE);
    await shop.importCatalog(await edited(await shop.exportCatalog('shopify'), 'Variant Price', '17'));
    expect(await pricesOf(shop)).toEqual({ A: '17.00' });
  });

  test('does not become the regular price once it has ended', async () => {
    const shop = await shopFrom(ON_SALE);
    const file = await shop.exportCatalog('shopify');
    await shop.importCatalog(fileOf('sku,sale_ends\nA,2020-01-01'));
    await shop.importCatalog(file);
    expect(await pricesOf(shop)).toEqual({ A: '20.00' });
  });
});
