import { describe, expect, test } from 'vitest';
import { BulkEdits } from '../../src/app/office/products/bulk-edits.ts';
import { CatalogPages } from '../../src/storage/repositories/catalog-pages.ts';
import { MemoryRowStore } from '../../src/storage/memory-row-store.ts';
import { Meta } from '../../src/storage/meta.ts';
import { create, edit } from '../app/office/products/support.ts';
import { dataOf, fileOf, pricesOf, shopFrom } from '../app/transfer/support.ts';
import { buy, stock } from '../support/shops.ts';

const LEAF = { sku: 'B0', name: 'Leaf', type: 'physical', price: '10' };
const nested = (level) => ({
  sku: `B${level}`,
  name: `Box ${level}`,
  type: 'bundle',
  bundleItems: [{ sku: `B${level - 1}`, quantity: 1 }],
});
const nest = (levels) => [LEAF, ...Array.from({ length: levels }, (_, at) => nested(at + 1))];
const asCsv = (products) =>
  [
    'sku,name,type,price,bundle_items',
    ...products.map((one) =>
      [
        one.sku,
        one.name,
        one.type,
        one.price,
        one.bundleItems?.map(({ sku, quantity }) => `${sku}*${quantity}`),
      ].join(),
    ),
  ].join('\n');

const PAIR = { ...nested(1), bundleItems: [{ sku: 'B0', quantity: 2 }] };
const HUGE = '900000000000000';
const BAD = [
  ['22 bundles, parts first', nest(22), 'bundles deep'],
  ['22 bundles, parts last', nest(22).reverse(), 'bundles deep'],
  ['an unknown kind', [{ ...LEAF, type: 'spaceship' }], 'no kind of product'],
  ['a bundle that costs too much', [{ ...LEAF, price: HUGE }, PAIR], 'large'],
];
const WAYS_IN = [
  ['an import', (shop, products) => shop.importCatalog(fileOf(asCsv(products)))],
  ['the repository', (shop, products) => stock(shop, products)],
];

describe.each(WAYS_IN)('%s', (_, store) => {
  test.each(BAD)('refuses %s', async (_, products, reason) => {
    const shop = await shopFrom();
    await expect(store(shop, products)).rejects.toThrow(reason);
    expect(await dataOf(shop)).toEqual([]);
  });

  test.each([
    [
      'too deep',
      nest(20),
      [
        { ...LEAF, sku: 'CORE' },
        { ...nested(1), sku: 'B0', bundleItems: [{ sku: 'CORE', quantity: 1 }] },
      ],
      'bundles deep',
    ],
    ['too dear', [LEAF, PAIR], [{ ...LEAF, price: HUGE }], 'large'],
  ])('refuses a change to a part that makes a stored bundle %s', async (_, stored, change, reason) => {
    const shop = await shopFrom(asCsv(stored));
    const before = await dataOf(shop);
    await expect(store(shop, change)).rejects.toThrow(reason);
    expect(await dataOf(shop)).toEqual(before);
  });
});

test('the form and a bulk edit refuse the same', async () => {
  const shop = await shopFrom(asCsv([...nest(20), { ...PAIR, sku: 'PAIR' }]));
  const bundleItems = [{ sku: 'B20', quantity: '1' }];
  await expect(create(shop, { name: 'Crate', type: 'bundle', bundleItems })).rejects.toThrow('bundles deep');
  await expect(edit(shop, 'B0', { price: HUGE })).rejects.toThrow('large');
  await expect(new BulkEdits(shop.context).changePrices(['B0'], { way: 'set', figure: HUGE })).rejects.toThrow('large');
});

describe.each(BAD)('a shop that already holds %s', (_, products) => {
  async function damagedShop() {
    const rowStore = new MemoryRowStore();
    const shop = await shopFrom('sku,name,price\nMUG,Mug,5', { rowStore });
    await rowStore.transact('write', async (rows) => {
      const meta = await Meta.read(rows);
      await new CatalogPages(rows, meta).write({ put: products }, 'written by an older release');
      await meta.flush();
    });
    return shop;
  }
  const worst = products.map(({ sku }) => sku).sort((a, b) => b.slice(1) - a.slice(1))[0];

  test('lists, sells and exports the rest, and names the record', async () => {
    const shop = await damagedShop();
    expect((await pricesOf(shop)).MUG).toBe('5.00');
    expect((await buy(shop, { MUG: 1 })).status).toBe('paid');
    await expect(buy(shop, { [worst]: 1 })).rejects.toThrow('not for sale');
    const { hits } = await shop.browsing.find({ scope: 'storefront', offset: 0, limit: 50 });
    expect(hits.flat().map(({ product }) => product.sku)).not.toContain(worst);
    expect(await (await shop.exportCatalog()).text()).toContain(worst);
    expect((await shop.audit()).problems.join()).toContain(`The product ${worst}`);
  });

  test('can be rid of it', async () => {
    const shop = await damagedShop();
    await new BulkEdits(shop.context).remove(products.map(({ sku }) => sku));
    expect([await pricesOf(shop), await shop.audit()]).toEqual([{ MUG: '5.00' }, { problems: [] }]);
  });
});
