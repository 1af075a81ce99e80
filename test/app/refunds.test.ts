import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Refunds } from '../../src/app/checkout/refunds.ts';
import { OrderDesk } from '../../src/app/office/order-desk.ts';
import { shippingLeft } from '../../src/domain/orders/refund.ts';
import { Money } from '../../src/domain/vitrine.ts';
import { usd } from '../support/domain.ts';
import { buy, card, CASH, customerOf, giveCustomer, items, orderOf, shopWith } from '../support/shops.ts';

const NO_EXTRAS = { taxRate: '0', shippingBase: '0', shippingPerFurtherUnit: '0' };

async function sold(products, quantities, { settings, percentage, ...request } = {}) {
  const shop = await shopWith(products, { settings: { ...NO_EXTRAS, ...settings } });
  if (percentage) await shop.addDiscount({ code: 'OFF', percentage, maxUses: 1 });
  await giveCustomer(shop, { credit: '30.00', points: request.points });
  const order = await buy(shop, quantities, { code: percentage && 'OFF', ...request });
  const refund = (lines, options) => shop.refund(order.id, items(lines), options);
  return { shop, order, refund };
}

test('of 150.00 and 60.00 with 20% off, returning the first refunds 120.00', async () => {
  const { refund } = await sold(
    [
      { sku: 'A', price: '150' },
      { sku: 'B', price: '60' },
    ],
    { A: 1, B: 1 },
    { percentage: '20' },
  );
  expect((await refund({ A: 1 })).amount).toEqual(usd('120.00'));
});

test.each([[[10]], [Array(10).fill(1)], [[3, 3, 4]]])(
  'ten at 23.90, tax included, 25%% off, return 179.25 as %j',
  async (steps) => {
    const settings = { taxRate: '20', pricesIncludeTax: true };
    const { refund } = await sold([{ sku: 'A', price: '23.90' }], { A: 10 }, { percentage: '25', settings });
    const amounts = [];
    for (const quantity of steps) amounts.push((await refund({ A: quantity })).amount);
    expect(Money.sum(amounts, 'USD')).toEqual(usd('179.25'));
    await expect(refund({ A: 1 })).rejects.toThrow('Only 0 of A');
  },
);

test('refunding everything, in any steps, returns exactly what each method paid', async () => {
  const line = fc.record({ cents: fc.integer({ min: 100, max: 99_999 }), quantity: fc.integer({ min: 1, max: 4 }) });
  const inputs = [fc.array(line, { minLength: 1, maxLength: 3 }), fc.integer({ min: 1, max: 90 }), fc.boolean()];
  const property = fc.asyncProperty(...inputs, async (lines, percentage, pricesIncludeTax) => {
    const products = lines.map(({ cents }, i) => ({ sku: `P${i}`, price: (cents / 100).toFixed(2) }));
    const quantities = Object.fromEntries(lines.map(({ quantity }, i) => [`P${i}`, quantity]));
    const settings = { taxRate: '8.25', pricesIncludeTax, shippingBase: '5.99' };
    const payment = [{ method: 'store-credit', amount: '3.33' }, card()];
    const { shop, order, refund } = await sold(products, quantities, { percentage, settings, payment, points: 7 });

    const parts = (await refund({}, { shipping: true })).parts.slice();
    for (const [sku, quantity] of Object.entries(quantities)) {
      for (let i = 0; i < quantity; i += 1) parts.push(...(await refund({ [sku]: 1 })).parts);
    }
    for (const { key, amount } of order.payments) {
      const back = parts.filter(({ paymentKey }) => paymentKey === key).map((part) => part.amount);
      expect(Money.sum(back, 'USD')).toEqual(amount);
    }
    const { credit, points } = await customerOf(shop);
    expect([credit.balance, points.earned, await shop.audit()]).toEqual([usd('30.00'), 7, { problems: [] }]);
  });
  await fc.assert(property, { seed: 3, numRuns: 25 });
});

test('a refund takes back the points that its money earned, and returns those spent in proportion', async () => {
  const { shop, refund } = await sold([{ sku: 'A', price: '50' }], { A: 4 }, { points: 400 });
  expect((await customerOf(shop)).points.balance).toBe(196);
  await refund({ A: 1 });
  const { points } = await customerOf(shop);
  expect([points.balance, points.earned]).toEqual([196 - 49 + 100, 400 + 147]);
});

test('points that are already spent are not taken below zero', async () => {
  const { shop, refund } = await sold(
    [
      { sku: 'A', price: '200' },
      { sku: 'B', price: '2' },
    ],
    { A: 1 },
  );
  await buy(shop, { B: 1 }, { points: 200 });
  await refund({ A: 1 });
  const { points } = await customerOf(shop);
  expect([points.balance, points.earned]).toEqual([0, 0]);
});

test('stock and shipping come back only when asked, and credit notes count up', async () => {
  const { shop, order, refund } = await sold(
    [{ sku: 'A', price: '10', stock: 5 }],
    { A: 3 },
    { settings: { shippingBase: '4' } },
  );
  expect([(await refund({ A: 1 })).amount, await shop.stockOf('A')]).toEqual([usd('10'), 2]);
  const second = await refund({ A: 1 }, { restock: true, shipping: true });
  expect([second.amount, second.creditNote.number, await shop.stockOf('A')]).toEqual([usd('14'), 2, 3]);
  expect((await refund({ A: 1 }, { shipping: true })).amount).toEqual(usd('10'));
  expect(await orderOf(shop, order)).toMatchObject({ status: 'paid', refundStatus: 'full', canShip: false });
});

test('cancelling refunds what is left with the shipping, restocks it and frees the code', async () => {
  const request = { percentage: '50', settings: { shippingBase: '4' } };
  const { shop, order, refund } = await sold([{ sku: 'A', price: '10', stock: 2 }], { A: 2 }, request);
  await refund({ A: 1 });
  const cancelled = await new OrderDesk(await shop.salesContext()).cancel(order.id);
  expect([cancelled.status, cancelled.refunded, await shop.stockOf('A')]).toEqual(['cancelled', usd('14'), 1]);
  expect((await buy(shop, { A: 1 }, { code: 'OFF' })).totals.discount).toEqual(usd('5'));
});

test.each([
  [[], 'Choose something'],
  [undefined, 'as a list'],
  [items({ B: 1 }), 'not on this order'],
  [items({ A: 0 }), 'whole number'],
  [items({ A: -1 }), 'whole number'],
  [[...items({ A: 1 }), ...items({ a: 2 })], 'Only 2 of A'],
])('a refund of %j is refused', async (lines, reason) => {
  const { shop, order } = await sold([{ sku: 'A', price: '10' }], { A: 2 }, { payment: CASH });
  await expect(shop.refund(order.id, lines)).rejects.toThrow(reason);
  expect((await orderOf(shop, order)).refunds).toEqual([]);
});

test('an order that is not paid cannot be refunded', async () => {
  const { refund } = await sold([{ sku: 'A', price: '10' }], { A: 1 }, { payment: { method: 'bank-transfer' } });
  await expect(refund({ A: 1 })).rejects.toThrow('is pending, so it cannot be refunded');
});

test('an order that ships just as it is being cancelled is not refunded', async () => {
  const { shop, order } = await sold([{ sku: 'A', price: '10' }], { A: 1 });
  const context = await shop.salesContext();
  await new OrderDesk(context).ship(order.id);
  await expect(new Refunds(context).start(order.id, { lines: items({ A: 1 }) }, true)).rejects.toThrow(
    'cannot be cancelled',
  );
  expect((await orderOf(shop, order)).refunds).toEqual([]);
});

test('an order can be refunded until its goods and its shipping have all gone back', async () => {
  const { shop, order, refund } = await sold(
    [{ sku: 'A', price: '10' }],
    { A: 1 },
    { settings: { shippingBase: '4' } },
  );
  await refund({ A: 1 });
  const partly = await orderOf(shop, order);
  expect([partly.canRefund, shippingLeft(partly)]).toEqual([true, usd('4.00')]);
  await refund({}, { shipping: true });
  const wholly = await orderOf(shop, order);
  expect([wholly.canRefund, shippingLeft(wholly)]).toEqual([false, usd('0.00')]);
});
