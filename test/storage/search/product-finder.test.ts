import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { amountOf, shopWith, stock, testClock } from '../../support/shops.ts';
import { FINDERS } from './finders.ts';

const shirt = (Size, price, more) => ({
  sku: `SHIRT-${Size}`,
  name: `Linen Shirt ${Size}`,
  price,
  category: 'Clothing',
  group: 'shirt',
  groupName: 'Linen Shirt',
  options: { Size },
  ...more,
});
const CATALOG = [
  { sku: 'RACK-1', name: 'Mug Rack', price: '30.00', category: 'Home' },
  { sku: 'TRAY-1', name: 'Tray', price: '8.00', category: 'Home', description: '<b>Holds</b> a mug&nbsp;or a lamb' },
  { sku: 'CUP-1', name: 'Mug', price: '12.00', category: 'Home', barcode: '0012345678905' },
  { sku: 'MUG', name: 'Gift Card Sleeve', price: '1.00', hidden: true },
  { sku: 'CAFE-1', name: 'Café Crème Poster', price: '20.00', category: 'Art', featured: true, tags: ['Paris'] },
  shirt('S', '25.00'),
  shirt('M', '45.00'),
  shirt('L', '5.00', { status: 'draft' }),
  { sku: 'LAMP-1', name: 'Desk Lamp', price: '60.00', category: 'Home' },
];

describe.each(Object.entries(FINDERS))('%s', (_, finder) => {
  async function open(products = CATALOG) {
    const clock = testClock();
    const shop = await shopWith(products, { finder, clock });
    const ask = (query) => shop.context.finder.find({ scope: 'storefront', offset: 0, limit: 20, ...query });
    const find = async (query) => (await ask(query)).hits.map((skus) => skus.join('+'));
    await ask({});
    return { shop, clock, ask, find, finder: shop.context.finder };
  }

  test.each([
    ['pos', ['CAFE-1']],
    ['poster cafe', ['CAFE-1']],
    ['CRÈME', ['CAFE-1']],
    ['paris', ['CAFE-1']],
    ['postre', ['CAFE-1']],
    ['psoter', ['CAFE-1']],
    ['oster', ['CAFE-1']],
    ['possster', []],
    ['linnen shir', ['SHIRT-S+SHIRT-M']],
    [' cup-1 ', ['CUP-1']],
    ['0012345678905', ['CUP-1']],
    ['0012345678906', []],
    ['lamp', ['LAMP-1']],
    ['mug poster', []],
    ['linen shirt m', ['SHIRT-M']],
    ['shirt-m', ['SHIRT-M']],
    ['ＣＵＰ－１', ['CUP-1']],
    ['lamps', ['LAMP-1']],
    ['mugs', ['CUP-1', 'RACK-1', 'TRAY-1']],
    ['nbsp', []],
    ['?!', []],
  ])('"%s" finds %j', async (text, skus) => {
    expect(await (await open()).find({ text })).toEqual(skus);
  });

  test('an exact SKU comes first, then names, nearest first, then descriptions', async () => {
    expect(await (await open()).find({ text: 'mug', scope: 'items' })).toEqual(['MUG', 'CUP-1', 'RACK-1', 'TRAY-1']);
  });

  test('a whole barcode finds only what carries it, and the start of one finds all that begin so', async () => {
    const { find } = await open([
      { sku: 'A', price: '1', barcode: '12345678' },
      { sku: 'B', price: '1', barcode: '1234567890128' },
      { sku: 'C', price: '1', barcode: '123456789', status: 'draft' },
    ]);
    expect(await find({ text: ' 12345678 ' })).toEqual(['A']);
    expect(await find({ text: '1234567' })).toEqual(['A', 'B']);
    expect(await find({ text: '123456789' })).toEqual(['B']);
  });

  test.each([
    ['best', ['CAFE-1', 'RACK-1', 'TRAY-1', 'CUP-1', 'SHIRT-S+SHIRT-M', 'LAMP-1']],
    ['name', ['CAFE-1', 'LAMP-1', 'SHIRT-S+SHIRT-M', 'CUP-1', 'RACK-1', 'TRAY-1']],
    ['price-low', ['TRAY-1', 'CUP-1', 'CAFE-1', 'SHIRT-S+SHIRT-M', 'RACK-1', 'LAMP-1']],
    ['price-high', ['LAMP-1', 'SHIRT-S+SHIRT-M', 'RACK-1', 'CAFE-1', 'CUP-1', 'TRAY-1']],
    ['newest', ['LAMP-1', 'SHIRT-S+SHIRT-M', 'CAFE-1', 'CUP-1', 'TRAY-1', 'RACK-1']],
  ])('the storefront in %s order', async (order, skus) => {
    expect(await (await open()).find({ order })).toEqual(skus);
  });

  test('filters and pages, with the total of all pages', async () => {
    const { ask, find } = await open();
    expect(await ask({ category: 'Home', offset: 1, limit: 2 })).toEqual({ total: 4, hits: [['TRAY-1'], ['CUP-1']] });
    expect(await ask({ offset: 50 })).toEqual({ total: 6, hits: [] });
    expect(await find({ scope: 'items', status: 'draft' })).toEqual(['SHIRT-L']);
  });

  test('counts categories, lists variants and scans codes', async () => {
    const { finder } = await open();
    const counts = async (scope) => (await finder.categories(scope)).map(({ name, count }) => `${name} ${count}`);
    expect(await counts('storefront')).toEqual(['Art 1', 'Clothing 1', 'Home 4']);
    expect(await counts('items')).toEqual(['Art 1', 'Clothing 3', 'Home 4', 'Other 1']);
    expect(await finder.variants('shirt')).toEqual(['SHIRT-S', 'SHIRT-M', 'SHIRT-L']);
    expect(await finder.scan('012345678905')).toEqual(['CUP-1']);
    expect(await finder.scan('lamp-1')).toEqual(['LAMP-1']);
    expect(await finder.scan('lamp')).toEqual([]);
    expect(await finder.scan(' ')).toEqual([]);
  });

  test('a scan gives every product that carries the code, in any spelling', async () => {
    const { finder } = await open([
      { sku: 'A', price: '1', barcode: '200000000011' },
      { sku: 'B', price: '1', barcode: '0200000000011', status: 'archived' },
      { sku: '00200000000011', price: '1' },
      { sku: '22', price: '1' },
      { sku: 'CAP', price: '1', barcode: '22' },
    ]);
    expect(await finder.scan('0200000000011')).toEqual(['A', 'B', '00200000000011']);
    expect(await finder.scan('22')).toEqual(['22', 'CAP']);
  });

  test.each([
    ['head phones', 'Over-Ear Headphones'],
    ['tasse', 'Kaffeetasse'],
    ['batteries', 'Battery'],
    ['boxes', 'Box'],
    ['knives', 'Knife'],
    ['زيتون', 'زيت الزيتون'],
    ['ارز', 'أرز بسمتي'],
    ['الأرز', 'أرز بسمتي'],
    ['قهوة', 'قَهْوَة عربية'],
    ['قهوه', 'قَهْوَة عربية'],
    ['เขียว', 'ชาเขียวเย็น'],
    ['绿茶', '茉莉绿茶'],
    ['コーヒー', 'アイスコーヒー'],
    ['мед', 'Мёд липовый'],
    ['ελαιολαδο', 'Ελαιόλαδο'],
    ['שוקולד', 'עוגת השוקולד'],
  ])('"%s" finds %s alone', async (text, name) => {
    const rows = readFileSync(new URL('search-scripts.csv', import.meta.url), 'utf8')
      .trim()
      .split('\n')
      .slice(1);
    const names = [
      ...rows.map((row) => row.split(',')[1]),
      'Over-Ear Headphones',
      'Kaffeetasse',
      'Battery',
      'Box',
      'Knife',
    ];
    const { shop } = await open(names.map((one, at) => ({ sku: `P-${at}`, name: one, price: '1' })));
    expect((await shop.search(text)).map((hit) => hit.name)).toEqual([name]);
  });

  test('sees an edit and a removal at once', async () => {
    const { shop, find } = await open();
    await stock(shop, [{ sku: 'CUP-1', name: 'Beaker', price: '12.00' }, shirt('L', '5.00')]);
    await shop.context.store.change((books) => books.products.remove(['RACK-1']));
    expect(await find({ text: 'mug' })).toEqual(['TRAY-1']);
    expect(await find({ text: 'beaker' })).toEqual(['CUP-1']);
    expect(await find({ limit: 1, order: 'price-low' })).toEqual(['SHIRT-S+SHIRT-M+SHIRT-L']);
  });

  test("a search gives what each product's own object would, to the second", async () => {
    const { shop, clock } = await open([
      {
        sku: 'TEA-1',
        price: '10',
        salePrice: '8.5',
        saleStarts: '2026-03-10T12:00:20',
        saleEnds: '2026-03-10T12:00:30',
      },
      { sku: 'TEA-2', type: 'bundle', bundleItems: [{ sku: 'TEA-1', quantity: 2 }], status: 'draft' },
      { sku: 'TEA-3', type: 'subscription', price: '9.99', billingCycle: 'annual', category: 'Clubs' },
      { sku: 'TEA-4', price: '999999999999999.99' },
    ]);
    for (const [second, price] of [
      [19, '10.00'],
      [20, '8.50'],
      [30, '8.50'],
      [31, '10.00'],
      [25, '8.50'],
    ]) {
      clock.set(`2026-03-10T12:00:${second}Z`);
      const found = await shop.search('tea');
      expect(found).toEqual((await shop.products()).map((product) => product.toJSON()));
      expect(amountOf(found[0].price)).toBe(price);
    }
  });

  test('the price order follows sales, the parts of a bundle and the settings', async () => {
    const { shop, clock, find } = await open([
      { sku: 'A', price: '10.00', salePrice: '1.00', saleStarts: '2026-03-11T00:00:00' },
      { sku: 'B', price: '5.00' },
      { sku: 'SET', type: 'bundle', bundleItems: [{ sku: 'A', quantity: 2 }] },
    ]);
    expect(await find({ order: 'price-low' })).toEqual(['B', 'A', 'SET']);
    clock.set('2026-03-12T12:00:00Z');
    expect(await find({ order: 'price-low' })).toEqual(['A', 'SET', 'B']);
    await shop.updateSettings({ bundleDiscount: '90' });
    expect(await find({ order: 'price-low' })).toEqual(['SET', 'A', 'B']);
    await stock(shop, [{ sku: 'A', price: '100.00' }]);
    expect(await find({ order: 'price-low' })).toEqual(['B', 'SET', 'A']);
  });
});
