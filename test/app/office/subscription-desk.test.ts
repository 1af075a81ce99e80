import { expect, test } from 'vitest';
import { SettingsDesk } from '../../../src/app/office/settings-desk.ts';
import { SubscriptionDesk } from '../../../src/app/office/subscription-desk.ts';
import { buy, card, shopWith } from '../../support/shops.ts';

const PLANS = [
  { sku: 'CLUB', type: 'subscription', price: '5.00' },
  { sku: 'GYM', type: 'subscription', price: '9.00', trialDays: 14 },
];

test('the soonest due comes first, and a cancelled one goes last', async () => {
  const shop = await shopWith(PLANS);
  const desk = new SubscriptionDesk(shop.context.store);
  const listed = async (query) =>
    (await desk.list(query)).rows.map(({ subscription: one }) => `${one.plan.sku} ${one.status}`);
  expect(await desk.daysToNextEvent()).toBeUndefined();
  await buy(shop, { CLUB: 1, GYM: 1 }, { payment: card() });
  expect(await listed()).toEqual(['GYM trial', 'CLUB active']);
  expect(await desk.daysToNextEvent()).toBe(11);
  await desk.cancel((await desk.list()).rows[0].subscription.id);
  expect(await listed()).toEqual(['CLUB active', 'GYM cancelled']);
  expect(await listed({ status: 'active' })).toEqual(['CLUB active']);
});

test('a seller’s own shop keeps real time', async () => {
  const shop = await shopWith(PLANS, { kind: 'own' });
  await expect(new SettingsDesk(shop.context).moveClock(1)).rejects.toThrow(/real time/);
});
