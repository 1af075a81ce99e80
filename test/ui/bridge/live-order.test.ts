import { expect, test } from 'vitest';
import { Order } from '../../../src/domain/orders/order.ts';
import { caughtUp } from '../../../src/ui/bridge/live-order.svelte.ts';
import { buy, items, orderOf, shopWith } from '../../support/shops.ts';

async function openOrder() {
  const shop = await shopWith([{ sku: 'MUG', price: '10.00', stock: 9 }]);
  return { shop, open: await orderOf(shop, await buy(shop, { MUG: 2 }, { name: 'Zoë Sample' })) };
}

test('an open order stays the same object, and tells its listeners of a refund once that is saved', async () => {
  const { shop, open } = await openOrder();
  const heard = [];
  open.subscribe((order) => heard.push(order.refunds.length));
  await shop.refund(open.id, items({ MUG: 1 }));
  const stored = await orderOf(shop, open);
  expect(caughtUp(open, stored)).toBe(open);
  expect(heard).toEqual([0, 1]);
  expect(JSON.stringify(open)).toBe(JSON.stringify(stored));
});

test('an open order gives way to another order, an earlier state, or one whose buyer has been erased', async () => {
  const { shop, open } = await openOrder();
  const others = [
    await orderOf(shop, await buy(shop, { MUG: 1 })),
    new Order(open.terms, open.facts.slice(0, 1)),
    new Order(
      open.terms,
      open.facts.map(({ personal, ...fact }) => fact),
    ),
  ];
  for (const stored of others) expect(caughtUp(open, stored)).toBe(stored);
});
