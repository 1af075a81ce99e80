import { describe, expect, test } from 'vitest';
import { PictureFetching } from '../../../src/app/transfer/picture-fetching.ts';
import { sample } from '../../files/support/reading.ts';
import { buy } from '../../support/shops.ts';
import { dataOf, fileOf, movementsOf, pricesOf, shopFrom } from './support.ts';

const MUGS = 'sku,name,price,stock,category,description\nA,Red mug,10,5,Kitchen,Holds tea\nB,Blue mug,12,,Kitchen,';
const importing = (shop, csv, options) => shop.importCatalog(fileOf(csv), options);
const start = async (shop, csv, report) => (await shop.context.transfer()).startImport(fileOf(csv), report);

describe('a second import', () => {
  test.each(['vitrine.csv', 'shopify-old.csv', 'woocommerce.csv', 'price-list.csv'])(
    'of %s changes nothing',
    async (name) => {
      const shop = await shopFrom(sample(name));
      const before = [await dataOf(shop), await movementsOf(shop)];
      expect(await importing(shop, sample(name))).toMatchObject({ added: 0, updated: 0 });
      expect([await dataOf(shop), await movementsOf(shop)]).toEqual(before);
    },
  );

  test('updates by SKU, and an absent column leaves its field alone', async () => {
    const shop = await shopFrom(MUGS);
    expect(await importing(shop, 'sku,price\na,11\nB,12.00')).toEqual({
      added: 0,
      updated: 1,
      skipped: 1,
      warnings: [],
    });
    expect((await dataOf(shop))[0]).toMatchObject({
      name: 'Red mug',
      price: '11',
      category: 'Kitchen',
      description: 'Holds tea',
    });
    expect(await shop.stockOf('A')).toBe(5);
  });

  test('clears the field of an empty cell, but never a name, a price or a count', async () => {
    const shop = await shopFrom(MUGS);
    await importing(shop, 'sku,name,price,stock,description\nA,,,,');
    expect((await dataOf(shop))[0]).toEqual({
      sku: 'A',
      name: 'Red mug',
      type: 'physical',
      price: '10',
      category: 'Kitchen',
      stockPolicy: 'tracked',
      imported: true,
      arrival: expect.any(String),
    });
    expect(await shop.stockOf('A')).toBe(5);
  });

  test('records a stock figure as a count, only when it differs', async () => {
    const shop = await shopFrom(MUGS);
    await buy(shop, { A: 2 });
    await importing(shop, 'sku,stock\nA,3');
    await importing(shop, 'sku,stock\nA,10');
    expect((await movementsOf(shop)).filter(({ kind }) => kind === 'counted').map(({ quantity }) => quantity)).toEqual([
      5, 7,
    ]);
    expect(await shop.audit()).toEqual({ problems: [] });
  });

  test.each([
    ['shopify-old.csv', 'Handle,Option1 Name,Option1 Value,Variant Price\nlinen-apron,Size,L,30', 'LINEN-APRON-L'],
    [
      'shopify-old.csv',
      'Handle,Title,Variant SKU,Variant Price\nlinen-apron,Linen apron,LINEN-APRON-L,30',
      'LINEN-APRON-L',
    ],
    ['shopify-old.csv', 'Variant SKU,Variant Price\nLINEN-APRON-L,30', 'LINEN-APRON-L'],
    ['woocommerce.csv', 'SKU,Regular price,Short description\nWOOL-SCARF-RUST,30,Soft', 'WOOL-SCARF-RUST'],
    ['woocommerce.csv', 'SKU,Regular price\nWOOL-SCARF-RUST,30', 'WOOL-SCARF-RUST'],
    [
      'woocommerce.csv',
      'Type,SKU,Regular price,Stock,Categories,Parent\nvariation,WOOL-SCARF-RUST,30,parent,,id:12',
      'WOOL-SCARF-RUST',
    ],
  ])('of a few columns changes only those: %#', async (name, update, sku) => {
    const shop = await shopFrom(sample(name));
    const expected = (await dataOf(shop)).map((data) => (data.sku === sku ? { ...data, price: '30' } : data));
    await importing(shop, update);
    expect(await dataOf(shop)).toEqual(expected);
  });

  test('does not put an unpriced draft on sale', async () => {
    const csv = 'Handle,Title,Variant Price,Status\na,A,,active';
    const shop = await shopFrom(csv);
    await importing(shop, csv);
    expect(await dataOf(shop)).toMatchObject([{ status: 'draft' }]);
  });

  test('does not let a Shopify row flatten a bundle', async () => {
    const shop = await shopFrom(sample('vitrine.csv'));
    const { warnings } = await shop.importCatalog(await shop.exportCatalog('shopify'));
    expect(warnings.join()).toContain('Its kind here is “Bundle”');
    expect((await dataOf(shop))[0]).toMatchObject({ type: 'bundle' });
  });
});

test('a bundle may use parts that the shop already has, unless they are being replaced', async () => {
  const shop = await shopFrom(MUGS);
  const kit = 'sku,name,bundle_items\nKIT,Pair,A*1; B*1';
  await expect(importing(shop, kit, { replace: true })).rejects.toThrow('needs A');
  await importing(shop, kit);
  expect(await pricesOf(shop)).toEqual({ A: '10.00', B: '12.00', KIT: '18.70' });
});

test('replace removes the products and keeps past orders', async () => {
  const shop = await shopFrom(MUGS);
  await buy(shop, { A: 1 });
  expect(await importing(shop, 'sku,name,price\nB,Jug,3', { replace: true })).toMatchObject({ added: 1, updated: 0 });
  expect(await dataOf(shop)).toEqual([
    { sku: 'B', name: 'Jug', type: 'physical', price: '3', imported: true, arrival: expect.any(String) },
  ]);
  expect((await shop.orders())[0].quote.lines[0].name).toBe('Red mug');
});

test.each([
  'sku,name,price\nC,Jug,3\nD,Bowl,cheap',
  'sku,name,price\nC,Jug,"1,800"',
  'Type,SKU,Name,Regular price\nexternal,E,Gift,5',
  '',
])('a refused file changes nothing, even with replace: %j', async (csv) => {
  const shop = await shopFrom(MUGS);
  await expect(importing(shop, csv, { replace: true })).rejects.toThrow(/Row \d|empty/);
  expect(await pricesOf(shop)).toEqual({ A: '10.00', B: '12.00' });
});

test('something that is no file is refused by name', async () => {
  await expect((await shopFrom()).importCatalog('name,price')).rejects.toMatchObject({ name: 'InvalidValue' });
});

test('the preview gives each row its reason, and changes nothing', async () => {
  const shop = await shopFrom(MUGS);
  const running = await start(shop, 'sku,name,price,stock\nA,Red mug,11,7\nB,Blue mug,12,\nC,Jug,3,2\nD,Bowl,cheap,');
  expect(await running.preview({})).toMatchObject({
    currency: 'USD',
    changed: { total: 1, rows: [{ row: 2, reason: 'A: price 10 → 11, stock 5 → 7' }] },
    skipped: { total: 1, rows: [{ row: 3, reason: 'B is already in the shop, just the same.' }] },
    added: {
      total: 1,
      rows: [{ row: 4, label: 'Jug', reason: expect.stringMatching(/^New SKU C: .*3.00.*, 2 in stock$/) }],
    },
    faults: { total: 1, rows: [{ row: 5 }] },
  });
  expect(await pricesOf(shop)).toEqual({ A: '10.00', B: '12.00' });
  expect(await running.commit({ skipFaults: true })).toMatchObject({ added: 1, updated: 1, skipped: 2 });
});

test.each(['checking', 'saving'])('an import stopped while %s leaves the shop untouched', async (stage) => {
  const shop = await shopFrom(MUGS);
  const running = await start(shop, 'name,price\nJug,3', (progress) => progress.stage === stage && running.stop());
  await expect(running.commit({ replace: true })).rejects.toMatchObject({ name: 'Stopped' });
  expect(await pricesOf(shop)).toEqual({ A: '10.00', B: '12.00' });
});

test('pictures come only from agreed hosts, survive a second import, and export as their addresses', async () => {
  const csv =
    'sku,name,price,images\nA,Mug,5,https://a.example/1.png; https://a.example/gone.png; https://b.example/2.png';
  const shop = await shopFrom(csv);
  const asked = [];
  const pictures = new PictureFetching(shop.context.store, async (address) => {
    asked.push(address);
    return address.includes('gone') ? undefined : { type: 'image/png', bytes: Uint8Array.of(7) };
  });
  expect(await pictures.waiting()).toEqual({ count: 3, hosts: ['a.example', 'b.example'] });
  expect(await pictures.fetchFrom(['a.example'], () => {})).toEqual({ kept: 1, failed: 1 });
  expect(asked).toEqual(['https://a.example/1.png', 'https://a.example/gone.png']);

  expect(await importing(shop, csv)).toMatchObject({ updated: 0 });
  const [{ images }] = await dataOf(shop);
  expect((await shop.browsing.asset(images[0])).bytes).toEqual(Uint8Array.of(7));
  expect(await (await shop.exportCatalog('shopify')).text()).toContain(',https://a.example/1.png,');
});
