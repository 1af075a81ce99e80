import { expect, test } from 'vitest';
import { csvRowsOf, Reports } from '../../../src/app/reports/reports.ts';
import { stockReport } from '../../../src/app/reports/stock-report.ts';
import { DateRange } from '../../../src/domain/reports/date-range.ts';
import { SalesReport } from '../../../src/domain/reports/sales-report.ts';
import { SalesSummary } from '../../../src/domain/reports/sales-summary.ts';
import { Order } from '../../../src/domain/orders/order.ts';
import { counterTables } from '../../../src/app/reports/counter-tables.ts';
import { amountOf, CASH, items, shopWith } from '../../support/shops.ts';

const DAY = '2026-03-10';
const PRODUCTS = [
  { sku: 'MUG', name: 'Mug', category: 'Pots', price: '12.00', cost: '4.00', stock: 10 },
  {
    sku: 'BEANS',
    name: 'Beans',
    category: 'Food',
    price: '28.90',
    cost: '14.00',
    taxRate: '0',
    soldBy: 'kg',
    stock: 5,
  },
  { sku: 'CARD', name: 'Card', category: 'Pots', price: '2.42', stock: 3 },
  { sku: 'GIFT', name: 'Gift mug', price: '15.00', cost: '5.00', stockPolicy: 'tracked', stockSku: 'MUG' },
];
const BEANS = { sku: 'BEANS', quantity: 1, measure: '0.255' };

const stall = (settings) => shopWith(PRODUCTS, { settings: { taxRate: '20', pricesIncludeTax: true, ...settings } });
const sell = (shop, bought, more) => shop.checkout({ channel: 'till', items: bought, payment: CASH, ...more });
const today = async (shop) => new Reports(await shop.salesContext()).between(DAY, DAY);
const plain = (table) => csvRowsOf(table).map((row) => row.map((cell) => cell.amount ?? cell.code ?? cell));
const titled = (tables) => Object.fromEntries(tables.map((table) => [table.title, plain(table)]));

function reportOn(orders) {
  const summary = new SalesSummary();
  for (const order of orders) summary.addSale(order);
  return new SalesReport(new DateRange(DAY, DAY), [[DAY, summary]], 'USD');
}

test('margin is after discounts and without tax, and lines with no cost are counted and left out', async () => {
  const shop = await stall();
  const mugs = await sell(shop, items({ MUG: 2 }), { discount: { percentage: '25' } }); // 18.00, so 15.00 without tax
  await sell(shop, [BEANS, ...items({ CARD: 3 })]); // 7.37, at a cost of 3.57
  await shop.refund(mugs.id, items({ MUG: 1 }));

  const { report, tables } = await today(shop);
  expect(plain(tables.margin)).toEqual([
    ['Beans', 'BEANS', '7.37', '3.57', '3.80'],
    ['Mug', 'MUG', '7.50', '4.00', '3.50'],
  ]);
  expect([amountOf(report.margin.margin), report.withoutCost]).toEqual(['7.30', { lines: 1, earlierSales: 0 }]);
  expect((await shop.audit()).problems).toEqual([]);
});

test('a sale from before costs were recorded is named as left out', async () => {
  const { terms, facts } = await sell(await stall(), items({ CARD: 1 }));
  const older = facts.map((fact) =>
    fact.invoice ? { ...fact, invoice: { ...fact.invoice, letterhead: undefined } } : fact,
  );
  expect(reportOn([new Order(terms, older)]).withoutCost).toEqual({ lines: 0, earlierSales: 1 });
});

test('tips and rounding lead from the takings to what was received', async () => {
  const shop = await stall({ cashRounding: '0.05' });
  const card = await sell(shop, items({ CARD: 1 }), { tip: '0.50' }); // 2.92 is paid with 2.90
  await sell(shop, [BEANS]); // 7.37 with 7.35
  await shop.refund(card.id, items({ CARD: 1 })); // 2.42 goes back as 2.40

  const { tables, extras } = await today(shop);
  expect(plain(tables.totals).slice(6, 10)).toEqual([
    ['Net takings', '7.37'],
    ['Plus tips', '0.50'],
    ['Plus cash rounding', '-0.02'],
    ['Received, net', '7.85'],
  ]);
  expect(plain(tables.methods)[0].at(-1)).toBe('7.85');
  expect(titled(extras)).toEqual({
    Tips: [['Everyone', 1, '0.50']],
    'Sold by measure': [['Beans', 'kg', 0.255, 0, '7.37']],
  });
});

test('a plain shop has no further tables, and one with people and devices is split by both', async () => {
  const shop = await stall();
  const unnamed = await sell(shop, items({ MUG: 1 }));
  expect((await today(shop)).extras).toEqual([]);

  const { terms, facts } = await sell(shop, items({ MUG: 2 }), { tip: '2.00' });
  const named = new Order({ ...terms, servedBy: { person: 'Helper', device: 'Stall phone' } }, facts);
  const rest = ['Not recorded', 1, '12.00', '0.00', '12.00'];
  expect(titled(counterTables(reportOn([unnamed, named])))).toEqual({
    Tips: [['Helper', 1, '2.00']],
    'Takings by person': [['Helper', 1, '24.00', '0.00', '24.00'], rest],
    'Takings by device': [['Stall phone', 1, '24.00', '0.00', '24.00'], rest],
  });
});

test('stock is valued at cost, a shared count once and a measure exactly', async () => {
  const shop = await stall();
  await sell(shop, [BEANS, ...items({ GIFT: 1 })]);
  const { atCost, withoutCost, table } = await stockReport(shop.context.store);
  expect(plain(table)).toEqual([
    ['Food', 1, 0, '66.43'], // 4.745 kg at 14.00
    ['Pots', 2, 1, '36.00'],
  ]);
  expect([amountOf(atCost), withoutCost]).toEqual(['102.43', 1]);
});

test.each([
  ['2026-01-01', '2026-01-01', '2026-03-31'],
  ['2026-05-31', '2026-04-01', '2026-06-30'],
  ['2026-12-31', '2026-10-01', '2026-12-31'],
])('the quarter of %s runs from %s to %s', (day, from, to) => {
  expect({ ...DateRange.quarterOf(day) }).toEqual({ from, to });
});
