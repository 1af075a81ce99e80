import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { BackupDesk } from '../../src/app/office/backup-desk.ts';
import { SettingsDesk } from '../../src/app/office/settings-desk.ts';
import { BACKUP_VERSION, readBackupFile, writeBackupFile } from '../../src/storage/backup/backup-file.ts';
import { pieceOf } from '../../src/storage/backup/piece.ts';
import { MemoryRowStore } from '../../src/storage/memory-row-store.ts';
import { backupFrom, recordsOf, shopWithBackups, textOf } from '../support/backups.ts';
import { buy, card, giveCustomer, items } from '../support/shops.ts';

const PICTURE = { id: 'photo', name: 'mug.png', type: 'image/png', bytes: new Uint8Array(70_001).map((_, i) => i * i) };
const KEPT = [{ sku: 'KEPT', price: '1.00' }];
const skusOf = async (shop) => (await shop.products()).map(({ sku }) => sku);
let backup;

beforeAll(async () => {
  const products = [
    { sku: 'MUG', name: 'Mug 🍵\u2028', price: '10.00', stock: 5 },
    { sku: 'CLUB', type: 'subscription', price: '5.00' },
  ];
  const shop = await shopWithBackups(products, { settings: { name: 'The Stall' } });
  await shop.context.store.change((books) => books.assets.add(PICTURE));
  await giveCustomer(shop, { credit: '3.00' });
  const order = await buy(shop, { MUG: 2, CLUB: 1 }, { payment: [{ method: 'store-credit', amount: '3' }, card()] });
  await shop.refund(order.id, items({ MUG: 1 }));
  await shop.catchUp();
  backup = await shop.exportBackup();
});

test('a restore replaces everything, the audit is clean, and a new backup holds the same data', async () => {
  const shop = await shopWithBackups(KEPT);
  expect(await shop.restoreBackup(backup)).toMatchObject({
    shopName: 'The Stall',
    products: 2,
    orders: 1,
    customers: 1,
    files: 1,
  });
  expect([await skusOf(shop), await shop.audit()]).toEqual([['MUG', 'CLUB'], { problems: [] }]);
  expect(await shop.browsing.asset('asset:photo')).toEqual(PICTURE);
  expect(await recordsOf(await shop.exportBackup())).toEqual(await recordsOf(backup));
  expect((await buy(shop, { MUG: 1 })).invoice.number).toBe(2);
});

test('it holds the last four digits of a card, and no more', async () => {
  expect(await textOf(backup)).toContain('Card ending 4242');
  expect(await textOf(backup)).not.toMatch(/4242\D?4242|12\/39/);
});

test('one that the system has unpacked still restores', async () => {
  const shop = await shopWithBackups();
  expect((await shop.restoreBackup(new Blob([await textOf(backup)]))).orders).toBe(1);
});

const edited = async (change) => backupFrom(change(await textOf(backup)));
const header = { shopKind: 'own', madeAt: '2026-03-10T12:00:00Z' };

test.each([
  ['empty', () => new Blob([]), 'is empty'],
  ['not a file', () => 'backup', 'as a file'],
  ['a catalogue', () => new Blob(['sku,name,price\n']), 'not a Vitrine backup'],
  ['packed zeros', () => backupFrom(Buffer.alloc(5_000_000)), 'not a Vitrine backup'],
  ['truncated', () => backup.slice(0, backup.size - 1), 'cut short'],
  ['cut at a line', () => edited((text) => text.slice(0, text.lastIndexOf('{"sha256"'))), 'cut short'],
  ['altered', () => edited((text) => text.replace('The Stall', 'The Stool')), 'altered'],
  ['newer', () => edited((text) => text.replace(/"version":\d+/, `"version":${BACKUP_VERSION + 1}`)), 'newer release'],
  ['too large', () => new Blob([backup, new Uint8Array(2_000_000), new Uint32Array([2e9])]), '1 GB'],
  [
    'sound but senseless',
    () => writeBackupFile(header, [pieceOf([['orders', { id: 'ORD-1' }]])]),
    'shop that can be opened',
  ],
])('a file that is %s is refused by name, and nothing changes', async (_name, file, reason) => {
  const shop = await shopWithBackups(KEPT);
  const refusal = { name: 'BackupRefused', message: expect.stringContaining(reason) };
  await expect(shop.restoreBackup(await file())).rejects.toMatchObject(refusal);
  expect(await skusOf(shop)).toEqual(['KEPT']);
});

describe('a shop of many pieces', () => {
  const description = 'A long description. '.repeat(200);
  const parts = Array.from({ length: 400 }, (_, i) => ({ sku: `PART-${i}`, price: '1.00', stock: 9, description }));
  const set = {
    sku: 'SET',
    type: 'bundle',
    price: '9.00',
    bundleItems: parts.slice(0, 20).map(({ sku }) => ({ sku, quantity: 1 })),
  };
  let large;

  beforeAll(async () => {
    const shop = await shopWithBackups([...parts, set]);
    for (const { sku } of parts.slice(0, 201)) await buy(shop, { [sku]: 1 });
    large = await shop.exportBackup();
  }, 60_000);

  test('is restored whole', async () => {
    expect((await readBackupFile(large)).pieces.length).toBeGreaterThan(3);
    const shop = await shopWithBackups(KEPT);
    expect(await shop.restoreBackup(large)).toMatchObject({ products: 401, orders: 201 });
    expect([(await shop.orders()).length, await shop.audit()]).toEqual([201, { problems: [] }]);
    expect(await recordsOf(await shop.exportBackup())).toEqual(await recordsOf(large));
  });

  test('is refused for one senseless record at its end', async () => {
    const { pieces } = await readBackupFile(large);
    const file = await writeBackupFile(header, [...pieces, pieceOf([['orders', { id: 'ORD-1' }]])]);
    const shop = await shopWithBackups(KEPT);
    await expect(shop.restoreBackup(file)).rejects.toThrow('shop that can be opened');
    expect(await skusOf(shop)).toEqual(['KEPT']);
  });
});

test('random damage gives a named refusal, or the same shop', async () => {
  const forms = [new Uint8Array(await backup.arrayBuffer()), new TextEncoder().encode(await textOf(backup))];
  const damage = fc.record({
    form: fc.nat(1),
    at: fc.noBias(fc.nat()),
    cut: fc.nat(40),
    insert: fc.uint8Array({ maxLength: 4 }),
  });
  const property = fc.asyncProperty(damage, async ({ form, at, cut, insert }) => {
    const [bytes, shop] = [forms[form], await shopWithBackups(KEPT)];
    const file = new Blob([bytes.slice(0, at % bytes.length), insert, bytes.slice((at % bytes.length) + cut)]);
    const outcome = await shop.restoreBackup(file).catch((error) => error);
    if (outcome instanceof Error) expect([outcome.name, await skusOf(shop)]).toEqual(['BackupRefused', ['KEPT']]);
    else expect(await recordsOf(await shop.exportBackup())).toEqual(await recordsOf(backup));
  });
  await fc.assert(property, { seed: 5, numRuns: 150 });
});

test('a restore that fails while writing leaves the shop as it was', async () => {
  const [rowStore, disk] = [new MemoryRowStore(), { isFull: false }];
  const transact = rowStore.transact.bind(rowStore);
  rowStore.transact = (mode, work) =>
    transact(mode, async (rows) => {
      const result = await work(rows);
      if (mode === 'write' && disk.isFull) throw new Error('No room');
      return result;
    });
  const shop = await shopWithBackups(KEPT, { rowStore });
  disk.isFull = true;
  await expect(shop.restoreBackup(backup)).rejects.toThrow('No room');
  expect(await skusOf(shop)).toEqual(['KEPT']);
  expect((await shop.exportBackup()).size).toBeGreaterThan(0);
});

test("the demo's moved clock does not follow a backup into a seller's own shop", async () => {
  const [demo, own] = [await shopWithBackups([], { kind: 'demo' }), await shopWithBackups()];
  await new SettingsDesk(demo.context).moveClock(30);
  await own.restoreBackup(await demo.exportBackup());
  expect((await own.now()).day).toBe('2026-03-10');
});

test('the shop knows how many sales no backup holds', async () => {
  const shop = await shopWithBackups(KEPT);
  const desk = new BackupDesk(shop.context);
  await buy(shop, { KEPT: 1 });
  expect(await desk.status()).toEqual({ lastBackupAt: undefined, salesSince: 1 });
  await desk.make();
  expect(await desk.status()).toEqual({ lastBackupAt: '2026-03-10T12:00:00.000Z', salesSince: 0 });
});
