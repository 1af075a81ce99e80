import { expect, test } from 'vitest';
import { CustomerDesk } from '../../src/app/office/customer-desk.ts';
import { CustomerErasure } from '../../src/app/office/customer-erasure.ts';
import { toPlain } from '../../src/storage/json.ts';
import { MemoryRowStore } from '../../src/storage/memory-row-store.ts';
import { usd } from '../support/domain.ts';
import { releasedShop } from '../support/released-shop.ts';
import { buy, customerOf, giveCustomer, shopWith } from '../support/shops.ts';

const rowsOf = (rowStore, table) => rowStore.transact('read', (rows) => rows.all(table));

async function regularWith(entries) {
  const rowStore = new MemoryRowStore();
  const shop = await shopWith([{ sku: 'MUG', price: '10.00' }], { rowStore });
  await giveCustomer(shop, {});
  const { id } = await customerOf(shop);
  await shop.context.store.change(async ({ customers, now }) => {
    const { points, credit } = await customers.get(id);
    for (let n = 1; n <= entries; n++) {
      points.earn(1, `Stamp ${n}`, now);
      credit.add(usd('0.01'), `Penny ${n}`, now);
    }
  });
  return { shop, rowStore, id, desk: new CustomerDesk(shop.context.store) };
}

test('with 5,000 entries a customer has a small row, the right balances and a statement in pages', async () => {
  const { shop, rowStore, id, desk } = await regularWith(2500);
  const order = await buy(shop, { MUG: 1 }, { points: 100, payment: { method: 'store-credit' } });
  const { points, credit, tier } = await customerOf(shop);
  expect([points.balance, points.earned, tier.name, credit.balance]).toEqual([2415, 2515, 'Gold', usd('9.29')]);
  expect(JSON.stringify(await rowsOf(rowStore, 'customers')).length).toBeLessThan(8000);

  const reasons = async (page) => (await desk.statement(id, 'points', page)).map(({ reason }) => reason);
  expect(await reasons({ limit: 3 })).toEqual([`Earned on ${order.id}`, `Spent on ${order.id}`, 'Stamp 2500']);
  expect(await reasons({ offset: 2500, limit: 5 })).toEqual(['Stamp 2', 'Stamp 1']);
  expect(await reasons({ offset: 9000, limit: 5 })).toEqual([]);
  expect(JSON.stringify(await rowsOf(rowStore, 'ledger'))).not.toContain('Earned on');
  expect(await shop.audit()).toEqual({ problems: [] });
});

test('every order is counted and listed, however many there are', async () => {
  const { shop } = await regularWith(0);
  const ids = [];
  for (let n = 0; n < 23; n++) ids.unshift((await buy(shop, { MUG: 1 })).id);
  const account = await shop.account();
  await account.choose({ email: 'buyer@example.com' });
  expect((await account.orders({ limit: 50 })).map(({ id }) => id)).toEqual(ids);
  expect((await customerOf(shop)).orderCount).toBe(23);
});

test('erasing deletes the seller’s words, and changes no entry', async () => {
  const { shop, rowStore, id, desk } = await regularWith(25);
  const figures = (await rowsOf(rowStore, 'ledger')).filter((row) => !row.id.includes('/words/'));
  await new CustomerErasure(shop.context).erase(id);
  expect(await rowsOf(rowStore, 'ledger')).toEqual(figures);
  expect(JSON.stringify([figures, await rowsOf(rowStore, 'customers')])).not.toMatch(/Stamp|Penny/);
  expect((await desk.statement(id, 'credit', {})).map(({ reason }) => reason)).toEqual(Array(25).fill('Erased'));
});

test('the audit notices an early entry that has gone', async () => {
  const { shop, rowStore, id } = await regularWith(25);
  await rowStore.transact('write', (rows) =>
    rows.delete('ledger', [`${id}/points/000000000`, `${id}/credit/000000000`]),
  );
  expect((await shop.audit()).problems).toEqual([expect.stringContaining('points'), expect.stringContaining('credit')]);
});

test.each([1, 2])(
  'the ledgers in a version %i row read as written, before and after they move out',
  async (version) => {
    const { shop, rowStore, stored } = await releasedShop(version);
    const { state } = stored.customers.find(({ state }) => state.credit.length > 0);
    const desk = new CustomerDesk(shop.context.store);
    const names = ['points', 'credit', 'orderIds'];
    const asRead = async () => toPlain(await Promise.all(names.map((name) => desk.statement(state.id, name, {}))));
    const asStored = names.map((name) => state[name].toReversed());
    expect(await asRead()).toEqual(asStored);

    await desk.revise(state.id, { email: state.email, name: 'New Name' });
    expect((await rowsOf(rowStore, 'ledger')).length).toBeGreaterThanOrEqual(asStored.flat().length);
    expect(await asRead()).toEqual(asStored);
    const customer = await customerOf(shop, state.email);
    expect(state.claims.map((offer) => customer.timesClaimed(offer))).toEqual(
      state.claims.map((offer) => state.claims.filter((one) => one === offer).length),
    );
    expect(await shop.audit()).toEqual({ problems: [] });
  },
);
