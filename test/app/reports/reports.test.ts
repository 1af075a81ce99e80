import { expect, test } from 'vitest';
import { csvRowsOf, Reports } from '../../../src/app/reports/reports.ts';
import { MemoryRowStore } from '../../../src/storage/memory-row-store.ts';
import { amountOf, buy, card, CASH, items, shopWith, testClock } from '../../support/shops.ts';

const PRODUCTS = [
  { sku: 'MUG', name: 'Mug', category: 'Kitchen', price: '20.00' },
  { sku: 'PDF', name: 'Pattern', category: 'Paper', type: 'digital', price: '10.00' },
  { sku: 'CLUB', name: 'Club', type: 'subscription', price: '10.00', billingCycle: 'monthly' },
  { sku: 'YEAR', name: 'Year', type: 'subscription', price: '9.99', billingCycle: 'annual' },
];

const between = async (shop, from, to = from) => new Reports(await shop.salesContext()).between(from, to);
const plain = (table) => csvRowsOf(table).map((row) => row.map((cell) => cell.amount ?? cell.code ?? cell));
const sell = (shop, quantities, more) =>
  shop.checkout({ channel: 'till', items: items(quantities), payment: CASH, ...more });

test('every report adds up to the same takings, and a refund counts on its own day', async () => {
  const clock = testClock('2026-03-10T12:00:00Z');
  const shop = await shopWith(PRODUCTS, { clock });
  const first = await sell(shop, { MUG: 2 }, { discount: { percentage: '25' } }); // 30.00 and 2.40 tax
  await buy(shop, { MUG: 1, PDF: 1 }, { payment: card() }); // 30.00, 1.60 and 0.50 tax, 5.99 shipping
  clock.set('2026-03-12T12:00:00Z');
  await shop.refund(first.id, items({ MUG: 1 }));

  const { report, tables } = await between(shop, '2026-03-10', '2026-03-12');
  expect(report.overTime.map(({ net }) => amountOf(net))).toEqual(['70.49', '0.00', '-16.20']);
  expect(plain(tables.days)).toEqual([
    ['2026-03-10', 2, '70.49', '0.00', '70.49'],
    ['2026-03-12', 0, '0.00', '16.20', '-16.20'],
  ]);
  expect(plain(tables.products)).toEqual([
    ['Mug', 'MUG', 3, 1, '54.00', '16.20', '37.80'],
    ['Pattern', 'PDF', 1, 0, '10.50', '0.00', '10.50'],
  ]);
  expect(plain(tables.categories).map((row) => [row[0], row.at(-1)])).toEqual([
    ['Kitchen', '37.80'],
    ['Paper', '10.50'],
  ]);
  expect(plain(tables.methods)).toEqual([
    ['Card (simulated)', 1, '38.09', '0.00', '38.09'],
    ['Cash', 1, '32.40', '16.20', '16.20'],
  ]);
  expect(plain(tables.tax)).toEqual([
    ['8%', '35.00', '4.00', '1.20', '2.80'],
    ['5%', '10.00', '0.50', '0.00', '0.50'],
  ]);
  expect(plain(tables.totals).map(([, amount]) => amount)).toEqual(
    '70.00 10.00 4.50 5.99 70.49 16.20 54.29 1.10 38.09'.split(' '),
  );
});

test('tax that is inside the prices is not added again', async () => {
  const shop = await shopWith(PRODUCTS, { settings: { pricesIncludeTax: true, taxRate: '25' } });
  await sell(shop, { MUG: 1 });
  const { tables } = await between(shop, '2026-03-10');
  expect(Object.fromEntries(plain(tables.totals))).toMatchObject({ 'Plus tax added': '0.00', Invoiced: '20.00' });
  expect(plain(tables.tax)).toEqual([['25%', '16.00', '4.00', '0.00', '4.00']]);
});

test("days are the shop's own", async () => {
  const clock = testClock('2026-03-10T23:30:00Z');
  const shop = await shopWith(PRODUCTS, { clock, settings: { timeZone: 'Asia/Tokyo' } });
  await sell(shop, { MUG: 1 });
  expect((await between(shop, '2026-03-10')).report.isEmpty).toBe(true);
  expect((await between(shop, '2026-03-11')).report.isEmpty).toBe(false);
});

test('custom amounts share one row, whatever each was called', async () => {
  const shop = await shopWith(PRODUCTS, { settings: { taxRate: '0' } });
  for (const name of ['Repair', 'Gift wrap']) await sell(shop, {}, { customAmounts: [{ name, amount: '3.00' }] });
  const { tables } = await between(shop, '2026-03-10');
  expect(plain(tables.products)).toEqual([['Custom amounts', '', 2, 0, '6.00', '0.00', '6.00']]);
});

test('recurring revenue counts renewals, and a year as twelve months', async () => {
  const clock = testClock('2026-03-10T12:00:00Z');
  const shop = await shopWith(PRODUCTS, { clock });
  await buy(shop, { CLUB: 1, YEAR: 1 }, { payment: card() });
  clock.set('2026-04-10T12:00:00Z');
  await shop.catchUp();
  const { tables } = await between(shop, '2026-04-01', '2026-04-30');
  expect(plain(tables.recurring).slice(0, 2)).toEqual([
    ['Renewals in these days, net', 1, '10.80'],
    ['Active now, a month', 2, '17.49'],
  ]);
  expect(plain(tables.products)[0][0]).toBe('Club');
});

test('a report needs no order', async () => {
  const rowStore = new MemoryRowStore();
  const shop = await shopWith(PRODUCTS, { rowStore });
  await sell(shop, { MUG: 1 });
  await rowStore.transact('write', (rows) => rows.clear('orders'));
  expect(amountOf((await between(shop, '2026-01-01', '2026-12-31')).report.figure('total').net)).toBe('21.60');
});

test('a day too busy for one stored part is still one day in its report', async () => {
  const [rowStore, clock] = [new MemoryRowStore(), testClock('2026-03-10T12:00:00Z')];
  const products = Array.from({ length: 130 }, (_, at) => ({ sku: `P-${at}`, price: '1.00' }));
  const shop = await shopWith(products, { rowStore, clock, settings: { taxRate: '0' } });
  for (const { sku } of products) await sell(shop, { [sku]: 1, 'P-0': 1 });
  clock.set('2026-03-11T12:00:00Z');
  await sell(shop, { 'P-0': 1 });

  expect(await rowStore.transact('read', (rows) => rows.count('summaries'))).toBeGreaterThan(3);
  const { report, tables } = await between(shop, '2026-03-10');
  expect(plain(tables.days)).toEqual([['2026-03-10', 130, '259.00', '0.00', '259.00']]);
  expect([report.by('product').size, report.of('product', 'P-0').soldCount]).toEqual([130, 130]);
  expect(await shop.audit()).toEqual({ problems: [] });
});
