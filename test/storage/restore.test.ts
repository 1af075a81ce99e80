import { describe, expect, test } from 'vitest';
import { BackupDesk } from '../../src/app/office/backup-desk.ts';
import { CustomerErasure } from '../../src/app/office/customer-erasure.ts';
import { SellerLock } from '../../src/app/office/seller-lock.ts';
import { NotSaved } from '../../src/app/ports/store.ts';
import { ALL_TABLES } from '../../src/storage/row-store.ts';
import { describeNewer } from '../../src/ui/manage/backup/backup-words.ts';
import { backupOf, MemoryDevice, recordsOf, shopWithBackups, textOf } from '../support/backups.ts';
import { buy, card, customerOf, items, stock } from '../support/shops.ts';

const JAM = [{ sku: 'JAM', price: '4.00', stock: 50 }];
const CLEAN = { problems: [] };
const sell = async (shop, more) => (await buy(shop, { JAM: 1 }, more)).invoice.number;
const invoicesOf = async (shop) => (await shop.orders()).map(({ invoice }) => invoice?.number);
const keptIn = async (shop) => (await shop.context.backups()).keptShops();
const deskOf = (shop) => new BackupDesk(shop.context);
const lockOf = (shop) => new SellerLock(shop.context.store, async (pin, salt) => `${salt}:${pin}`);

/** Invoice 1 is in the backup. Invoices 2 to 6 and credit note 1 came after it. */
async function soldOnAfterBackup(parts) {
  const device = new MemoryDevice();
  const shop = await shopWithBackups(JAM, { device, ...parts });
  const first = await buy(shop, { JAM: 2 });
  const backup = await shop.exportBackup();
  for (let i = 0; i < 5; i += 1) await sell(shop);
  await shop.refund(first.id, items({ JAM: 1 }));
  await shop.catchUp();
  return { device, shop, backup, first };
}

test('the question says what is newer than the backup', async () => {
  const { shop, backup } = await soldOnAfterBackup();
  const inspect = async (file) => (await shop.context.backups()).inspect(file);
  expect(describeNewer((await inspect(backup)).newer)).toBe('5 sales and 1 refund are newer than this backup.');
  expect(describeNewer((await inspect(await shop.exportBackup())).newer)).toBeUndefined();

  await stock(shop, [{ sku: 'TEA', price: '2.00' }]);
  await buy(shop, { JAM: 1 }, { email: 'new@example.com', payment: { method: 'crypto' } });
  expect((await inspect(backup)).newer).toEqual({ sales: 5, refunds: 1, orders: 1, products: 1, customers: 1 });
});

describe('numbers', () => {
  test('go on from the highest that this device has issued, and the audit knows why', async () => {
    const { shop, backup, first } = await soldOnAfterBackup();
    await shop.restoreBackup(backup);
    expect(await shop.audit()).toEqual(CLEAN);
    expect(await sell(shop)).toBe(7);
    expect((await shop.refund(first.id, items({ JAM: 1 }))).creditNote.number).toBe(2);
    expect([await invoicesOf(shop), await shop.audit()]).toEqual([[1, 7], CLEAN]);

    const elsewhere = await shopWithBackups();
    await elsewhere.restoreBackup(await shop.exportBackup());
    expect([await sell(elsewhere), await elsewhere.audit()]).toEqual([8, CLEAN]);
  });

  test('that go missing without a restore are still found by the audit', async () => {
    const { shop, backup } = await soldOnAfterBackup();
    await shop.restoreBackup(backup);
    await shop.context.store.change((books) => books.nextNumber('invoice'));
    expect((await shop.audit()).problems).toEqual(['The invoice numbers have a gap or a repeat.']);
  });

  test('go on from where the seller says on another device, but never from one that is used', async () => {
    const [{ backup, first }, shop] = [await soldOnAfterBackup(), await shopWithBackups()];
    for (const nextInvoice of [1, 2.5, '9', NaN]) {
      await expect(deskOf(shop).restore(backup, { nextInvoice })).rejects.toThrow(
        'next invoice must be a whole number from 2',
      );
    }
    expect(await shop.products()).toEqual([]);
    await deskOf(shop).restore(backup, { nextInvoice: 40, nextCreditNote: 3 });
    expect((await shop.refund(first.id, items({ JAM: 1 }))).creditNote.number).toBe(3);
    expect([await sell(shop), await shop.audit()]).toEqual([40, CLEAN]);
  });
});

describe('the replaced shop', () => {
  test('comes back whole, and the undoing can be undone, with no number used twice', async () => {
    const { shop, backup } = await soldOnAfterBackup();
    await shop.restoreBackup(backup);
    expect(await keptIn(shop)).toMatchObject([{ orders: 6, products: 1, isBackedUp: false }]);
    await sell(shop);

    await deskOf(shop).undoRestore();
    await sell(shop);
    expect([await invoicesOf(shop), await shop.audit()]).toEqual([[1, 2, 3, 4, 5, 6, 8], CLEAN]);
    await deskOf(shop).undoRestore();
    await sell(shop);
    expect([await invoicesOf(shop), await shop.audit()]).toEqual([[1, 7, 9], CLEAN]);
  });

  test('outlives further restores for as long as no backup holds its work', async () => {
    const { device, shop, backup } = await soldOnAfterBackup();
    for (let i = 0; i < 4; i += 1) await shop.restoreBackup(backup);
    const kept = await keptIn(shop);
    expect([kept.map(({ orders }) => orders), device.databases.size]).toEqual([[1, 6], 3]);
    expect(kept.map(({ lastInvoice }) => lastInvoice)).toEqual([1, 6]);
    await (await shop.context.backups()).bringBack(kept[1].id);
    expect(await invoicesOf(await device.newTab())).toEqual([1, 2, 3, 4, 5, 6]);
  });

  test('leaves nothing on the device once it is deleted', async () => {
    const { device, shop, backup } = await soldOnAfterBackup();
    await sell(shop, { email: 'marked@example.com' });
    await shop.catchUp();
    await shop.restoreBackup(backup);
    await (await shop.context.backups()).discard((await keptIn(shop))[0].id);
    expect(await everythingOn(device)).not.toContain('marked@');
    await expect(deskOf(shop).undoRestore()).rejects.toThrow('no restore to undo');
    expect(await sell(await device.newTab())).toBe(8);
  });

  test('forgets a customer who is erased', async () => {
    const { device, shop } = await soldOnAfterBackup();
    await sell(shop, { email: 'marked@example.com' });
    await shop.catchUp();
    await shop.restoreBackup(await shop.exportBackup());
    expect(await everythingOn(device)).toContain('marked@');
    await new CustomerErasure(shop.context).erase((await customerOf(shop, 'marked@example.com')).id);
    expect(await everythingOn(device)).not.toContain('marked@');
    await deskOf(shop).undoRestore();
    expect([(await shop.orders()).length, await shop.audit()]).toEqual([7, CLEAN]);
  });
});

async function everythingOn({ databases }) {
  const dump = (rows) => Promise.all(ALL_TABLES.map((table) => rows.all(table)));
  return JSON.stringify(await Promise.all([...databases.values()].map((one) => one.transact('read', dump))));
}

describe('the PIN', () => {
  test('stays through a restore and its undoing, and is in no backup', async () => {
    const { shop, backup } = await soldOnAfterBackup();
    const lock = lockOf(shop);
    await lock.setPin('1111', '1111');
    expect(await textOf(await shop.exportBackup())).not.toContain(':1111');
    await shop.restoreBackup(backup);
    expect([await lock.state(), await lockOf(shop).state()]).toEqual(['unlocked', 'locked']);

    await lock.setPin('2222', '2222');
    await deskOf(shop).undoRestore();
    await expect(lockOf(shop).unlock('1111')).rejects.toThrow('not the PIN');
    await lockOf(shop).unlock('2222');
  });

  test('of an old backup does not come back', async () => {
    const { shop, backup } = await soldOnAfterBackup();
    const oldPin = ['documents', { id: 'pin', value: { salt: 'a', hash: 'b', turn: 'c' } }];
    await shop.restoreBackup(await backupOf([...(await recordsOf(backup)).map((line) => JSON.parse(line)), oldPin]));
    expect(await lockOf(shop).state()).toBe('no-pin');
  });
});

test("the demo's backup restores only the demo", async () => {
  const [demo, own] = [await soldOnAfterBackup({ kind: 'demo' }), await soldOnAfterBackup()];
  await expect(own.shop.restoreBackup(demo.backup)).rejects.toMatchObject({
    name: 'BackupRefused',
    message: expect.stringContaining('backup of the demo'),
  });
  await demo.shop.restoreBackup(demo.backup);
  expect([(await own.shop.orders()).length, (await demo.shop.orders()).length]).toEqual([6, 1]);
});

describe('all or nothing', () => {
  test('a cancelled restore leaves the shop as it was, and no database behind', async () => {
    const { device, shop, backup } = await soldOnAfterBackup();
    const stop = new AbortController();
    const restoring = deskOf(shop).restore(backup, { signal: stop.signal, onProgress: () => stop.abort() });
    await expect(restoring).rejects.toMatchObject({ name: 'Cancelled' });
    expect([(await shop.orders()).length, [...device.databases.keys()]]).toEqual([6, ['shop']]);
  });

  test.each(['restore', 'undo'])('a tab that dies at any write of a %s leaves one whole shop', async (deed) => {
    const outcomes = new Set();
    for (let fatal = 1, hasDied = true; hasDied; fatal += 1) {
      const { device, shop, backup } = await soldOnAfterBackup();
      if (deed === 'undo') await shop.restoreBackup(backup);
      let writes = 0;
      device.beforeWrite = async () => {
        if (++writes >= fatal) throw new NotSaved('Not saved.');
      };
      const doing = deed === 'undo' ? deskOf(shop).undoRestore() : shop.restoreBackup(backup);
      const hasWorked = await doing.then(
        () => true,
        () => false,
      );
      hasDied = writes >= fatal;
      device.beforeWrite = async () => undefined;

      const reopened = await device.newTab();
      await (await device.parts()).databases.tidy();
      const orders = (await reopened.orders()).length;
      expect(orders).toBe(hasWorked === (deed === 'restore') ? 1 : 6);
      expect([await sell(reopened), await sell(shop), await reopened.audit()]).toEqual([7, 8, CLEAN]);
      expect(device.databases.size).toBe(1 + (await keptIn(reopened)).length);
      outcomes.add(orders);
    }
    expect(outcomes).toEqual(new Set([1, 6]));
  });

  test('a sale in another tab just before any write of a restore is kept, and its number is not used again', async () => {
    for (let turn = 1, hasSold = true; hasSold; turn += 1) {
      const { device, shop, backup } = await soldOnAfterBackup();
      const other = await device.newTab();
      let writes = 0;
      device.beforeWrite = async () => ++writes === turn && (await sell(other), await other.catchUp());
      await shop.restoreBackup(backup);
      hasSold = writes >= turn;
      device.beforeWrite = async () => undefined;

      await sell(other);
      const restored = await invoicesOf(shop);
      await deskOf(shop).undoRestore();
      const all = [...restored.slice(1), ...(await invoicesOf(other))].sort();
      expect(all).toEqual([1, 2, 3, 4, 5, 6, 7, 8].slice(0, hasSold ? 8 : 7));
    }
  });

  test('a second restore is refused while one is under way', async () => {
    const { device, shop, backup } = await soldOnAfterBackup();
    const outcomes = await Promise.allSettled([shop, await device.newTab()].map((tab) => tab.restoreBackup(backup)));
    expect(outcomes.map(({ reason }) => reason?.name).sort()).toEqual(['NotAllowed', undefined]);
  });
});

test.each(['restore', 'reset'])(
  "a %s at any step of another tab's card payment leaves the audit clean",
  async (deed) => {
    for (let step = 1; step <= 4; step += 1) {
      const { device, shop, backup } = await soldOnAfterBackup({ kind: 'demo' });
      const [other, { databases }] = [await device.newTab({ kind: 'demo' }), await device.parts()];
      let [writes, isDone] = [0, undefined];
      device.beforeWrite = async () => {
        if (++writes === step) await (isDone = deed === 'restore' ? shop.restoreBackup(backup) : databases.clear());
      };
      await buy(other, { JAM: 1 }, { payment: card() }).catch(() => undefined);
      await other.catchUp();
      expect([isDone instanceof Promise, await shop.audit()]).toEqual([true, CLEAN]);
      if (deed === 'reset') continue;

      await deskOf(shop).undoRestore();
      await shop.catchUp();
      expect(await shop.audit()).toEqual(CLEAN);
    }
  },
);

test('a shop whose data was cleared sells nothing until a backup is restored', async () => {
  const [{ backup }, shop] = [await soldOnAfterBackup(), await new MemoryDevice().newTab()];
  await stock(shop, JAM);
  await expect(sell(shop)).rejects.toMatchObject({ name: 'ShopLost' });
  await shop.restoreBackup(backup);
  expect(await sell(shop)).toBe(2);
});
