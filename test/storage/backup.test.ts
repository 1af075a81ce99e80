import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { BackupDesk } from '../../src/app/office/backup-desk.ts';
import { BACKUP_VERSION } from '../../src/storage/backup/backup-format.ts';
import { MemoryRowStore } from '../../src/storage/memory-row-store.ts';
import { backupFrom, backupOf, recordsOf, shopWithBackups, textOf } from '../support/backups.ts';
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
const SENSELESS = ['orders', { id: 'ORD-1' }];

test.each([
  ['empty', () => new Blob([]), 'is empty'],
  ['not a file', () => 'backup', 'as a file'],
  ['a catalogue', () => new Blob(['sku,name,price\n']), 'not a Vitrine backup'],
  ['packed zeros', () => backupFrom(Buffer.alloc(5_000_000)), 'not a Vitrine backup'],
  ['truncated', () => backup.slice(0, backup.size - 1), 'cut short'],
  ['cut at a line', () => edited((text) => text.slice(0, text.lastIndexOf('{"sha256"'))), 'cut short'],
  ['altered', () => edited((text) => text.replace('The Stall', 'The Stool')), 'altered'],
  ['newer', () => edited((text) => text.replace(/"version":\d+/, `"version":${BACKUP_VERSION + 1}`)), 'newer release'],
  ['sound but senseless', () => backupOf([SENSELESS]), 'shop that can be opened'],
  ['of no known table', () => backupOf([['constructor', { id: 'a' }]]), 'fits no table'],
  ['of a shop with no numbers', () => backupOf([['meta', { id: 'numbers', value: {} }]]), 'shop that can be opened'],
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
    const shop = await shopWithBackups(KEPT);
    const shares = [];
    const restored = await new BackupDesk(shop.context).restore(large, {
      onProgress: ({ share }) => shares.push(share),
    });
    expect(restored).toMatchObject({ products: 401, orders: 201 });
    expect([shares.length > 2, shares.at(-1)]).toEqual([true, 1]);
    expect([(await shop.orders()).length, await shop.audit()]).toEqual([201, { problems: [] }]);
    expect(await recordsOf(await shop.exportBackup())).toEqual(await recordsOf(large));
  });

  test('is refused for one senseless record at its end', async () => {
    const file = await backupOf([...(await recordsOf(large)).map((line) => JSON.parse(line)), SENSELESS]);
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

describe('a shop with a large download', () => {
  const VIDEO = {
    id: 'video',
    name: 'a.mp4',
    type: 'video/mp4',
    bytes: new Uint8Array(2_500_001).map((_, i) => i % 251),
  };
  const EMPTY = { id: 'empty', name: 'a.txt', type: 'text/plain', bytes: new Uint8Array() };
  const holds = async (shop, { id, bytes }) => {
    const stored = await shop.context.store.read((books) => books.assets.find(id));
    return Boolean(stored) && Buffer.from(stored.bytes).equals(bytes);
  };
  async function withFiles() {
    const shop = await shopWithBackups(KEPT);
    await shop.context.store.change((books) => [VIDEO, EMPTY, PICTURE].forEach((file) => books.assets.add(file)));
    return shop;
  }

  test('is backed up in lines of about a megabyte, and restored to the byte', async () => {
    const [file, other] = [await (await withFiles()).exportBackup(), await shopWithBackups()];
    expect(Math.max(...(await recordsOf(file)).map(({ length }) => length))).toBeLessThan(1_100_000);
    expect(await other.restoreBackup(file)).toMatchObject({ files: 3, filesLeftOut: 0 });
    expect(await Promise.all([VIDEO, EMPTY, PICTURE].map((one) => holds(other, one)))).toEqual([true, true, true]);
  });

  test('has its books backed up even when the download is too large to read', async () => {
    const rowStore = new MemoryRowStore();
    const film = { sku: 'FILM', type: 'digital', price: '9.00', file: 'asset:video', fileSizeMb: '2.5' };
    const shop = await shopWithBackups([film], { rowStore });
    await shop.context.store.change((books) => books.assets.add(VIDEO));
    const transact = rowStore.transact.bind(rowStore);
    rowStore.transact = (mode, work) =>
      transact(mode, (rows) => {
        const get = rows.get.bind(rows);
        rows.get = (table, ids) => (table === 'assets' ? Promise.reject(new Error('Out of memory')) : get(table, ids));
        return work(rows);
      });
    await expect(shop.exportBackup()).rejects.toThrow('Out of memory');
    const file = await shop.exportBackup({ largeFiles: false });
    expect(await (await shopWithBackups()).restoreBackup(file)).toMatchObject({ products: 1, filesLeftOut: 1 });
  });

  test('can be backed up without it, and a restore on the same device keeps it', async () => {
    const [shop, other] = [await withFiles(), await shopWithBackups()];
    const file = await new BackupDesk(shop.context).make({ largeFiles: false });
    expect((await textOf(file)).length).toBeLessThan(200_000);
    await shop.restoreBackup(file);
    expect(await other.restoreBackup(file)).toMatchObject({ products: 1, files: 2, filesLeftOut: 1 });
    expect([await holds(shop, VIDEO), await holds(other, VIDEO), await holds(other, PICTURE)]).toEqual([
      true,
      false,
      true,
    ]);
  });
});
