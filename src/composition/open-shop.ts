import { RollCallLocks, WebLocks } from '../adapters/locks.ts';
import type { DeviceShops } from '../app/ports/device.ts';
import type { Sharing } from '../app/sharing/sharing.ts';
import type { ShopContext } from '../app/shop-context.ts';
import type { Shop } from '../app/shop.ts';
import { OTHER_DATABASES, type CurrentDatabase } from '../storage/current-database.ts';
import { assembleShop, followChanges } from './assemble-shop.ts';
import { databaseName, openRows, shopOfThisTab, type StoredShopKind } from './databases.ts';
import { storedFinder } from './search-index.ts';

const CATCH_UP_MS = 60_000;

const warn = (error: unknown): void => console.warn(error);

/** Opens the shop that belongs in this tab, ready to sell. */
export async function openShop(): Promise<Shop> {
  const kind = shopOfThisTab();
  const rowStore = await openRows(databaseName(kind));
  const shop = shopOn(kind, rowStore);
  const { store } = shop.context;
  if (shop.kind === 'demo' && !(await store.read((books) => books.isSetUp))) {
    const { seedDemo } = await import('../demo/seed.ts');
    await seedDemo(store, Intl.DateTimeFormat().resolvedOptions().timeZone);
  }

  // What cannot be finished now, on a full disk for instance, must not keep the shop shut. It is tried again.
  const catchUp = (): Promise<void> => shop.catchUp().catch(warn);
  await Promise.all([shop.catchUp({ renewals: false }).catch(warn), followChanges(shop)]);
  // After a long absence there can be many renewals, so the shop opens without waiting for them.
  void catchUp();
  setInterval(catchUp, CATCH_UP_MS);
  document.addEventListener('visibilitychange', () => document.hidden || catchUp());
  shop.changes.subscribe(() => {
    // Any question brings search up to date. After an import that takes seconds, so it starts before anyone asks.
    if (shop.changes.touched('catalogPages') && !document.hidden) shop.context.finder.scan('').catch(() => undefined);
  });
  if (kind === 'own') void import('./own-shop-note.ts').then(({ keepOwnShopNote }) => keepOwnShopNote(store), warn);
  void store
    .read(({ member }) => member)
    .then((member) => member && shop.context.sharing())
    .catch(warn);
  void tidyDatabases(shop, rowStore).catch(warn);
  return shop;
}

/** A restore that was interrupted leaves a database half filled. */
async function tidyDatabases({ context }: Shop, rowStore: CurrentDatabase): Promise<void> {
  const { unwanted } = await context.store.read((books) => books.documents.get(OTHER_DATABASES));
  if (unwanted.length > 0) await (await import('./backups.ts')).databasesOf(context, rowStore).tidy();
}

/** Wires a shop to its database in this browser. */
function shopOn(kind: StoredShopKind, rowStore: CurrentDatabase): Shop {
  const name = databaseName(kind);
  const connect = async (other: StoredShopKind): Promise<Shop> => shopOn(other, await openRows(databaseName(other)));
  let deviceShops: DeviceShops | undefined;
  let sharing: Promise<Sharing> | undefined;
  const locks = 'locks' in navigator ? new WebLocks(name) : new RollCallLocks(name);
  return assembleShop({
    kind,
    rowStore,
    locks,
    // Pages read again on hearing of a commit. A frame's delay keeps those reads out from between a sale's steps.
    announceWhen: (announce) => setTimeout(announce, 16),
    finder: (store) => storedFinder(store, locks, name),
    deviceShops: async () => (deviceShops ??= new (await import('./browser-shops.ts')).BrowserShops(kind, connect)),
    transfer: async (context) => (await import('./transfer.ts')).assembleTransfer(context, name),
    siteTools: async () => (await import('./online.ts')).siteToolsFor(kind),
    backups: async (context) => (await import('./backups.ts')).assembleBackups(context, rowStore),
    sharing: (context) => (sharing ??= sharingOn(context, rowStore)),
  });
}

/** In a seller's own shop, this also starts keeping it in step with its server. */
async function sharingOn(context: ShopContext, rowStore: CurrentDatabase): Promise<Sharing> {
  const { openSharing } = await import('./browser-sharing.ts');
  return openSharing(context, async () => {
    if (context.kind === 'own') return { context, rowStore };
    const ownRows = await openRows(databaseName('own'));
    return { context: shopOn('own', ownRows).context, rowStore: ownRows };
  });
}
