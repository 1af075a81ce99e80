import { expect, test } from 'vitest';
import { buy, customerOf, items, shopWith } from '../support/shops.ts';

const PRODUCTS = [
  { sku: 'DESK', type: 'digital', price: '900.00', taxRate: '0' },
  { sku: 'LAMP', type: 'digital', price: '10.00', taxRate: '0' },
];

async function earnedAndSpent() {
  const shop = await shopWith(PRODUCTS);
  const desk = await buy(shop, { DESK: 1 });
  const lamp = await buy(shop, { LAMP: 1 }, { customerId: desk.terms.customerId, points: 900 });
  const refund = (sku) => shop.refund({ DESK: desk, LAMP: lamp }[sku].id, items({ [sku]: 1 }));
  return { shop, refund, points: async () => (await customerOf(shop)).points };
}

test.each([
  ['DESK', 'LAMP'],
  ['LAMP', 'DESK'],
])('refunding %s and then %s leaves no points', async (...skus) => {
  const { shop, refund, points } = await earnedAndSpent();
  for (const sku of skus) await refund(sku);
  expect(await points()).toMatchObject({ balance: 0, owed: 0, earned: 0 });
  expect(await shop.audit()).toEqual({ problems: [] });
});

test('points that were spent before their sale was refunded come out of the next ones', async () => {
  const { shop, refund, points } = await earnedAndSpent();
  await refund('DESK');
  expect(await points()).toMatchObject({ balance: 0, owed: 899 });
  await buy(shop, { DESK: 1 });
  expect(await points()).toMatchObject({ balance: 1, owed: 0 });
});
