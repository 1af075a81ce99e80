import { RollCallLocks, WebLocks } from '../adapters/locks.ts';
import type { Shop } from '../app/shop.ts';
import { assembleShop, followChanges } from './assemble-shop.ts';
import { chosenShop, databaseName, openRows, type StoredShopKind } from './databases.ts';
import { storedFinder } from './search-index.ts';

const CATCH_UP_MS = 60_000;

/** Opens the shop that this browser used last, ready to sell. */
export async function openShop(): Promise<Shop> {
  const shop = await connectShop(chosenShop());
  const { store } = shop.context;
  if (shop.kind === 'demo' && !(await store.front.read((books) => books.isSetUp))) {
    const { seedDemo } = await import('../demo/seed.ts');
    await seedDemo(store, Intl.DateTimeFormat().resolvedOptions().timeZone);
  }

  // What cannot be finished now, on a full disk for instance, must not keep the shop shut. It is tried again.
  const catchUp = (): Promise<void> => shop.catchUp().catch((error: unknown) => console.warn(error));
  await Promise.all([catchUp(), followChanges(shop)]);
  setInterval(catchUp, CATCH_UP_MS);
  document.addEventListener('visibilitychange', () => document.hidden || catchUp());
  shop.changes.subscribe(() => {
    // Any question brings search up to date. After an import that takes seconds, so it starts before anyone asks.
    if (shop.changes.touched('catalogPages') && !document.hidden) shop.context.finder.scan('').catch(() => undefined);
  });
  return shop;
}

/** Wires a shop to its database in this browser. */
export async function connectShop(kind: StoredShopKind): Promise<Shop> {
  const name = databaseName(kind);
  const rowStore = await openRows(name);
  const locks = 'locks' in navigator ? new WebLocks(name) : new RollCallLocks(name);
  return assembleShop({
    kind,
    rowStore,
    locks,
    // Pages read again on hearing of a commit. A frame's delay keeps those reads out from between a sale's steps.
    announceWhen: (announce) => setTimeout(announce, 16),
    finder: (store) => storedFinder(store, locks, name),
    premises: async () => new (await import('./browser-premises.ts')).BrowserPremises(kind),
    transfer: async (context) => (await import('./transfer.ts')).assembleTransfer(context, name),
    backups: async (context) => (await import('./backups.ts')).assembleBackups(context, rowStore, name),
  });
}
