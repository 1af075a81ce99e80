import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { Reports } from '../../../src/app/reports/reports.ts';
import { recordsOf } from '../../files/support/reading.ts';
import { buy, card, CASH, DECLINED, items, testClock } from '../../support/shops.ts';
import { shopFrom } from './support.ts';

const CATALOG = readFileSync(new URL('../../cases/bundle-tax.csv', import.meta.url), 'utf8');
const centsOf = (amount) => Math.round(Number(amount) * 100);
const sumOf = (rows, column) => rows.reduce((sum, row) => sum + centsOf(row[column]), 0);
const netOf = ({ net }) => centsOf(net.toJSON().amount);
let shop;
const fileOf = async (name) => recordsOf(await (await (await shop.context.transfer()).export(name)).blob.text());

beforeAll(async () => {
  const clock = testClock('2026-11-20T12:00:00Z');
  shop = await shopFrom(CATALOG, { clock, settings: { taxShipping: true } });
  const split = await buy(shop, { MIXED: 3, TEA: 1 }, { payment: [{ ...CASH, amount: '10.00' }, card()] });
  await buy(shop, { MUG: 1 }, { payment: DECLINED }).catch(() => undefined);
  await buy(shop, { MUG: 1 }, { payment: { method: 'bank-transfer' } });
  await shop.updateSettings({ pricesIncludeTax: true, taxShipping: false });
  const whole = await buy(shop, { SAME: 1 }, { discount: { percentage: '15' } });

  clock.set('2026-12-02T12:00:00Z');
  await buy(shop, { BOOK: 2 });
  await shop.refund(split.id, items({ MIXED: 1 }), { shipping: true });
  await shop.refund(split.id, items({ MIXED: 1, TEA: 1 }), { to: 'cash' });
  await shop.refund(whole.id, items({ SAME: 1 }), { shipping: true });
});

test.each([
  ['2026-11', '2026-11-30'],
  ['2026-12', '2026-12-31'],
])('the rows dated %s add up to that month’s report, in every file', async (month, lastDay) => {
  const { report } = await new Reports(await shop.salesContext()).between(`${month}-01`, lastDay);
  const rowsOf = async (name) => (await fileOf(name)).filter((row) => row.Date.startsWith(month));
  const [orders, lines, payments] = [
    await rowsOf('orders'),
    await rowsOf('order-lines'),
    await rowsOf('order-payments'),
  ];

  for (const figure of ['Subtotal', 'Discount', 'Shipping', 'Tax', 'Total', 'Fees']) {
    expect([figure, sumOf(orders, figure)]).toEqual([figure, netOf(report.figure(figure.toLowerCase()))]);
  }
  expect(sumOf(lines, 'Total')).toBe(netOf(report.figure('total')));
  for (const rate of ['7', '19']) {
    const atRate = lines.filter((row) => row['Tax rate (%)'] === rate);
    expect(sumOf(atRate, 'Tax')).toBe(netOf(report.of('tax', rate)));
    expect(sumOf(atRate, 'Before tax')).toBe(netOf(report.of('taxable', rate)));
  }
  const bundles = lines.filter(({ SKU }) => SKU === 'MIXED');
  const { soldCount, refundedCount } = report.of('product', 'MIXED');
  expect(sumOf(bundles, 'Quantity')).toBe(centsOf(soldCount - refundedCount));
  for (const method of ['cash', 'card']) {
    expect(
      sumOf(
        payments.filter(({ Method }) => Method === method),
        'Amount',
      ),
    ).toBe(netOf(report.of('method', method)));
  }
});

test('a credit note has its own row and date, and an order with no invoice has no total', async () => {
  const rows = (await fileOf('orders')).map((row) => [row.Date, row.Type, row['Credit note'], Math.sign(row.Total)]);
  expect(rows).toEqual([
    ['2026-11-20', 'Invoice', '', 1],
    ['2026-11-20', 'Not invoiced', '', 0],
    ['2026-11-20', 'Not invoiced', '', 0],
    ['2026-11-20', 'Invoice', '', 1],
    ['2026-12-02', 'Credit note', 'CN-000001', -1],
    ['2026-12-02', 'Credit note', 'CN-000002', -1],
    ['2026-12-02', 'Credit note', 'CN-000003', -1],
    ['2026-12-02', 'Invoice', '', 1],
  ]);
});

test('a change of time zone moves no order to another day', async () => {
  await shop.updateSettings({ timeZone: 'Pacific/Kiritimati' });
  expect((await fileOf('orders'))[0]).toMatchObject({ Date: '2026-11-20', Placed: '2026-11-20' });
});
