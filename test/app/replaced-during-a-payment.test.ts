import { expect, test } from 'vitest';
import { MemoryRowStore } from '../../src/storage/memory-row-store.ts';
import { TABLES } from '../../src/storage/row-store.ts';
import { buy, card, CASH, items, shopWith } from '../support/shops.ts';

/** Puts the records back as they are now, as a restore or a reset in another tab does, just before the nth save. */
async function replaceBeforeSave(rowStore, nth) {
  const transact = rowStore.transact.bind(rowStore);
  const copy = await transact('read', (rows) => Promise.all(TABLES.map((table) => rows.all(table))));
  const putBack = async (rows) => {
    for (const [i, table] of TABLES.entries()) await rows.clear(table).then(() => rows.put(table, copy[i]));
  };
  let saves = 0;
  rowStore.transact = async (mode, work) => {
    if (mode === 'write' && ++saves === nth) await transact('write', putBack);
    return transact(mode, work);
  };
}

async function mugShop() {
  const rowStore = new MemoryRowStore();
  return { rowStore, shop: await shopWith([{ sku: 'MUG', price: '20.00', stock: 5 }], { rowStore }) };
}

test.each([2, 3])('a shop that is replaced before save %i of a card payment still adds up', async (nth) => {
  const { shop, rowStore } = await mugShop();
  await replaceBeforeSave(rowStore, nth);
  await expect(buy(shop, { MUG: 1 }, { payment: card() })).rejects.toThrow('restored or reset');
  expect([await shop.orders(), await shop.audit()]).toEqual([[], { problems: [] }]);
});

test.each([
  ['card', 2, card()],
  ['card', 3, card()],
  ['cash', 2, CASH],
])('a shop that is replaced during a %s refund, before save %i, still adds up', async (_, nth, payment) => {
  const { shop, rowStore } = await mugShop();
  const order = await buy(shop, { MUG: 1 }, { payment });
  await shop.catchUp();
  await replaceBeforeSave(rowStore, nth);
  await expect(shop.refund(order.id, items({ MUG: 1 }), { restock: true })).rejects.toThrow('restored or reset');
  expect([await shop.stockOf('MUG'), await shop.audit()]).toEqual([4, { problems: [] }]);
});
