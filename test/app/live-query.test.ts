import 'fake-indexeddb/auto';
import { afterEach, describe, expect, test } from 'vitest';
import { LiveQuery } from '../../src/app/live-query.ts';
import { Reports } from '../../src/app/reports/reports.ts';
import { assembleShop } from '../../src/composition/assemble-shop.ts';
import { DexieRowStore } from '../../src/storage/dexie/dexie-row-store.ts';
import { MemoryRowStore } from '../../src/storage/memory-row-store.ts';
import { buy, items, shopWith, stock } from '../support/shops.ts';

const PRODUCTS = [
  { sku: 'MUG', name: 'Mug', price: '10.00', stock: 9 },
  { sku: 'JUG', name: 'Jug', price: '20.00', stock: 9 },
];

let databases = 0;
const opened = [];
const keep = (rowStore) => (opened.push(rowStore), rowStore);
afterEach(() => opened.splice(0).forEach((rowStore) => rowStore.close()));

/** Asks once, and gives a function that says whether the answer has been called out of date since it last said. */
async function follow(shop, question) {
  const query = new LiveQuery(shop, question);
  await query.ask().catch(() => undefined);
  let times = 0;
  query.subscribe(() => (times += 1));
  times = 0;
  return () => {
    const wasTold = times > 0;
    times = 0;
    return wasTold;
  };
}

const addToCart = async (shop, sku) => shop.shopping.add((await shop.browsing.items([sku]))[0].product);

describe.each([
  ['in memory', async () => new MemoryRowStore()],
  ['on Dexie', () => DexieRowStore.open(`live-${++databases}`)],
])('a live query %s', (_, open) => {
  const openShop = async () => shopWith(PRODUCTS, { rowStore: keep(await open()) });

  test('about a list is out of date after a new entry, and not after an edit to something else', async () => {
    const shop = await openShop();
    const isOutdated = await follow(shop, (shop) => shop.orders());
    await addToCart(shop, 'MUG');
    await shop.addDiscount({ code: 'TEN', percentage: '10' });
    await stock(shop, [{ sku: 'CUP', price: '1.00' }]);
    expect(isOutdated()).toBe(false);
    await buy(shop, { MUG: 1 });
    expect(isOutdated()).toBe(true);
  });

  test('about one order is not disturbed by another', async () => {
    const shop = await openShop();
    const { id } = await buy(shop, { MUG: 2 });
    await shop.catchUp();
    const isOutdated = await follow(shop, ({ context }) => context.store.read((books) => books.orders.get(id)));
    await buy(shop, { JUG: 1 });
    expect(isOutdated()).toBe(false);
    await shop.refund(id, items({ MUG: 1 }));
    expect(isOutdated()).toBe(true);
  });

  test('about a report follows sales and the settings, and not a cart', async () => {
    const shop = await openShop();
    const isOutdated = await follow(shop, async (shop) =>
      new Reports(await shop.salesContext()).between('2026-03-01', '2026-03-31'),
    );
    await addToCart(shop, 'MUG');
    expect(isOutdated()).toBe(false);
    await buy(shop, { MUG: 1 });
    expect(isOutdated()).toBe(true);
    await shop.updateSettings({ name: 'Another name' });
    expect(isOutdated()).toBe(true);
  });

  test('about a search follows the catalogue, although the index answers it', async () => {
    const shop = await openShop();
    const isOutdated = await follow(shop, (shop) => shop.search('cup'));
    await buy(shop, { MUG: 1 });
    expect(isOutdated()).toBe(false);
    await stock(shop, [{ sku: 'CUP', name: 'Cup', price: '1.00' }]);
    expect(isOutdated()).toBe(true);
  });

  test('about a product follows its own stock', async () => {
    const shop = await openShop();
    const isOutdated = await follow(shop, (shop) => shop.browsing.items(['MUG']));
    await buy(shop, { JUG: 1 });
    expect(isOutdated()).toBe(false);
    await buy(shop, { MUG: 1 });
    expect(isOutdated()).toBe(true);
  });

  test('hears nothing of a change that was undone', async () => {
    const shop = await openShop();
    const isOutdated = await follow(shop, (shop) => shop.settings());
    const failing = shop.context.store.change(async (books) => {
      await books.products.remove(['MUG']);
      books.saveSettings({ ...books.settings, name: 'Never' });
      throw new RangeError('Half way');
    });
    await expect(failing).rejects.toThrow(RangeError);
    expect(isOutdated()).toBe(false);
  });
});

test.each([
  ['read no row', () => 42],
  ['failed', async (shop) => Promise.reject(new Error((await shop.settings()).name))],
  ['also looked outside the books', (shop) => Promise.allSettled([shop.settings(), shop.context.deviceShops()])],
])('a question that %s is out of date after any commit', async (_, question) => {
  const shop = await shopWith(PRODUCTS);
  const isOutdated = await follow(shop, question);
  await addToCart(shop, 'MUG');
  expect(isOutdated()).toBe(true);
});

test('another connection, as in a second tab or a worker, tells which rows it wrote', async () => {
  const shop = await shopWith(PRODUCTS, { rowStore: keep(await DexieRowStore.open('live-shared')) });
  const otherTab = assembleShop({ kind: 'demo', rowStore: keep(await DexieRowStore.open('live-shared')) });
  const [isMugOutdated, isJugOutdated] = await Promise.all(
    ['MUG', 'JUG'].map((sku) => follow(otherTab, (shop) => shop.stockOf(sku))),
  );
  await buy(shop, { MUG: 1 });
  await expect.poll(isMugOutdated, { timeout: 20_000 }).toBe(true);
  expect(isJugOutdated()).toBe(false);
});
