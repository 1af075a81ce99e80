import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { Reports } from '../../../src/app/reports/reports.ts';
import { assembleTransfer } from '../../../src/composition/transfer.ts';
import { recordsOf } from '../../files/support/reading.ts';
import { ADDRESS, card, CASH, items, orderOf, shopWith, testClock } from '../../support/shops.ts';

const PRODUCTS = [
  { sku: 'MUG', name: '=Mug', price: '11.93' },
  { sku: 'BOOK', price: '7.49', taxRate: '7', cost: '3.00' },
  { sku: 'BEANS', price: '28.90', taxRate: '0', soldBy: 'kg' },
  { sku: 'SWEET', price: '0.02' },
  { sku: 'SET', type: 'bundle', bundleItems: items({ MUG: 1, BOOK: 2 }) },
];
const QUARTER = ['2026-04-01', '2026-06-30'];
/** In Auckland, the second and the third of these fall inside the quarter. */
const TIMES = ['2026-03-31T10:00:00Z', '2026-03-31T12:00:00Z', '2026-06-30T11:00:00Z', '2026-06-30T13:00:00Z'];

const cents = (amount) => Math.round(Number(amount) * 100) + 0;
const sum = (rows, column) => rows.reduce((total, row) => total + cents(row[column]), 0);
const netOf = ({ net }) => cents(net.toJSON().amount);

async function filesOf(shop, from, to) {
  const { blob } = await (await shop.context.transfer()).export({ from, to });
  const files = Object.entries(unzipSync(new Uint8Array(await blob.arrayBuffer())));
  return Object.fromEntries(files.map(([name, bytes]) => [name.replace('.csv', ''), recordsOf(strFromU8(bytes))]));
}

const openShop = (settings, clock) =>
  shopWith(PRODUCTS, { settings, clock, transfer: async (context) => assembleTransfer(context) });

const item = fc.oneof(
  fc.record({ sku: fc.constantFrom('MUG', 'BOOK', 'SWEET', 'SET'), quantity: fc.integer({ min: 1, max: 9 }) }),
  fc.integer({ min: 1, max: 1999 }).map((grams) => ({ sku: 'BEANS', quantity: 1, measure: (grams / 1000).toFixed(3) })),
);
const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const step = fc.record({
  deed: fc.constantFrom('sell', 'sell', 'ship', 'refund', 'refund', 'exchange'),
  items: fc.array(item, { minLength: 1, maxLength: 3 }),
  payment: fc.constantFrom(CASH, CASH, card(), { method: 'card-reader' }, { method: 'bank-transfer' }),
  tip: sometimes(fc.constantFrom('0.33', '2.00')),
  discount: sometimes(fc.constantFrom({ percentage: '15' }, { percentage: '60' })),
  exempt: fc.constantFrom(undefined, undefined, undefined, { reason: 'Export' }),
  pick: fc.nat(),
});
const settings = fc.record({
  timeZone: fc.constant('Pacific/Auckland'),
  taxRate: fc.constantFrom('19', '25.5'),
  pricesIncludeTax: fc.boolean(),
  taxShipping: fc.boolean(),
  cashRounding: fc.constantFrom('', '0.05', '0.10'),
});

async function take(shop, { deed, items, payment, tip, discount, exempt, pick }) {
  const sale = { channel: 'till', items, payment, tip, discount, exempt };
  if (deed === 'ship') return shop.checkout({ items, payment, email: 'buyer@example.com', address: ADDRESS });
  const refundable = (await shop.orders()).filter((order) => order.canRefund && order.linesLeft.length > 0);
  const order = refundable[pick % refundable.length];
  if (deed === 'sell' || !order) return shop.checkout(sale);
  const lines = [{ line: order.linesLeft[pick % order.linesLeft.length].line, quantity: 1 }];
  if (deed === 'refund') return shop.refund(order.id, lines, { shipping: pick % 2 === 0, to: 'cash' });
  return shop.checkout({ ...sale, payment: CASH, exchange: { orderId: order.id, lines, to: 'cash' } });
}

function expectAgreement(files, report) {
  const { sales, refunds, payments, lines, summary, 'tax-by-rate': rates } = files;
  const documents = [...sales, ...refunds];
  const figure = (name) => summary.find((row) => row.Figure === name);

  for (const row of documents) {
    const isOwn = (other) =>
      row.Invoice
        ? other.Invoice === row.Invoice && !other['Credit note']
        : other['Credit note'] === row['Credit note'];
    expect(cents(row['Before tax']) + cents(row.Tax)).toBe(cents(row.Total));
    expect(cents(row.Total) + cents(row.Tip) + cents(row.Rounding)).toBe(cents(row.Payments));
    expect(sum(payments.filter(isOwn), 'Amount')).toBe(cents(row.Payments));
    expect(sum(lines.filter(isOwn), 'Total')).toBe(cents(row.Total));
  }
  for (const column of ['Before tax', 'Tax', 'Total']) {
    const name = column.toLowerCase();
    const expected = [sum(sales, column), sum(refunds, column), sum(lines, column)];
    expect(['Sales', 'Refunds', 'Net'].map((side) => cents(figure(column)[side]))).toEqual(expected);
    expect(['Sales', 'Refunds', 'Net'].map((side) => sum(rates, `${side} ${name}`))).toEqual(expected);
  }
  expect(
    sum(
      summary.filter((row) => row.Figure.startsWith('By ')),
      'Net',
    ),
  ).toBe(sum(payments, 'Amount'));
  expect(
    sum(
      payments.filter(({ Method }) => Method === 'exchange'),
      'Amount',
    ),
  ).toBe(0);

  // The report comes from the daily summaries, which the files never read.
  expect([sales.length, refunds.length]).toEqual([
    report.figure('total').soldCount,
    report.figure('total').refundedCount,
  ]);
  expect(['Total', 'Tax', 'Rounding', 'Tip', 'Payments'].map((name) => cents(figure(name).Net))).toEqual(
    [
      report.figure('total'),
      report.figure('tax'),
      report.figure('rounding'),
      report.sumOf('tip'),
      report.sumOf('method'),
    ].map(netOf),
  );
}

test('a quarter’s files agree with each other and with its report, to the cent', async () => {
  const days = fc.array(fc.array(step, { minLength: 1, maxLength: 4 }), { minLength: 4, maxLength: 4 });
  const holds = async (given, steps) => {
    const clock = testClock(TIMES[0]);
    const shop = await openShop(given, clock);
    for (const [day, time] of TIMES.entries()) {
      clock.set(time);
      for (const one of steps[day]) await take(shop, one);
    }
    const { report } = await new Reports(await shop.salesContext()).between(...QUARTER);
    expectAgreement(await filesOf(shop, ...QUARTER), report);
  };
  await fc.assert(fc.asyncProperty(settings, days, holds), { seed: 17, numRuns: 25 });
});

test('they agree where one sweet’s refund holds more tax than money', async () => {
  const shop = await openShop({ taxRate: '25.5', pricesIncludeTax: true }, testClock(TIMES[2]));
  const sold = await shop.checkout({
    channel: 'till',
    items: items({ SWEET: 9 }),
    discount: { percentage: '80' },
    payment: CASH,
  });
  for (let unit = 0; unit < 9; unit++) await shop.refund(sold.id, items({ SWEET: 1 }));
  expect((await orderOf(shop, sold)).refunds.some(({ lines: [line] }) => line.tax.isGreaterThan(line.amount))).toBe(
    true,
  );
  const { report } = await new Reports(await shop.salesContext()).between(...QUARTER);
  expectAgreement(await filesOf(shop, ...QUARTER), report);
});

test('exempt sales stand apart from those at 0%, and a name stays text', async () => {
  const shop = await openShop({ taxRate: '20' }, testClock(TIMES[2]));
  const sell = (bought, more) => shop.checkout({ channel: 'till', items: bought, payment: CASH, ...more });
  await sell([...items({ MUG: 1 }), { sku: 'BEANS', quantity: 1, measure: '0.255', note: 'Ground' }]);
  await sell(items({ BOOK: 1 }), { exempt: { reason: 'Export' } });

  const { lines, 'tax-by-rate': rates } = await filesOf(shop, ...QUARTER);
  expect(rates.map((row) => [row.Rate, row['Net before tax'], row['Net tax'], row['Net total']])).toEqual([
    ['0%', '7.37', '0.00', '7.37'],
    ['20%', '11.93', '2.39', '14.32'],
    ['Exempt', '7.49', '0.00', '7.49'],
  ]);
  expect(lines).toMatchObject([
    { Name: "'=Mug" },
    { Measure: '0.255', Unit: 'kg', Note: 'Ground' },
    { Cost: '3.00', Exemption: 'Export' },
  ]);
});
