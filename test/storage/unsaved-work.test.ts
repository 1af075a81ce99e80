import { expect, test } from 'vitest';
import { BackupDesk } from '../../src/app/office/backup-desk.ts';
import { SellerLock } from '../../src/app/office/seller-lock.ts';
import { LAST_BACKUP } from '../../src/app/office/unsaved-work.ts';
import { CashDrawer } from '../../src/app/till/cash-drawer.ts';
import { describeUnsaved } from '../../src/ui/manage/backup/backup-words.ts';
import { shopWithBackups } from '../support/backups.ts';
import { buy, giveCustomer, items, stock } from '../support/shops.ts';

async function backedUpShop() {
  const shop = await shopWithBackups([{ sku: 'JAM', price: '4.00', stock: 50 }]);
  const order = await buy(shop, { JAM: 2 });
  const desk = new BackupDesk(shop.context);
  await (await desk.makeToSave()).markSaved();
  return { shop, desk, order, store: shop.context.store };
}

const FILE = { id: 'photo', name: 'a.png', type: 'image/png', bytes: new Uint8Array(1) };
const receive = async ({ stock, now }) => (await stock.load(['JAM'])).receive('JAM', 1, 'Delivery', now);

test.each([
  ['1 sale is', ({ shop }) => buy(shop, { JAM: 1 })],
  ['1 refund is', ({ shop, order }) => shop.refund(order.id, items({ JAM: 1 }))],
  ['Changes to orders are', ({ shop }) => buy(shop, { JAM: 1 }, { payment: { method: 'crypto' } })],
  ['Changes to products are', ({ shop }) => stock(shop, [{ sku: 'TEA', price: '2.00' }])],
  ['Changes to stock are', ({ store }) => store.change(receive)],
  ['Changes to files are', ({ store }) => store.change((books) => books.assets.add(FILE))],
  ['Changes to customers are', ({ shop }) => giveCustomer(shop, { credit: '5.00' })],
  ['Changes to discounts are', ({ shop }) => shop.addDiscount({ code: 'TEN', percentage: '10' })],
  ['Changes to the cash drawer are', ({ store }) => new CashDrawer(store).open('20')],
  ['Changes to settings are', ({ shop }) => shop.updateSettings({ name: 'Stall' })],
  ['Your latest changes are', ({ store }) => store.change(({ documents }) => documents.set({ id: 'new-feature' }, 1))],
  ['1 sale and other changes are', ({ shop }) => buy(shop, { JAM: 1 }).then(() => shop.updateSettings({ name: 'A' }))],
])('%s only on this device', async (words, change) => {
  const backedUp = await backedUpShop();
  await change(backedUp);
  const status = await backedUp.desk.status();
  expect([status.isBackedUp, describeUnsaved(status)]).toEqual([false, `${words} only on this device.`]);
});

test('a cart, a PIN and delivered messages call for no backup', async () => {
  const { shop, desk, store } = await backedUpShop();
  await shop.shopping.add((await shop.products())[0], 1);
  await new SellerLock(store, async (pin) => pin).setPin('1234', '1234');
  await shop.catchUp();
  expect(await desk.status()).toMatchObject({ lastBackupAt: '2026-03-10T12:00:00.000Z', isBackedUp: true });
});

test('a backup counts only once it is said to be saved, and only for what it holds', async () => {
  const { shop, desk } = await backedUpShop();
  await buy(shop, { JAM: 1 });
  await shop.exportBackup();
  const backup = await desk.makeToSave();
  await buy(shop, { JAM: 1 });
  expect((await desk.status()).sales).toBe(2);
  await backup.markSaved();
  expect((await desk.status()).sales).toBe(1);
});

test('a download can still be confirmed after a reload, once', async () => {
  const { shop, desk } = await backedUpShop();
  await buy(shop, { JAM: 1 });
  await (await desk.makeToSave()).markDownloaded('stall.vitrine');
  const download = await new BackupDesk(shop.context).awaitedDownload();
  expect([download.name, (await desk.status()).isBackedUp]).toEqual(['stall.vitrine', false]);
  await download.markSaved();
  expect([await desk.awaitedDownload(), (await desk.status()).isBackedUp]).toEqual([undefined, true]);
});

test('a restored shop is backed up, and the one that comes back remembers that it was not', async () => {
  const { shop, desk } = await backedUpShop();
  const file = await shop.exportBackup();
  await buy(shop, { JAM: 1 });
  await shop.restoreBackup(file);
  expect(await desk.status()).toMatchObject({ sales: 0, isBackedUp: true });
  await buy(shop, { JAM: 1 });
  await desk.undoRestore();
  expect(await desk.status()).toMatchObject({ sales: 1, isBackedUp: false });
});

test('a shop of version 2, which counted only invoices, is reminded once', async () => {
  const { desk, store } = await backedUpShop();
  await store.change((books) => books.documents.set(LAST_BACKUP, { at: '2026-03-01T12:00:00.000Z', invoices: 1 }));
  expect(await desk.status()).toMatchObject({ sales: 0, refunds: 0, isBackedUp: false });
});
