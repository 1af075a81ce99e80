import { expect, test } from 'vitest';
import { Money } from '../../src/domain/money/money.ts';
import { MemoryRowStore } from '../../src/storage/memory-row-store.ts';
import { CATALOG_PAGING } from '../../src/storage/paging.ts';
import { recordsOf, shopWithBackups } from '../support/backups.ts';
import { buy, customerOf, giveCustomer, orderOf } from '../support/shops.ts';

const TOO_MUCH = '1' + '0'.repeat(15);
const JAM = [{ sku: 'JAM', price: '4.00' }];

/** Rewrites a table's rows as text, as an earlier release could have left them. */
const rewrite = (rowStore, table, change) =>
  rowStore.transact('write', async (rows) =>
    rows.put(table, JSON.parse(change(JSON.stringify(await rows.all(table))))),
  );

function plantProducts(rowStore, products) {
  return rowStore.transact('write', async (rows) => {
    for (const [at, data] of products.entries()) {
      const id = CATALOG_PAGING.pageOf(data.sku);
      const [page] = await rows.get('catalogPages', [id]);
      const stored = [...(page?.products ?? []), { position: at + 1, data: { name: data.sku, ...data } }];
      await rows.put('catalogPages', [{ id, revision: 'planted', products: stored }]);
    }
    const count = products.length + 1;
    await rows.put('meta', [{ id: 'catalog', value: { revision: 'planted', count, nextPosition: count } }]);
  });
}

const NESTED = Array.from({ length: 22 }, (_, depth) => ({
  sku: `BOX-${depth}`,
  type: 'bundle',
  bundleItems: [{ sku: depth === 0 ? 'JAM' : `BOX-${depth - 1}`, quantity: 1 }],
}));

test('a record that could not be read back is not saved, and nor is the rest of its change', async () => {
  const shop = await shopWithBackups(JAM);
  const { store } = shop.context;
  const amount = Money.of('999999999999999', 'USD').times(10);
  const saving = store.change((books) => {
    books.saveSettings({ ...books.settings, name: 'Changed' });
    books.messages.add({ id: 'note', box: 'seller', amount });
  });
  await expect(saving).rejects.toMatchObject({
    name: 'NotSaved',
    message: expect.stringContaining('message cannot be read'),
  });
  expect([(await shop.settings()).name, await store.read((books) => books.messages.count())]).toEqual(['My shop', 0]);
});

test.each([
  [
    'an order of 10^15',
    async (rowStore, { id }) => {
      await rewrite(rowStore, 'orders', (text) => text.replace('"4.00"', `"${TOO_MUCH}"`));
      return `order ${id}`;
    },
  ],
  [
    'credit of 10^15',
    async (rowStore, _order, { id }) => {
      await rewrite(rowStore, 'customers', (text) => text.replaceAll('"7.00"', `"${TOO_MUCH}"`));
      return `customer ${id}`;
    },
  ],
  [
    'an unknown kind',
    (rowStore) => plantProducts(rowStore, [{ sku: 'ODD', type: 'hologram', price: '1' }]).then(() => 'ODD'),
  ],
  ['22 nested bundles', (rowStore) => plantProducts(rowStore, NESTED).then(() => 'BOX-21')],
])('a shop that already holds %s opens, sells, backs up, restores and names it', async (_name, spoil) => {
  const rowStore = new MemoryRowStore();
  const shop = await shopWithBackups(JAM, { rowStore });
  await giveCustomer(shop, { credit: '7.00' });
  const order = await buy(shop, { JAM: 1 });
  await shop.catchUp();
  const record = await spoil(rowStore, order, await customerOf(shop));

  const [backup, restored] = [await shop.exportBackup(), await shopWithBackups()];
  await restored.restoreBackup(backup);
  expect(await recordsOf(await restored.exportBackup())).toEqual(await recordsOf(backup));
  for (const one of [shop, restored]) {
    const next = await buy(one, { JAM: 1 }, { email: 'next@example.com' });
    expect((await one.orders()).at(-1).id).toBe(next.id);
    expect((await one.products())[0].sku).toBe('JAM');
    expect((await one.search('jam'))[0].sku).toBe('JAM');
    expect((await one.audit()).problems).toContainEqual(expect.stringContaining(`${record} cannot be read`));
    expect(one.context.store.hasMetUnreadable).toBe(true);
  }
});

test('asking for an unreadable record by its id names it', async () => {
  const rowStore = new MemoryRowStore();
  const shop = await shopWithBackups(JAM, { rowStore });
  const order = await buy(shop, { JAM: 1 });
  await rewrite(rowStore, 'orders', (text) => text.replace('"4.00"', `"${TOO_MUCH}"`));
  await expect(orderOf(shop, order)).rejects.toThrow(`The order ${order.id} cannot be read.`);
});
