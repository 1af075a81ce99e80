import { beforeAll, expect, test } from 'vitest';
import { Reports } from '../../src/app/reports/reports.ts';
import { CashDrawer } from '../../src/app/till/cash-drawer.ts';
import { openMemoryShop } from '../../src/composition/memory-shop.ts';
import { addSampleHistory } from '../../src/composition/sample-history.ts';
import { DEMO_CATALOG } from '../../src/demo/catalog.ts';
import { MemoryRowStore } from '../../src/storage/memory-row-store.ts';
import { amountOf, buy, items, testClock } from '../support/shops.ts';

const clock = testClock('2026-03-10T12:00:00Z');

async function openDemo(more = {}) {
  const rowStore = new MemoryRowStore();
  return { rowStore, shop: await openMemoryShop({ rowStore, clock, ...more }) };
}

async function whatAShopperSees(shop) {
  const shelf = await shop.browsing.items(DEMO_CATALOG.map(({ sku }) => sku));
  return {
    stock: shelf.map(({ available, stockState }) => [available, stockState]),
    settings: await shop.settings(),
    ...(await shop.context.store.read(async (books) => ({
      messages: await books.messages.all(),
      cart: await books.documents.get({ id: 'cart:guest' }),
    }))),
  };
}

const totalsOf = async (shop) => (await shop.orders()).map(({ quote }) => amountOf(quote.total));

let shop;
let before;
beforeAll(async () => {
  const demo = await openDemo();
  shop = demo.shop;
  await shop.shopping.add((await shop.browsing.scan('HOME-010'))[0].product);
  before = await whatAShopperSees(shop);
  await Promise.all([addSampleHistory(demo.rowStore, clock), addSampleHistory(demo.rowStore, clock)]);
}, 120_000);

test('two tabs add it once, over the sixty days before today, and the books agree', async () => {
  const { report, tables } = await new Reports(await shop.salesContext()).between('2026-01-01', '2026-03-10');
  expect(tables.days.slice().map(({ label }) => label)).toHaveLength(60);
  expect(tables.days.slice(-1)[0].label).toBe('2026-03-09');
  expect(report.figure('total').refundedCount).toBeGreaterThan(2);
  expect(report.figure('recurring').soldCount).toBeGreaterThan(0);
  const days = await new CashDrawer(shop.context.store).closedDays();
  expect(days.map(({ state }) => Boolean(state.counted))).toEqual([...Array(7).fill(true), false]);
  expect(await shop.audit()).toEqual({ problems: [] });
});

test('the storefront is as it was', async () => {
  expect(await whatAShopperSees(shop)).toEqual(before);
});

test('every buyer is plainly a sample', async () => {
  for (const { progress } of await shop.orders()) {
    expect(progress.buyer.name).toMatch(/^Sample /);
    expect(progress.buyer.email ?? '@example.com').toMatch(/@example\.com$/);
  }
});

test('a sale made meanwhile is kept, and the history is the same one', { timeout: 120_000 }, async () => {
  const other = await openDemo();
  const adding = addSampleHistory(other.rowStore, clock);
  const mine = await buy(other.shop, { 'HOME-010': 1 });
  await adding;
  expect(await totalsOf(other.shop)).toEqual([amountOf(mine.quote.total), ...(await totalsOf(shop))]);
  await other.shop.refund(mine.id, items({ 'HOME-010': 1 }));
  expect(await other.shop.audit()).toEqual({ problems: [] });
});

test('a demo whose sample products are gone gets none', async () => {
  const emptied = await openDemo({ empty: true });
  await addSampleHistory(emptied.rowStore, clock);
  expect(await emptied.shop.orders()).toEqual([]);
});
