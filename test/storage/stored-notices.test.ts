import { expect, test } from 'vitest';
import { MemoryRowStore } from '../../src/storage/memory-row-store.ts';
import { buy, shopWith } from '../support/shops.ts';

test('a notice is stored as a code and its values, and shown in words', async () => {
  const rowStore = new MemoryRowStore();
  const shop = await shopWith([{ sku: 'MUG', price: '10.00', stock: 4 }], { rowStore });
  await buy(shop, { MUG: 1 }, { channel: 'till', email: undefined });
  await shop.catchUp();

  const [{ state }] = await rowStore.transact('read', (rows) => rows.all('messages'));
  expect(state.content).toEqual({ code: 'low-stock', values: { sku: 'MUG', name: 'MUG', left: 3 } });
  expect(JSON.stringify(state)).not.toContain('running low');
  expect(await shop.context.store.read((books) => books.messages.all())).toMatchObject([
    { subject: 'MUG is running low', body: 'MUG: 3 left.' },
  ]);
});

test('a message that was stored in words shows as it was written', async () => {
  const rowStore = new MemoryRowStore();
  const shop = await shopWith([], { rowStore });
  const state = { id: 'old', box: 'seller', subject: 'Your trial ends on 2026-03-15', body: 'As it was.' };
  await rowStore.transact('write', (rows) => rows.put('messages', [{ id: 'old', state }]));
  expect(await shop.context.store.read((books) => books.messages.all())).toEqual([state]);
});
