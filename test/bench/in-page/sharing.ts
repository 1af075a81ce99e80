import httpAdapter from 'pouchdb-adapter-http';
import indexedDbAdapter from 'pouchdb-adapter-idb';
import PouchCore from 'pouchdb-core';
import replication from 'pouchdb-replication';
import { saveFile } from '../../../src/ui/components/save-file.ts';
import { timed, watched } from '../timing.ts';
import { bareWrites } from './floors.ts';
import { ADDRESS } from './sample-orders.ts';

/** The same in every page of a browser, unlike `performance.now()`. */
const clock = () => performance.timeOrigin + performance.now();

export async function sellTo(name, sku = 'MUG') {
  const buyer = name ? { name, email: `${name.replace(' ', '')}@example.com` } : { email: 'buyer@example.com' };
  const address = { ...ADDRESS, name: name ?? ADDRESS.name };
  await window.shop.checkout({ items: [{ sku, quantity: 1 }], ...buyer, address, payment: { method: 'cash' } });
  return clock();
}

export function whenShown(text) {
  return new Promise((resolve) => {
    const watcher = new MutationObserver(() => {
      if (!document.body.textContent.includes(text)) return;
      watcher.disconnect();
      requestAnimationFrame(() => resolve(clock()));
    });
    watcher.observe(document.body, { subtree: true, childList: true, characterData: true });
  });
}

/** Sells at the till, to nobody in particular. Gives the mean length of a sale's entry. */
export async function sellMany(count) {
  const journal = await window.shop.context.journal();
  const before = await journal.held();
  for (let sale = 0; sale < count; sale++) {
    const items = [{ sku: 'MUG', quantity: 1 + (sale % 3) }];
    await window.shop.checkout({ items, channel: 'till', handover: 'in-person', payment: { method: 'cash' } });
  }
  return JSON.stringify(await journal.entriesAfter(before)).length / count;
}

export const stopListening = async () => (await window.shop.context.sharing()).live.setInView(false);

/** Times a sync, and then a bare write, in one transaction, of the rows that it left in the shop's database. */
export async function timeSync() {
  const rows = new Map();
  const { put } = IDBObjectStore.prototype;
  IDBObjectStore.prototype.put = function (row, ...rest) {
    if (!this.transaction.db.name.includes('replica')) rows.set(`${this.name} ${row.id}`, row);
    return put.call(this, row, ...rest);
  };
  const { ms, longestTask } = await watched(() => window.shop.sync());
  IDBObjectStore.prototype.put = put;
  return { ms, longestTask, write: await bareWrites([[...rows.values()]], 500), orders: await countOrders() };
}

export const countOrders = () => window.shop.context.store.read((books) => books.orders.count());

export async function saveInvitation() {
  const { link, file } = await window.shop.invite('Newcomer');
  saveFile(file, 'invitation.txt');
  return link;
}

/** Joining reloads the page, so the time is left where the next page finds it. */
export function startJoining(link) {
  const [file] = document.querySelector('#backup').files;
  void timed(() => window.shop.join(link, file)).then(
    (ms) => sessionStorage.setItem('joined-in', ms),
    (error) => sessionStorage.setItem('joined-in', error.message),
  );
}

let bare;

/** PouchDB with nothing of ours on top. */
export function openBare({ url, username, password }, name) {
  const Pouch = bare?.Pouch ?? PouchCore.plugin(httpAdapter).plugin(indexedDbAdapter).plugin(replication);
  const omitting = (address, options) => fetch(address, { ...options, credentials: 'omit' });
  const remote = new Pouch(url, { skip_setup: true, auth: { username, password }, fetch: omitting });
  bare = { Pouch, remote, local: new Pouch(name, { adapter: 'idb' }) };
}

export function keepBareInSync() {
  bare.sync = bare.local.sync(bare.remote, { live: true });
  return new Promise((resolve) => bare.sync.once('paused', () => resolve()));
}

export const stopBareSync = () => bare.sync.cancel();

const bareDocument = (id, length) => ({ _id: `entries:${id}`, format: 1, sealed: 'x'.repeat(length) });

export async function putBare(id) {
  await bare.local.put(bareDocument(id, 1500));
  return clock();
}

export function whenBareArrives(id) {
  return new Promise((resolve) => {
    const feed = bare.local.changes({ since: 'now', live: true, doc_ids: [`entries:${id}`] });
    feed.on('change', () => {
      resolve(clock());
      feed.cancel();
    });
  });
}

export async function fillBareServer(count, length) {
  for (let start = 0; start < count; start += 500) {
    const ids = Array.from({ length: Math.min(500, count - start) }, (_, index) => start + index);
    await bare.remote.bulkDocs(ids.map((id) => bareDocument(id, length)));
  }
}

export const timeBarePull = () => timed(() => bare.local.replicate.from(bare.remote));
