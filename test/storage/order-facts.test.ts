import { expect, test } from 'vitest';
import { CustomerErasure } from '../../src/app/office/customer-erasure.ts';
import { OrderDesk } from '../../src/app/office/order-desk.ts';
import { Order } from '../../src/domain/orders/order.ts';
import { toPlain } from '../../src/storage/json.ts';
import { MemoryRowStore } from '../../src/storage/memory-row-store.ts';
import { releasedShop } from '../support/released-shop.ts';
import { buy, card, items, orderOf, shopWith } from '../support/shops.ts';

const MUGS = [{ sku: 'MUG', price: '10.00', stock: 9 }];
const orderRows = (rowStore) => rowStore.transact('read', (rows) => rows.all('orders'));
const takings = (shop) => shop.context.store.read((books) => books.summaries.between('0000', '9999'));

async function busyOrder() {
  const rowStore = new MemoryRowStore();
  const shop = await shopWith(MUGS, { rowStore });
  const desk = new OrderDesk(await shop.salesContext());
  const { id } = await buy(shop, { MUG: 2 }, { payment: card() });
  const [sold] = await orderRows(rowStore);
  await desk.addNote(id, 'Rang twice');
  await shop.refund(id, items({ MUG: 1 }), { reason: 'Chipped' });
  await desk.ship(id, 'TRACK-1');
  return { shop, rowStore, sold, order: await desk.order(id) };
}

test('stored facts are only added to, and hold no sentence of the timeline', async () => {
  const { rowStore, sold, order } = await busyOrder();
  const [row] = await orderRows(rowStore);
  expect(row.facts.slice(0, sold.facts.length)).toEqual(sold.facts);
  const timeline = order.progress.history.map(({ text }) => text);
  expect(timeline).toEqual([
    'Order placed',
    expect.stringMatching(/, \$29\.09: /),
    'Order checked',
    'Invoice INV-000001 issued',
    'Being packed',
    'Rang twice',
    'Refunded $10.80',
    'Shipped, tracking number TRACK-1',
  ]);
  for (const text of timeline) expect(JSON.stringify(row.facts)).not.toContain(text);
});

test('facts that are applied to another shop, even twice, give the same order and the same reports', async () => {
  const { shop, order } = await busyOrder();
  const other = await shopWith(MUGS);
  await other.context.store.change(({ orders }) => orders.add(new Order(order.terms, order.facts.slice(0, 2))));
  for (let round = 0; round < 2; round++) {
    await other.context.store.change(async ({ orders }) => (await orders.get(order.id)).apply(order.facts));
  }
  expect(toPlain(await orderOf(other, order))).toEqual(toPlain(order));
  expect(await takings(other)).toEqual(await takings(shop));
  expect(await takings(other)).toHaveLength(1);
});

test.each([1, 2])('the orders of a version %i database read as they were stored', async (version) => {
  const { shop, stored } = await releasedShop(version);
  const asStored = stored.orders
    .toSorted((a, b) => a.number - b.number)
    .map((row) => ({ ...row.terms, ...row.progress }));
  const withoutDerived = ({ totals, refunded, refundStatus, tip, rounding, collected, ...rest }) => rest;
  const asRead = async () => toPlain(await shop.orders()).map(withoutDerived);
  expect(asStored.length).toBeGreaterThan(4);
  expect(await asRead()).toEqual(asStored);
  for (const { tip, rounding, collected, totals, invoice } of toPlain(await shop.orders())) {
    expect([tip.amount, rounding]).toEqual(['0.00', '0.00']);
    if (invoice) expect(collected).toEqual(totals.total);
  }

  await shop.context.store.change(async ({ orders }) => (await orders.all()).forEach((order) => orders.add(order)));
  expect(await asRead()).toEqual(asStored);
  expect(await shop.audit()).toEqual({ problems: [] });
});

test('an older order takes new facts, and its buyer can be erased', async () => {
  const { shop, rowStore } = await releasedShop(2);
  const [order] = await shop.orders();
  const desk = new OrderDesk(await shop.salesContext());
  await shop.confirmDate();
  await shop.refund(order.id, order.linesLeft, { restock: true });
  expect((await desk.order(order.id)).linesLeft).toEqual([]);

  for (const { id, status } of await shop.orders()) if (status === 'pending') await desk.cancel(id);
  const stored = () => rowStore.transact('read', (rows) => Promise.all([rows.all('orders'), rows.all('personal')]));
  expect(JSON.stringify(await stored())).toContain(order.progress.buyer.email);
  await new CustomerErasure(shop.context).erase(order.terms.customerId);
  expect(JSON.stringify(await stored())).not.toContain(order.progress.buyer.email);
  expect(await shop.audit()).toEqual({ problems: [] });
});
