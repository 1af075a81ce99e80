import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { aesCiphers } from '../../src/adapters/sharing/aes-ciphers.ts';
import { CustomerErasure } from '../../src/app/office/customer-erasure.ts';
import { BulkEdits } from '../../src/app/office/products/bulk-edits.ts';
import { undoLatestEdit } from '../../src/app/office/products/undo-edit.ts';
import { readInvitation } from '../../src/app/sharing/invitation.ts';
import { jsonOf } from '../../src/app/sharing/ports.ts';
import { noteReplacedFile } from '../../src/app/sharing/replaced-files.ts';
import { edit, photo } from '../app/office/products/support.ts';
import { customerOf, stock } from '../support/shops.ts';
import {
  addAsset,
  bytesOf,
  decrypted,
  idOf,
  invoicesOf,
  joined,
  newDevice,
  ownShop,
  sell,
  sendFile,
} from './devices.ts';
import { startStandInServer } from './stand-in-server.ts';

let server, main, helper;
let stops = [];

beforeEach(async () => {
  server = await startStandInServer();
  main = await ownShop();
  await main.share({ server: server.access });
  helper = await joined(main);
});

afterEach(() => {
  for (const stop of stops) stop();
  stops = [];
  server.close();
});

async function meet(...shops) {
  for (const shop of [...shops, ...shops]) await shop.sync();
}

function goLive(shop) {
  stops.push(shop.sharing.live.start());
  shop.sharing.live.setInView(true);
}

const soon = (question) => expect.poll(question, { timeout: 20_000, interval: 20 });
const unsentOn = async (shop) => (await shop.sharing.standing()).onlyHere.orders;
const idsOnServer = async (prefix) =>
  (await server.documents()).map(({ _id }) => _id).filter((id) => id.startsWith(prefix));
const BOTH = ['INV-000001', 'INV-B-000001'];

/** Sells on the helper's phone, and gives the server's document that holds the sale. */
async function documentOfASale() {
  await meet(main, helper);
  const before = await idsOnServer('entries:');
  await sell(helper);
  await helper.sync();
  return (await server.documents()).find(({ _id }) => _id.startsWith('entries:') && !before.includes(_id));
}

describe('through a server', () => {
  test('a sale and a photo reach the other device with no tap, also after the server has been away', async () => {
    [main, helper].forEach(goLive);
    await sell(helper);
    await addAsset(helper, 'photo', 2000);
    await soon(() => invoicesOf(main)).toEqual(['INV-B-000001']);
    await soon(() => bytesOf(main, 'photo')).toBe(await bytesOf(helper, 'photo'));

    server.intercept = () => ['hang up'];
    server.restart();
    await sell(main);
    await soon(async () => (await main.sharing.standing()).problem).toContain('cannot be reached');
    expect(await unsentOn(main)).toBe(1);
    server.intercept = () => undefined;
    await soon(() => invoicesOf(helper)).toEqual(BOTH);
    await soon(() => main.sharing.standing()).toMatchObject({ problem: undefined, onlyHere: { orders: 0 } });
  });

  test('two tabs of one device listen once, and send a sale once', async () => {
    await meet(main, helper);
    const secondTab = await helper.newTab();
    [helper, secondTab].forEach(goLive);
    await soon(() => server.longPolls).toBe(1);
    const before = await idsOnServer('entries:');
    await sell(secondTab);
    await Promise.all([helper.sync(), secondTab.sync()]);
    const runs = (await idsOnServer('entries:')).filter((id) => !before.includes(id)).map((id) => id.split(':')[3]);
    expect(runs.filter((run) => run.startsWith('1.'))).toHaveLength(1);
    await soon(() => server.longPolls).toBe(1);

    helper.sharing.live.setInView(false);
    await sell(main);
    await main.sync();
    await soon(() => invoicesOf(secondTab)).toEqual(BOTH);
  });

  test('a sale does not wait for a server that does not answer', async () => {
    let answer;
    server.intercept = () => new Promise((resolve) => (answer = resolve));
    goLive(helper);
    await soon(() => Boolean(answer)).toBe(true);
    expect((await sell(helper)).invoice.reference).toBe('INV-B-000001');
    expect(await unsentOn(helper)).toBe(1);
  });

  test('a shop whose snapshot has not arrived does not count as sent', async () => {
    server.wipe();
    server.intercept = ({ body }) => (body.docs?.[0]?._id?.startsWith('piece:') ? ['hang up'] : undefined);
    const shop = await ownShop();
    await sell(shop);
    await shop.share({ server: server.access });
    expect((await shop.sharing.standing()).isAlone).toBe(true);
    server.intercept = () => undefined;
    await shop.sync();
    expect((await shop.sharing.standing()).isAlone).toBe(false);
  });

  test('a sale passes a large photo that is on its way', async () => {
    await addAsset(helper, 'photo', 2_000_000);
    let sale;
    server.intercept = async ({ body }) => {
      if (body.docs?.[0]?._id?.startsWith('piece:')) await (sale ??= sell(helper));
    };
    server.requests.length = 0;
    goLive(helper);
    await soon(() => idsOnServer('asset:')).toHaveLength(1);
    const written = server.requests
      .filter(({ path }) => path === '_bulk_docs')
      .map(({ body }) => body.docs[0]._id.split(':')[0]);
    expect(written.slice(written.indexOf('piece')).join(' ')).toMatch(/^piece (piece )?(entries )+(piece )+asset/);
  });

  test('what came in a file is passed on to the server', async () => {
    await sell(helper);
    await sendFile(helper, main);
    await main.sync();
    expect(await invoicesOf(await joined(main, 'Laptop'))).toEqual(['INV-B-000001']);
  });

  test('a proxy that allows 1 MB passes photos, a large import and the snapshot that follows', async () => {
    server.intercept = ({ size }) => (size > 1_000_000 ? [413, '<h1>Too large</h1>'] : undefined);
    const noise = () => Buffer.from(crypto.getRandomValues(new Uint8Array(3000))).toString('base64');
    await stock(
      main,
      Array.from({ length: 300 }, (_, n) => ({ sku: `P${n}`, price: '1.00', description: noise() })),
    );
    await addAsset(main, 'photo', 1_200_000);
    await meet(main, helper);
    expect(await helper.products()).toHaveLength(301);
    expect(await bytesOf(helper, 'photo')).toBe(await bytesOf(main, 'photo'));
    server.wipe();
    expect(await (await joined(main, 'Laptop')).products()).toHaveLength(301);
  });

  test('an erased customer leaves it, and a phone that was away starts from the snapshot with its own sales', async () => {
    await sell(main, { email: 'erased@example.com' });
    await main.sync();
    expect(await decrypted(await server.documents(), helper.link)).toContain('erased@example.com');
    expect(JSON.stringify(await server.documents())).not.toMatch(/erased@|Speckled|Hilltop|12\.34/);

    await new CustomerErasure(main.context).erase((await customerOf(main, 'erased@example.com')).id);
    await main.sync();
    expect(await idsOnServer('entries:')).toEqual([]);
    await sell(helper);
    await meet(helper, main);
    expect(await invoicesOf(helper)).toEqual(BOTH);
    expect(await invoicesOf(main)).toEqual(BOTH);
    expect(await decrypted(await server.documents(), helper.link)).not.toContain('erased@example.com');
  });

  test('a locked-out device is refused, keeps the sales that it sent, and the old key opens nothing there', async () => {
    const lost = await joined(main, 'Lost phone');
    await sell(lost);
    await lost.sync();
    await sell(helper);
    await expect(main.sharing.lockOut(await idOf(lost), server.access)).rejects.toThrow('That is the old password');
    server.password = 'second-password';
    await main.sharing.lockOut(await idOf(lost), server.access);

    await expect(lost.sync()).rejects.toThrow('refused the password');
    expect((await idsOnServer('')).filter((id) => id.includes(readInvitation(lost.link).key.id))).toEqual([]);
    const link = await main.sharing.linkFor(await idOf(helper));
    await helper.join(link);
    await meet(helper, main);
    expect(await invoicesOf(main)).toEqual(['INV-B-000001', 'INV-C-000001']);
    expect(await decrypted(await server.documents(), link)).toContain('Speckled');
  });
});

describe('nothing is lost', () => {
  test('by a lock-out, when the lost device had sent a file that the main one had not fetched', async () => {
    await addAsset(helper, 'download', 2000);
    await helper.sync();
    server.password = 'second-password';
    await main.sharing.lockOut(await idOf(helper), server.access);
    expect(await bytesOf(main, 'download')).toBe(await bytesOf(helper, 'download'));
  });

  test('by a lock-out, when the lost device had sent a sale that needs an update to be read', async () => {
    const document = await documentOfASale();
    await server.database.put({ ...document, format: 2 });
    server.password = 'second-password';
    await expect(main.sharing.lockOut(await idOf(helper), server.access)).rejects.toThrow('reload to update');
    expect(await idsOnServer(document._id)).toHaveLength(1);
  });

  test('when a download is replaced while its earlier file is being fetched', async () => {
    await addAsset(helper, 'download', 2000);
    await helper.sync();
    let replacing;
    server.intercept = async ({ path }) => {
      if (!path.startsWith(`piece:${await idOf(helper)}`)) return;
      await (replacing ??= main.context.store.change((books) => {
        books.assets.add(photo('download'));
        noteReplacedFile(books, 'download');
      }));
    };
    await meet(main, helper);
    expect([await bytesOf(main, 'download'), await bytesOf(helper, 'download')]).toEqual(['AQ==', 'AQ==']);
    expect(await idsOnServer('asset:')).toHaveLength(1);
  });

  test.each([
    ['the app is opened', () => stops.push(main.sharing.live.start())],
    ['the device syncs', () => main.sync()],
  ])('when a sale could not be applied at first, and no other comes before %s', async (_, goOn) => {
    await meet(main, helper);
    await sell(helper);
    const [ours, theirs] = [await main.context.journal(), await helper.context.journal()];
    main.device.beforeWrite = async () => {
      main.device.beforeWrite = async () => undefined;
      throw new Error('The connection was dropped.');
    };
    await ours.takeIn((await theirs.entriesAfter(await ours.held())).slice(-1));
    expect(await invoicesOf(main)).toEqual([]);
    await goOn();
    await soon(() => invoicesOf(main)).toEqual(['INV-B-000001']);
  });
});

describe('a deleted photo', () => {
  const photosOn = (...shops) => Promise.all(shops.map((shop) => bytesOf(shop, 'front')));

  beforeEach(async () => {
    await edit(main, 'MUG', { images: ['asset:front'] }, { pictures: [photo('front')] });
    await stock(main, [{ sku: 'JUG', price: '20.00' }]);
    await meet(main, helper);
  });

  test('leaves the server and the other devices, and an undo brings it back to them', async () => {
    await new BulkEdits(helper.context).remove(['MUG']);
    await meet(helper, main);
    expect(await photosOn(main, helper)).toEqual([undefined, undefined]);
    expect(await decrypted(await server.documents(), helper.link)).not.toContain('front.webp');

    await helper.context.store.change((books) => undoLatestEdit(books));
    await meet(helper, main);
    expect(await photosOn(main, helper)).toEqual(['AQ==', 'AQ==']);
  });

  test('comes back when another device has given it to a product meanwhile', async () => {
    await edit(helper, 'JUG', { images: ['asset:front'] });
    await edit(main, 'MUG', { images: [] });
    await meet(main, helper);
    expect(await photosOn(main, helper)).toEqual(['AQ==', 'AQ==']);
  });
});

describe('a server that has lost data is filled again', () => {
  test('after a wipe, by any device', async () => {
    await sell(main);
    await addAsset(main, 'photo', 2000);
    await sell(helper);
    await meet(main, helper);
    const { link } = await main.invite('Laptop');
    await helper.sync();
    server.wipe();
    await helper.sync();

    const laptop = await newDevice();
    await laptop.join(link);
    await laptop.sync();
    expect(await invoicesOf(laptop)).toEqual(BOTH);
    expect(await bytesOf(laptop, 'photo')).toBe(await bytesOf(main, 'photo'));
  });

  test('after a rollback', async () => {
    await meet(main, helper);
    const rollBack = await server.copy();
    await sell(helper);
    await helper.sync();
    await rollBack();
    await sell(main);
    await meet(main, helper);
    expect([await invoicesOf(main), await invoicesOf(helper)]).toEqual([BOTH, BOTH]);
  });
});

describe('trouble gets a sentence, and the sale is sent once it is over', () => {
  const onWrite =
    (answer) =>
    ({ path, body }) =>
      path === '_bulk_docs' ? answer(body.docs) : undefined;

  test.each([
    ['no answer', () => ['hang up'], 'The server cannot be reached.'],
    ['a changed password', () => [401, { error: 'unauthorized' }], 'The server refused the password.'],
    ['a captive portal', () => [200, '<html>Sign in to the Wi-Fi</html>'], 'The Wi-Fi may want you to sign in'],
    ['another service', () => [200, { hello: 'world' }], 'Something other than a CouchDB answered.'],
    ['a deleted database', () => [404, { error: 'not_found', reason: 'Database does not exist.' }], 'no database'],
    ['a full disk', onWrite(() => [507, { error: 'insufficient_storage' }]), 'The server is full.'],
    ['a strict proxy', onWrite(() => [413, 'Too large']), 'refuses requests of 1 MB'],
    [
      'a denied document, which PouchDB would skip',
      onWrite((docs) => [201, docs.map(({ _id }) => ({ id: _id, error: 'forbidden', reason: 'Not today.' }))]),
      'The server refused what was sent: Not today.',
    ],
  ])('%s', async (_, trouble, sentence) => {
    server.intercept = trouble;
    await sell(helper);
    await expect(helper.sync()).rejects.toMatchObject({
      name: 'ServerTrouble',
      message: expect.stringContaining(sentence),
    });
    expect(await helper.sharing.standing()).toMatchObject({
      problem: expect.stringContaining(sentence),
      onlyHere: { orders: 1 },
    });

    server.intercept = () => undefined;
    await meet(helper, main);
    expect([await invoicesOf(main), await unsentOn(helper)]).toEqual([['INV-B-000001'], 0]);
  });

  test('a write that the browser aborts', async () => {
    await sell(helper);
    const { add } = IDBObjectStore.prototype;
    const put = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementationOnce(function (...args) {
      queueMicrotask(() => this.transaction.abort());
      return add.apply(this, args);
    });
    await expect(helper.sync()).rejects.toThrow('This browser’s storage did not answer.');
    put.mockRestore();
    await meet(helper, main);
    expect(await invoicesOf(main)).toEqual(['INV-B-000001']);
  });

  test('an altered document holds up no later one, and is sent again', async () => {
    const document = await documentOfASale();
    await server.database.put({ ...document, sealed: document.sealed.slice(0, -8) });
    await expect(main.sync()).rejects.toThrow('A document on the server was altered or damaged.');
    await sell(helper);
    await meet(helper, main);
    expect(await invoicesOf(main)).toEqual(['INV-B-000001', 'INV-B-000002']);
  });

  test('a rival first revision does not hide the true one', async () => {
    const document = await documentOfASale();
    await server.database.bulkDocs([{ ...document, _rev: `1-${'f'.repeat(32)}`, sealed: 'rival' }], {
      new_edits: false,
    });
    await expect(main.sync()).rejects.toThrow('altered or damaged');
    await main.sync();
    expect(await invoicesOf(main)).toEqual(['INV-B-000001']);
  });

  test.each([
    ['document', async (document) => ({ ...document, format: 2 })],
    [
      'entry',
      async (document) => {
        const cipher = aesCiphers.withSecret(readInvitation(helper.link).key.secret);
        const entries = jsonOf(await cipher.open(document._id, document.sealed)).map((entry) => ({
          ...entry,
          format: 99,
        }));
        return { ...document, sealed: await cipher.seal(document._id, JSON.stringify(entries)) };
      },
    ],
  ])('a newer release’s %s is kept, and selling goes on', async (_, renew) => {
    const document = await documentOfASale();
    await server.database.put(await renew(document));
    await sell(main);
    await expect(main.sync()).rejects.toMatchObject({ name: 'NeedsUpdate' });
    expect(await unsentOn(main)).toBe(0);
    expect(await idsOnServer(document._id)).toHaveLength(1);
  });
});

describe('a server that cannot be used changes nothing', () => {
  test.each([
    [() => 'couch', 'That is not a server’s address.'],
    [() => 'http://shop:secret@couch.example/shop', 'must start with https://'],
    [() => ({ ...server.access, url: new URL(server.access.url).origin }), 'name of the shop’s database'],
    [() => server.access.url, 'account name or password is missing'],
    [() => ({ ...server.access, password: 'wrong' }), 'refused the password'],
    [() => server.access, 'That database holds another shop.'],
  ])('%#', async (given, sentence) => {
    const shop = await ownShop();
    await expect(shop.share({ server: given() })).rejects.toThrow(sentence);
    expect(await shop.sharing.standing()).toBeUndefined();
  });

  test('for a device that is joining, which can try again', async () => {
    const { link } = await main.invite('Laptop');
    const laptop = await newDevice();
    server.intercept = ({ path }) => (path.startsWith('piece:') ? ['hang up'] : undefined);
    await expect(laptop.join(link)).rejects.toThrow('cannot be reached');
    expect([await laptop.products(), await laptop.sharing.standing()]).toEqual([[], undefined]);
    server.intercept = () => undefined;
    await laptop.join(link);
    expect(await laptop.products()).toHaveLength(1);
  });
});
