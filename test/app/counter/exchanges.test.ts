import { expect, test } from 'vitest';
import { OrderDesk } from '../../../src/app/office/order-desk.ts';
import { AwaitedOrders } from '../../../src/app/till/awaited-orders.ts';
import { World } from '../../simulation/world.ts';
import { card, CASH, customerOf, DECLINED, giveCustomer, orderOf, stock } from '../../support/shops.ts';
import { counterShop, jsonOf, one, openDrawer, partsOf, READER, refusal, ring } from './counter-shop.ts';

const FIRST_LINE = [{ line: 0, quantity: 1 }];
const swap = (shop, { id }, sku, more = {}) =>
  ring(shop, [one(sku)], { exchange: { orderId: id, lines: FIRST_LINE }, ...more });
const stockOfShirts = (shop) => Promise.all(['SMALL', 'LARGE'].map((sku) => shop.stockOf(sku)));
const refundsOf = async (shop, order) => (await orderOf(shop, order)).refunds;

test('a 20.00 shirt for a 25.00 one leaves 5.00 to pay', async () => {
  const shop = await counterShop();
  const inDrawer = await openDrawer(shop);
  const first = await ring(shop, [one('SMALL')], { email: 'buyer@example.com' });
  const second = await swap(shop, first, 'LARGE', { email: 'buyer@example.com' });

  expect(partsOf(second.payments)).toEqual(['exchange 20.00', 'cash 5.00']);
  expect(jsonOf(second)).toMatchObject({ totals: { total: { amount: '25.00' } }, collected: { amount: '5.00' } });
  expect(await refundsOf(shop, first)).toMatchObject([{ exchangedFor: second.id, creditNote: { number: 1 } }]);
  expect([await inDrawer(), await stockOfShirts(shop)]).toEqual(['25.00', [3, 2]]);
  expect((await customerOf(shop)).points.balance).toBe(25);
  expect(await shop.audit()).toEqual({ problems: [] });
});

test.each([
  [CASH, undefined, 'cash 5.00'],
  [card(), undefined, 'card 5.00'],
  [READER, 'cash', 'cash 5.00'],
])('a 25.00 shirt paid by %j, for a 20.00 one, hands 5.00 back', async (payment, to, handedBack) => {
  const shop = await counterShop();
  const first = await ring(shop, [one('LARGE')], { payment });
  const exchange = { orderId: first.id, lines: [one('LARGE')], to };
  const second = await ring(shop, [one('SMALL')], { exchange, payment: undefined });
  expect([partsOf(second.payments), jsonOf(second).collected.amount]).toEqual([['exchange 20.00'], '-5.00']);
  expect(partsOf((await refundsOf(shop, first))[0].parts)).toEqual(['exchange 20.00', handedBack]);
  expect(await shop.audit()).toEqual({ problems: [] });
});

test('only the difference is rounded, either way', async () => {
  const shop = await counterShop({ cashRounding: '0.05' });
  const inDrawer = await openDrawer(shop);
  const dish = await swap(shop, await ring(shop, [one('SMALL')]), 'DISH', { tip: '1.01' });
  expect(jsonOf(dish)).toMatchObject({ rounding: '0.02', collected: { amount: '16.25' } });
  const shirt = await swap(shop, dish, 'LARGE');
  expect(jsonOf(shirt)).toMatchObject({ rounding: '0.02', collected: { amount: '-10.20' } });
  expect(await inDrawer()).toBe('26.05');
  expect(await shop.audit()).toEqual({ problems: [] });
});

test('a declined card leaves the earlier order as it was, and the exchange can be tried again', async () => {
  const shop = await counterShop();
  const first = await ring(shop, [one('SMALL')]);
  await expect(swap(shop, first, 'LARGE', { payment: DECLINED })).rejects.toMatchObject({ name: 'PaymentFailed' });
  expect([await refundsOf(shop, first), await stockOfShirts(shop)]).toEqual([[], [2, 3]]);
  await swap(shop, first, 'LARGE');
  await expect(swap(shop, first, 'LARGE')).rejects.toThrow('Only 0 of Small shirt');
  expect(await shop.audit()).toEqual({ problems: [] });
});

test.each(['received', 'paid in person', 'cancelled'])(
  'a difference by transfer holds the goods until it is %s',
  async (end) => {
    const shop = await counterShop();
    const desk = new OrderDesk(await shop.salesContext());
    const first = await ring(shop, [one('SMALL')]);
    const second = await swap(shop, first, 'LARGE', { payment: { method: 'bank-transfer' } });
    expect(await refundsOf(shop, first)).toEqual([]);
    await expect(shop.refund(first.id, FIRST_LINE)).rejects.toThrow(`cancel ${second.id} first`);
    await expect(swap(shop, first, 'DISH')).rejects.toThrow(`cancel ${second.id} first`);

    if (end === 'received') await desk.markPaymentReceived(second.id);
    if (end === 'paid in person') await new AwaitedOrders(shop.context).take(second, CASH);
    if (end === 'cancelled') await desk.cancel(second.id);
    expect(await stockOfShirts(shop)).toEqual(end === 'cancelled' ? [2, 3] : [3, 2]);
    expect(await refundsOf(shop, first)).toHaveLength(end === 'cancelled' ? 0 : 1);
    expect(await shop.audit()).toEqual({ problems: [] });
  },
);

test('what returned goods paid for is refunded the way that they were paid for', async () => {
  const shop = await counterShop();
  await giveCustomer(shop, { credit: '20.00' });
  const buyer = { customerId: (await customerOf(shop)).id };
  const first = await ring(shop, [one('SMALL')], { ...buyer, payment: { method: 'store-credit' } });
  const second = await swap(shop, first, 'LARGE', buyer);
  expect(partsOf((await shop.refund(second.id, FIRST_LINE)).parts)).toEqual(['store-credit 20.00', 'cash 5.00']);

  const third = await swap(shop, await ring(shop, [one('SMALL')], { payment: card() }), 'LARGE');
  await expect(shop.refund(third.id, FIRST_LINE)).rejects.toMatchObject(refusal('to', 'Choose how'));
  expect(partsOf((await shop.refund(third.id, FIRST_LINE, { to: 'cash' })).parts)).toEqual(['cash 25.00']);
  expect(await shop.audit()).toEqual({ problems: [] });
});

test('nobody can pay with exchange credit by naming it', async () => {
  const payment = { method: 'exchange' };
  await expect(ring(await counterShop(), [one('SMALL')], { payment })).rejects.toThrow('no payment method');
});

test.each([
  ['SMALL', 'LARGE'],
  ['LARGE', 'SMALL'],
])(
  'wherever the tab dies, %s for %s has both papers or neither, and paying again makes it once',
  async (old, wanted) => {
    const outcomes = new Set();
    for (const kind of ['crash-before', 'crash-after']) {
      for (let at = 0; at < 9; at += 1) {
        const world = new World();
        const shop = world.openTab();
        await shop.updateSettings({ simulatedPayments: true, taxRate: '0' });
        await stock(shop, [
          { sku: 'SMALL', price: '20.00', stock: 3 },
          { sku: 'LARGE', price: '25.00', stock: 3 },
        ]);
        const first = await ring(shop, [one(old)], { payment: card() });
        const pay = (tab) => swap(tab, first, wanted, { payment: card(), idempotencyKey: 'swap' });
        const papers = async () => [
          (await refundsOf(shop, first)).length,
          (await shop.orders()).filter(({ invoice }) => invoice).length - 1,
        ];

        await pay(world.openTab({ fault: { kind, at } })).catch(() => undefined);
        outcomes.add(String(await papers()));
        await pay(shop);
        expect(await papers()).toEqual([1, 1]);
        expect(await shop.audit()).toEqual({ problems: [] });
      }
    }
    expect([...outcomes].sort()).toEqual(['0,0', '1,1']);
  },
);
