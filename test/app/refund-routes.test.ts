import { describe, expect, test } from 'vitest';
import { Refunds } from '../../src/app/checkout/refunds.ts';
import { CustomerErasure } from '../../src/app/office/customer-erasure.ts';
import { OrderDesk } from '../../src/app/office/order-desk.ts';
import { CashDrawer } from '../../src/app/till/cash-drawer.ts';
import { amountOf, buy, card, CASH, customerOf, giveCustomer, items, orderOf } from '../support/shops.ts';
import { openStall } from './till/stall.ts';

const partsOf = ({ parts }) => parts.map(({ method, amount }) => `${method} ${amountOf(amount)}`);

async function twoMugsPaidBy(...payment) {
  const { shop, store } = await openStall();
  const drawer = new CashDrawer(store);
  await drawer.open('50');
  await giveCustomer(shop, { credit: '40.00' });
  const order = await buy(shop, { MUG: 2 }, { handover: 'collect', payment });
  return {
    ...{ shop, order },
    refund: (quantity, to?) => shop.refund(order.id, items({ MUG: quantity }), { to }),
    inDrawer: async () => amountOf((await drawer.current()).expected),
  };
}

describe('a refund all one way', () => {
  test('takes all of a split out of the drawer', async () => {
    const { shop, refund, inDrawer } = await twoMugsPaidBy({ ...CASH, amount: '10' }, card());
    expect(partsOf(await refund(2, 'Cash'))).toEqual(['cash 40.00']);
    expect(await inDrawer()).toBe('20.00');
    expect(await shop.audit()).toEqual({ problems: [] });
  });

  test('counts against the payment of that method when the rest goes back as it was paid', async () => {
    const { shop, refund } = await twoMugsPaidBy({ ...CASH, amount: '10' }, card());
    await refund(1, 'cash');
    expect(partsOf(await refund(1))).toEqual(['card 20.00']);
    expect(await shop.audit()).toEqual({ problems: [] });
  });

  test('to store credit leaves the cash in the drawer', async () => {
    const { shop, refund, inDrawer } = await twoMugsPaidBy(CASH);
    await refund(1, 'store-credit');
    expect([await inDrawer(), amountOf((await customerOf(shop)).credit.balance)]).toEqual(['90.00', '60.00']);
    expect(await shop.audit()).toEqual({ problems: [] });
  });

  test.each(['card', 'on-collection', 'gold', 7])('cannot go by %s, and nothing is started', async (to) => {
    const { shop, order, refund } = await twoMugsPaidBy(CASH);
    await expect(refund(1, to)).rejects.toMatchObject({ field: 'to' });
    expect((await orderOf(shop, order)).refunds).toEqual([]);
  });
});

test('nothing goes back to an erased customer’s credit: the seller picks another way', async () => {
  const { shop, order, refund, inDrawer } = await twoMugsPaidBy({ method: 'store-credit' });
  await new CustomerErasure(shop.context).erase(order.terms.customerId);
  const context = await shop.salesContext();
  await expect(refund(1)).rejects.toThrow('has been erased, so $20.00 cannot go back to Store credit');
  await expect(refund(1, 'store-credit')).rejects.toMatchObject({ field: 'to' });
  await expect(new OrderDesk(context).cancel(order.id)).rejects.toThrow('has been erased');
  const routes = await new Refunds(context).routes(order.id);
  expect(routes.map(({ method }) => method)).toEqual(['cash', 'card-reader', 'bank-transfer']);

  await refund(2, 'cash');
  expect(await inDrawer()).toBe('10.00');
  expect(await shop.audit()).toEqual({ problems: [] });
});
