import { describe, expect, test } from 'vitest';
import { noteReplacedFile } from '../../src/app/sharing/replaced-files.ts';
import { readInvitation, writeInvitation } from '../../src/app/sharing/invitation.ts';
import { standingInWords } from '../../src/ui/manage/devices/sharing/standing-words.ts';
import { textOf } from '../support/backups.ts';
import { addAsset, bytesOf, invoicesOf, joined, newDevice, ownShop, sell, sendFile } from './devices.ts';

const lineAtTill = async (shop) => standingInWords(await shop.sharing.standing()).text;
const linesOf = async (file) => (await file.text()).trimEnd().split('\n');
const kindsIn = async (file) => (await linesOf(file)).slice(1).map((line) => line.split(' ')[0]);

async function twoDevices() {
  const main = await ownShop();
  return [main, await joined(main)];
}

describe('a shop shared by files', () => {
  test('a helper joins, sells, and sends the day’s sales', async () => {
    const [main, helper] = await twoDevices();
    expect((await helper.settings()).name).toBe('Hilltop Pottery');
    await sell(main);
    await sell(helper);
    await sendFile(helper, main);
    await sendFile(main, helper);
    for (const shop of [main, helper]) {
      expect(await invoicesOf(shop)).toEqual(['INV-000001', 'INV-B-000001']);
      expect(await shop.stockOf('MUG')).toBe(48);
      expect((await shop.audit()).problems).toEqual([]);
    }
  });

  test('the same file twice, and files out of order, do no harm', async () => {
    const [main, helper] = await twoDevices();
    await sell(helper);
    const first = await helper.exportChanges();
    await sell(helper);
    const second = await helper.exportChanges();
    expect((await main.importChanges(second)).applied).toBeGreaterThan(0);
    expect(await main.importChanges(first)).toEqual({ applied: 0 });
    expect(await main.importChanges(second)).toEqual({ applied: 0 });
    expect(await helper.importChanges(second)).toEqual({ applied: 0 });
    expect(await main.stockOf('MUG')).toBe(48);
  });

  test('a file holds only what the others are not known to have', async () => {
    const [main, helper] = await twoDevices();
    await sell(helper);
    await addAsset(helper, 'photo', 1000);
    expect(await kindsIn(await helper.exportChanges())).toEqual(expect.arrayContaining(['entries', 'asset']));
    expect(await kindsIn(await helper.exportChanges())).not.toContain('snapshot');
    await sendFile(helper, main);
    await sendFile(main, helper);
    expect(await kindsIn(await helper.exportChanges())).toEqual(['reports', 'end']);
  });

  test('a device passes on what it got from another', async () => {
    const [main, helper] = await twoDevices();
    const laptop = await joined(main, 'Laptop');
    await sell(helper);
    await sendFile(helper, main);
    await sendFile(main, laptop);
    expect(await invoicesOf(laptop)).toEqual(['INV-B-000001']);
  });

  test('a device that is behind the forgotten entries gets a snapshot, and keeps its own sales', async () => {
    const [main, helper] = await twoDevices();
    await sell(main);
    await sell(helper);
    const journal = await main.context.journal();
    await journal.forget(await journal.held());
    await sendFile(main, helper);
    expect(await invoicesOf(helper)).toEqual(['INV-000001', 'INV-B-000001']);
  });

  test('one invitation used twice loses no sale', async () => {
    const main = await ownShop();
    const { link, file } = await main.invite('Stall phone');
    const twins = [await newDevice(), await newDevice()];
    for (const twin of twins) await twin.join(link, file).then(() => sell(twin));
    for (const twin of [...twins, ...twins]) await sendFile(twin, main).then(() => sendFile(main, twin));
    for (const shop of [main, ...twins]) expect(await shop.orders()).toHaveLength(2);
  });

  test('photos travel, a replaced download replaces, and a deleted one does not come back', async () => {
    const main = await ownShop();
    await addAsset(main, 'photo', 900_000);
    await addAsset(main, 'download', 10);
    const helper = await joined(main);
    expect(await bytesOf(helper, 'photo')).toBe(await bytesOf(main, 'photo'));

    await addAsset(main, 'download', 20);
    await main.context.store.change((books) => {
      noteReplacedFile(books, 'download');
      books.assets.remove('photo');
    });
    const replaced = await bytesOf(main, 'download');
    await sendFile(helper, main);
    await sendFile(main, helper);
    expect([await bytesOf(main, 'download'), await bytesOf(helper, 'download')]).toEqual([replaced, replaced]);
    expect(await bytesOf(main, 'photo')).toBeUndefined();
  });

  test('the till says that a sale is sent only once another device has confirmed it', async () => {
    const [main, helper] = await twoDevices();
    expect(await lineAtTill(helper)).toBe('All sales sent');
    await sell(helper);
    expect(await lineAtTill(helper)).toBe('1 sale not sent yet');
    await sendFile(helper, main);
    expect(await lineAtTill(helper)).toBe('1 sale in a file, not confirmed');
    await sendFile(main, helper);
    expect(await lineAtTill(helper)).toBe('All sales sent');
  });

  test('a device whose clock was a year ahead confirms later sales all the same', async () => {
    const main = await ownShop();
    let aheadMs = 365 * 86_400_000;
    const helper = await joined(main, 'Stall phone', { clock: () => new Date(Date.now() + aheadMs) });
    await sendFile(helper, main);
    aheadMs = 0;
    await sell(main);
    await sendFile(main, helper);
    await sendFile(helper, main);
    expect(await lineAtTill(main)).toBe('All sales sent');
  });

  test('the sales from before sharing began count as sent only once another device has the shop', async () => {
    const main = await ownShop();
    await sell(main);
    const helper = await joined(main);
    expect(await lineAtTill(main)).toBe('No other device has confirmed yet');
    await sendFile(helper, main);
    expect(await lineAtTill(main)).toBe('All sales sent');
  });

  test('a file shows no name, email or price, and a backup no key', async () => {
    const main = await ownShop();
    await sell(main);
    const { link, file } = await main.invite('Stall phone');
    expect(file.type).toBe('text/plain');
    expect(await file.text()).not.toMatch(/Hilltop|Speckled|buyer@|12\.34/);
    expect(link).toMatch(/^https:\/\/shop\.example\/#/);

    const backup = await main.exportBackup();
    expect(await textOf(backup)).toContain('Hilltop');
    expect(await textOf(backup)).not.toMatch(new RegExp(`${readInvitation(link).key.secret}|"shar(ed|ing):`));
    const restored = await newDevice();
    await restored.restoreBackup(backup);
    expect(await restored.sharing.standing()).toBeUndefined();
  });
});

describe('a bad file is refused, and changes nothing', () => {
  const edited = (edit) => async (file) => new Blob([edit(await linesOf(file)).join('\n')]);
  const flipped = (line) => line.slice(0, -9) + (line.at(-9) === 'A' ? 'B' : 'A') + line.slice(-8);

  test.each([
    ['empty', async () => new Blob([]), 'This file is empty.'],
    ['not a file', async () => 'text', 'Give the changes as a file.'],
    ['a spreadsheet', async () => new Blob(['sku,name\n']), 'This is not a file of changes.'],
    ['too large', async () => Object.defineProperty(new Blob([]), 'size', { value: 151e6 }), 'at most 150 MB'],
    ['cut short', async (file) => file.slice(0, Math.floor(file.size / 2)), 'This file is cut short.'],
    ['cut in its last line', async (file) => file.slice(0, file.size - 5), 'altered or damaged'],
    ['altered near its end', edited((lines) => lines.with(-2, flipped(lines.at(-2)))), 'altered or damaged'],
    ['missing a line', edited((lines) => lines.toSpliced(-2, 1)), 'altered or damaged'],
    ['reordered', edited(([heading, a, b, ...rest]) => [heading, b, a, ...rest]), 'altered or damaged'],
    ['newer', edited((lines) => lines.with(0, lines[0].replace('changes 1', 'changes 2'))), 'newer release'],
    [
      'another shop’s',
      async () => (await (await ownShop()).invite('Phone')).file,
      'This file belongs to another shop.',
    ],
  ])('%s', async (_, spoil, sentence) => {
    const [main, helper] = await twoDevices();
    await sell(helper);
    const refusal = await main.importChanges(await spoil(await helper.exportChanges())).catch((error) => error);
    expect([refusal.name, refusal.message]).toEqual(['FileRefused', expect.stringContaining(sentence)]);
    expect(await main.orders()).toEqual([]);
  });

  test('but one whose line ends a mail program has changed is taken', async () => {
    const [main, helper] = await twoDevices();
    await sell(helper);
    await main.importChanges(new Blob([(await (await helper.exportChanges()).text()).replaceAll('\n', '\r\n')]));
    expect(await main.orders()).toHaveLength(1);
  });
});

describe('joining', () => {
  test.each([
    ['empty', () => '', 'Paste the invitation'],
    ['another link', () => 'https://shop.example/#/cart', 'That is not an invitation.'],
    ['cut short', (link) => link.slice(0, -30), 'cut short or damaged'],
    ['altered', (link) => link.replace('=1.e', '=1.f'), 'cut short or damaged'],
    ['newer', (link) => link.replace('=1.', '=2.'), 'newer release'],
    ['endless', (link) => link.repeat(100), 'too long'],
  ])('refuses an invitation that is %s', async (_, spoil, sentence) => {
    const { link, file } = await (await ownShop()).invite('Stall phone');
    const shop = await newDevice();
    await expect(shop.join(spoil(link), file)).rejects.toThrow(sentence);
    expect(await shop.sharing.standing()).toBeUndefined();
  });

  test('finds the link inside a message', async () => {
    const { link } = await (await ownShop()).invite('Zoë’s 📱');
    expect(readInvitation(`Here it is: ${link}. See you!`).device).toMatchObject({ name: 'Zoë’s 📱', letter: 'B' });
  });

  test('needs the whole shop’s file when there is no server', async () => {
    const [main, helper] = await twoDevices();
    const shop = await newDevice();
    await expect(shop.join(helper.link)).rejects.toThrow('joining needs its file too');
    await expect(shop.join(helper.link, await main.exportChanges())).rejects.toThrow('only some changes');
    expect([...shop.device.databases.keys()]).toEqual(['shop']);
  });

  test('takes the place of a shop of one’s own only when told to, and keeps that shop', async () => {
    const { link, file } = await (await ownShop()).invite('Stall phone');
    const shop = await ownShop([{ sku: 'JAM', price: '4.00' }]);
    await expect(shop.join(link, file)).rejects.toThrow('has a shop of its own already');
    await shop.sharing.join(link, file, { replacesOwnShop: true });
    expect((await shop.products()).map(({ sku }) => sku)).toEqual(['MUG']);

    await expect(shop.undoRestore()).rejects.toThrow('Leave');
    await shop.sharing.leave();
    await shop.undoRestore();
    expect((await shop.products()).map(({ sku }) => sku)).toEqual(['JAM']);
  });

  test('refuses, on a member, an invitation that has only the shop’s id from one of its files', async () => {
    const [main, helper] = await twoDevices();
    const [, , , shopId] = (await linesOf(await main.exportChanges()))[0].split(' ');
    const others = readInvitation((await (await ownShop()).invite('Phone')).link);
    await expect(helper.join(writeInvitation('', { ...others, shopId }))).rejects.toThrow(
      'not made by a device of this shop',
    );
    await sell(helper);
    await sendFile(helper, main);
    expect(await invoicesOf(main)).toEqual(['INV-B-000001']);
  });

  test('refuses another shop’s invitation on a member', async () => {
    const [, helper] = await twoDevices();
    const { link, file } = await (await ownShop()).invite('Phone');
    await expect(helper.join(link, file)).rejects.toThrow('belongs to another shared shop');
  });
});
