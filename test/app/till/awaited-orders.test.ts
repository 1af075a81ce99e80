import { expect, test } from 'vitest';
import { OrderDesk } from '../../../src/app/office/order-desk.ts';
import { AwaitedOrders } from '../../../src/app/till/awaited-orders.ts';
import { CashDrawer } from '../../../src/app/till/cash-drawer.ts';
import { changeFor } from '../../../src/app/till/till-payments.ts';
import { amountOf, buy, CASH, items } from '../../support/shops.ts';
import { openStall } from './stall.ts';

async function orderedTwoMugs(method = 'on-collection') {
  const { shop, store, payments } = await openStall();
  const drawer = new CashDrawer(store);
  await drawer.open('50');
  return {
    ...{ shop, payments, awaited: new AwaitedOrders(shop.context), desk: new OrderDesk(await shop.salesContext()) },
    order: await buy(shop, { MUG: 2 }, { handover: 'collect', payment: { method } }),
    inDrawer: async () => amountOf((await drawer.current()).expected),
  };
}

test('an order to be paid on collection waits, and the till takes its money in parts', async () => {
  const { shop, order, awaited, desk, inDrawer } = await orderedTwoMugs();
  expect([order.status, order.invoice, await inDrawer()]).toEqual(['pending', undefined, '50.00']);
  await expect(desk.markPaymentReceived(order.id)).rejects.toThrow('Take its payment');

  const partlyPaid = await awaited.take((await awaited.list())[0], { ...CASH, tendered: '20' }, '15');
  expect([partlyPaid.status, amountOf(partlyPaid.amountDue), await inDrawer()]).toEqual(['pending', '25.00', '65.00']);
  expect(await shop.audit()).toEqual({ problems: [] });

  const paid = await awaited.take(partlyPaid, { method: 'card-reader' });
  expect(paid.payments.map(({ label, amount }) => `${label} ${amount}`)).toEqual(['Cash $15.00', 'Card reader $25.00']);
  expect([paid.status, paid.invoice.number, amountOf(changeFor(paid))]).toEqual(['fulfilled', 1, '5.00']);
  expect(await awaited.list()).toEqual([]);

  await shop.refund(order.id, items({ MUG: 2 }));
  expect(await inDrawer()).toBe('50.00');
  expect(await shop.audit()).toEqual({ problems: [] });
});

test.each([undefined, '10'])('two taps on one screen take one payment (part: %s)', async (share) => {
  const { order, awaited, inDrawer } = await orderedTwoMugs();
  const outcomes = await Promise.allSettled([awaited.take(order, CASH, share), awaited.take(order, CASH, share)]);
  expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected']);
  expect(await inDrawer()).toBe(share ? '60.00' : '90.00');
});

test('cancelling after a part hands that part back', async () => {
  const { shop, order, awaited, desk, inDrawer } = await orderedTwoMugs();
  await awaited.take(order, CASH, '15');
  await desk.cancel(order.id);
  expect([await inDrawer(), await shop.stockOf('MUG')]).toEqual(['50.00', 3]);
  await expect(awaited.take(order, CASH)).rejects.toThrow('have just changed');
});

test('an order that its buyer calls off says so, and nobody hears that a payment failed', async () => {
  const { shop, order, desk } = await orderedTwoMugs();
  expect((await desk.cancelUnpaid(order.id)).progress.history.at(-1).text).toBe('Cancelled by the buyer');
  await shop.catchUp();
  const messages = await shop.context.store.read((books) => books.messages.all());
  expect(new Set(messages.map(({ subject }) => subject))).toEqual(new Set([`Thank you for your order ${order.id}`]));
});

test('cash can stand in for a transfer, and the goods are still to be collected', async () => {
  const { order, awaited } = await orderedTwoMugs('bank-transfer');
  await expect(awaited.take(order, { method: 'wallet' })).rejects.toMatchObject({ field: 'payment' });
  expect(await awaited.take(order, CASH)).toMatchObject({ status: 'paid', payments: [{ method: 'cash' }] });
});

test('a payment that may still arrive at a provider is not taken at the till', async () => {
  const { order, awaited } = await orderedTwoMugs('crypto');
  expect(await awaited.list()).toEqual([]);
  await expect(awaited.take(order, CASH)).rejects.toThrow('no payment that the till can take');
});

test('the till itself does not offer paying on collection', async () => {
  const { payments } = await orderedTwoMugs();
  expect((await payments.methods()).map(({ name }) => name)).not.toContain('on-collection');
});
