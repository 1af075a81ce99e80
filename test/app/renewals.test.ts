import { expect, test } from 'vitest';
import { OrderDesk } from '../../src/app/office/order-desk.ts';
import { SettingsDesk } from '../../src/app/office/settings-desk.ts';
import { usd } from '../support/domain.ts';
import { buy, card, CASH, giveCustomer, items, shopWith, testClock } from '../support/shops.ts';

const PRODUCTS = [
  { sku: 'CLUB', name: 'Club', type: 'subscription', price: '10.00' },
  { sku: 'TRIAL', name: 'Trial', type: 'subscription', price: '10.00', trialDays: 14 },
  { sku: 'KIT', type: 'bundle', bundleItems: items({ TRIAL: 1 }) },
];

async function subscribed(start, { sku = 'CLUB', payment = card(), timeZone = 'UTC' } = {}) {
  const clock = testClock(start);
  const shop = await shopWith(PRODUCTS, { clock, settings: { timeZone } });
  await giveCustomer(shop, { credit: '11.00' });
  const order = await buy(shop, { [sku]: 1 }, { payment });
  const renewals = async () => (await shop.orders()).filter(({ terms }) => terms.channel === 'renewal');
  return {
    ...{ shop, order, renewals },
    openOn: (instant) => (clock.set(instant), shop.catchUp()),
    subscription: async () => (await shop.context.store.read((books) => books.subscriptions.all()))[0],
    periods: async () =>
      (await renewals()).filter(({ invoice }) => invoice).map(({ terms }) => terms.key.split('/')[1]),
  };
}

test.each([
  ['2026-10-31', '2027-04-01', ['2026-11-30', '2026-12-31', '2027-01-31', '2027-02-28', '2027-03-31']],
  ['2027-01-31', '2027-03-31', ['2027-02-28', '2027-03-31']],
  ['2028-01-30', '2028-03-29', ['2028-02-29']],
])('monthly from %s, opened again on %s, bills each period once', async (start, reopened, expected) => {
  const { shop, openOn, periods } = await subscribed(start);
  await Promise.all([openOn(reopened), openOn(reopened)]);
  expect(await periods()).toEqual(expected);
  expect(await shop.audit()).toEqual({ problems: [] });
});

test("the due day is the shop's own, across the change to summer time", async () => {
  const { openOn, periods } = await subscribed('2026-02-08T12:00:00-05:00', { timeZone: 'America/New_York' });
  await openOn('2026-03-07T23:59:00-05:00');
  expect(await periods()).toEqual([]);
  for (const instant of ['2026-03-08T00:00:00-05:00', '2026-03-08T03:30:00-04:00', '2026-04-07T23:59:00-04:00'])
    await openOn(instant);
  expect(await periods()).toEqual(['2026-03-08']);
});

test('a clock that jumps ahead, back and ahead again doubles nothing', async () => {
  const { openOn, periods } = await subscribed('2026-01-15');
  for (const day of ['2026-02-15', '2025-12-01', '2026-02-14', '2026-02-16']) await openOn(day);
  expect(await periods()).toEqual(['2026-02-15']);
});

test('a trial is free, warns before it ends, and is given once for each customer and plan', async () => {
  const { shop, order, openOn, renewals } = await subscribed('2026-03-01', { sku: 'TRIAL' });
  await openOn('2026-03-12');
  expect([order.totals.total, await renewals()]).toEqual([usd('0'), []]);
  expect((await shop.mailboxes.messages('guest'))[0].subject).toBe('Your trial of Trial ends on Mar 15, 2026');
  await openOn('2026-03-15');
  expect((await renewals())[0].totals.total).toEqual(usd('10.80'));
  expect((await buy(shop, { TRIAL: 1 }, { secondPlan: true })).totals.subtotal).toEqual(usd('10.00'));
  expect((await buy(shop, { TRIAL: 1 }, { email: 'other@example.com' })).totals.subtotal).toEqual(usd('0'));
});

test('a plan inside a bundle has no trial, and renews at its own price', async () => {
  const { order, openOn, renewals } = await subscribed('2026-03-01', { sku: 'KIT' });
  await openOn('2026-04-01');
  expect([order, ...(await renewals())].map(({ totals }) => totals.subtotal)).toEqual([usd('8.50'), usd('10.00')]);
});

test('a failed renewal is retried after 1, 3 and 7 days, and then ends', async () => {
  const { shop, openOn, renewals, subscription } = await subscribed('2026-03-01');
  shop.context.faults.gateway = 'decline';
  await openOn('2026-04-01');
  expect((await subscription()).status).toBe('past-due');
  for (let day = 2; day <= 20; day += 1) await openOn(`2026-04-${String(day).padStart(2, '0')}`);
  expect((await renewals()).map(({ terms }) => terms.day)).toEqual([
    '2026-04-01',
    '2026-04-02',
    '2026-04-04',
    '2026-04-08',
  ]);
  expect((await subscription()).status).toBe('ended');
});

test('a retry that succeeds keeps the billing day', async () => {
  const { shop, openOn, subscription } = await subscribed('2026-03-01', { payment: { method: 'store-credit' } });
  await openOn('2026-04-01');
  expect((await subscription()).status).toBe('past-due');
  await giveCustomer(shop, { credit: '20.00' });
  await openOn('2026-04-02');
  expect(await subscription()).toMatchObject({ status: 'active', dueOn: '2026-05-01' });
});

test('a plan paid in cash waits for the seller to take each renewal', async () => {
  const { shop, openOn, renewals, periods } = await subscribed('2026-03-01', { payment: CASH });
  await openOn('2026-04-01');
  const [due] = await renewals();
  expect(due.isAwaitingPayment).toBe(true);
  await new OrderDesk(await shop.salesContext()).markPaymentReceived(due.id);
  expect(await periods()).toEqual(['2026-04-01']);
});

test('cancelling keeps access to the end of the paid period', async () => {
  const { shop, openOn, renewals, subscription } = await subscribed('2026-03-01');
  await shop.context.store.change(async (books) => (await books.subscriptions.all())[0].cancel(books.now.day));
  const cancelled = await subscription();
  expect([cancelled.hasAccessOn('2026-03-31'), cancelled.hasAccessOn('2026-04-01')]).toEqual([true, false]);
  await openOn('2026-06-01');
  expect([(await subscription()).status, await renewals()]).toEqual(['ended', []]);
});

test('refunding a plan ends it', async () => {
  const { shop, order, subscription } = await subscribed('2026-03-01');
  await shop.refund(order.id, items({ CLUB: 1 }));
  expect((await subscription()).status).toBe('ended');
});

test("only a seller's own shop refuses to move its clock", async () => {
  const [demo, own] = [await shopWith([], { kind: 'demo' }), await shopWith([], { kind: 'own' })];
  await new SettingsDesk(demo.context).moveClock(30);
  expect((await demo.now()).day).toBe('2026-04-09');
  await expect(new SettingsDesk(own.context).moveClock(30)).rejects.toThrow('real time');
});
