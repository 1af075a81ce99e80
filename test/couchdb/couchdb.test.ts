import { afterAll, beforeAll, expect, test } from 'vitest';
import { prepareCouchdb } from '../../src/cli/couchdb.js';
import { addAsset, bytesOf, invoicesOf, joined, ownShop, sell } from '../sharing/devices.ts';
import { startCouchdb } from './server.ts';

const APP = 'https://shop.example';

let couch;
beforeAll(async () => void (couch = await startCouchdb()));
afterAll(() => couch?.close());

const prepare = (database, ...more) => prepareCouchdb(couch.adminUrl(database), [APP], ...more);

function ask(account, method, path, body, origin = APP) {
  const authorization = account && { authorization: `Basic ${btoa(`${account.username}:${account.password}`)}` };
  const headers = { origin, 'content-type': 'application/json', ...authorization };
  return fetch(`${couch.origin}/${path}`, { method, headers, body: JSON.stringify(body) });
}

const statusOf = async (...request) => (await ask(...request)).status;
const SEALED = { format: 1, sealed: 'x' };

test('a stranger can neither read nor write, and nor can another shop’s account', async () => {
  const [member, neighbour] = [await prepare('guarded'), await prepare('neighbour')];
  expect(await statusOf(member, 'PUT', 'guarded/entries:1', SEALED)).toBe(201);
  for (const [stranger, status] of [
    [undefined, 401],
    [{ ...member, password: 'guess' }, 401],
    [neighbour, 403],
  ]) {
    for (const path of ['guarded/entries:1', 'guarded/_all_docs', 'guarded/_changes']) {
      expect(await statusOf(stranger, 'GET', path)).toBe(status);
    }
    expect(await statusOf(stranger, 'PUT', 'guarded/entries:2', SEALED)).toBe(status);
  }
  const allowedFor = async (origin) =>
    (await ask(member, 'GET', 'guarded', undefined, origin)).headers.get('access-control-allow-origin');
  expect([await allowedFor(APP), await allowedFor('https://other.example')]).toEqual([APP, null]);
});

test('the shop’s account is no admin, and can only add or delete encrypted documents', async () => {
  const member = await prepare('ruled');
  const { rev } = await (await ask(member, 'PUT', 'ruled/entries:1', SEALED)).json();
  expect(await statusOf(member, 'PUT', 'ruled/entries:1', { ...SEALED, _rev: rev })).toBe(403);
  expect(await statusOf(member, 'PUT', 'ruled/entries:2', { ...SEALED, email: 'a@example.com' })).toBe(403);
  expect(await statusOf(member, 'PUT', 'ruled/notes', SEALED)).toBe(403);
  for (const path of ['another', 'ruled/_design/mine', 'ruled/_security']) {
    expect((await ask(member, 'PUT', path, {})).ok).toBe(false);
  }
  expect(await statusOf(member, 'DELETE', `ruled/entries:1?rev=${rev}`)).toBe(200);
});

test('the command can be run again, and leaves alone what is not its own', async () => {
  const member = await prepare('again');
  expect(await prepare('again')).toEqual({ url: member.url, username: member.username });
  expect(await statusOf(member, 'GET', 'again')).toBe(200);
  const renewed = await prepare('again', true);
  expect((await ask(member, 'GET', 'again')).ok).toBe(false);
  expect(await statusOf(renewed, 'GET', 'again')).toBe(200);
  await expect.poll(() => statusOf(member, 'GET', 'again')).toBe(401);

  await couch.asAdmin('recipes', { method: 'PUT' });
  await couch.asAdmin('recipes/soup', { method: 'PUT', body: {} });
  await expect(prepare('recipes')).rejects.toThrow('holds something else');
  await expect(prepareCouchdb(couch.adminUrl('x').replace('@', 'x@'), [APP])).rejects.toThrow(
    'refused the admin’s name',
  );
});

test('devices fill the server again after a rollback, and after its database is made anew', async () => {
  const main = await ownShop();
  await main.share({ server: await prepare('refilled') });
  const helper = await joined(main);
  await helper.sync();
  const rollBack = await couch.copyData();
  await sell(helper);
  await addAsset(helper, 'photo', 700_000);
  await helper.sync();
  await rollBack();
  await sell(main);
  for (const shop of [main, helper, main]) await shop.sync();
  expect(await invoicesOf(helper)).toEqual(['INV-000001', 'INV-B-000001']);

  await couch.asAdmin('refilled', { method: 'DELETE' });
  await expect(main.sync()).rejects.toThrow('The server has no database of that name.');
  await prepare('refilled');
  const laptop = await joined(main, 'Laptop');
  await laptop.sync();
  expect(await invoicesOf(laptop)).toEqual(['INV-000001', 'INV-B-000001']);
  expect(await bytesOf(laptop, 'photo')).toBe(await bytesOf(helper, 'photo'));
});

test('a sale that the write rules deny is not counted as sent, and goes once they are mended', async () => {
  const main = await ownShop();
  await main.share({ server: await prepare('denying') });
  const helper = await joined(main);
  const rules = { validate_doc_update: 'function () { throw { forbidden: "Closed." }; }' };
  const { rev } = await (await couch.asAdmin('denying/_design/closed', { method: 'PUT', body: rules })).json();
  await sell(helper);
  await expect(helper.sync()).rejects.toThrow('The server refused what was sent: Closed.');
  expect((await helper.sharing.standing()).onlyHere.orders).toBe(1);
  await couch.asAdmin(`denying/_design/closed?rev=${rev}`, { method: 'DELETE' });
  for (const shop of [helper, main]) await shop.sync();
  expect(await invoicesOf(main)).toEqual(['INV-B-000001']);
});
