import { NO_NUMBERS, numberOnFrom } from '../app/office/next-numbers.ts';
import { LAST_BACKUP, milestoneOf } from '../app/office/unsaved-work.ts';
import { PIN } from '../app/pin.ts';
import type { Backups } from '../app/ports/backups.ts';
import type { DeviceShops } from '../app/ports/device.ts';
import type { Shop } from '../app/shop.ts';
import type { SettingsChanges } from '../domain/settings/revise-settings.ts';
import { NotAllowed } from '../domain/shared/errors.ts';
import { DexieRowStore } from '../storage/dexie/dexie-row-store.ts';
import { chooseShop, databaseName, openRows, type StoredShopKind } from './databases.ts';
import { ownShopNote } from './own-shop-note.ts';

/** The demo and the seller's own shop, side by side in this browser. */
export class BrowserShops implements DeviceShops {
  readonly #openKind: StoredShopKind;
  readonly #connect: (kind: StoredShopKind) => Promise<Shop>;
  readonly #shops: Partial<Record<StoredShopKind, Shop>> = {};

  constructor(openKind: StoredShopKind, connect: (kind: StoredShopKind) => Promise<Shop>) {
    this.#openKind = openKind;
    this.#connect = connect;
  }

  async hasOwnShop(): Promise<boolean> {
    return Boolean(ownShopNote()) || this.#holdsOwnShop();
  }

  async startOwnShop(settings: SettingsChanges, route: string): Promise<void> {
    if (await this.#holdsOwnShop()) throw new NotAllowed('This browser has your own shop already. Open that one.');
    const own = await this.#shop('own');
    await own.updateSettings(settings);
    await own.context.store.change((books) => {
      numberOnFrom(books, ownShopNote() ?? NO_NUMBERS);
      // A shop that is only set up has nothing to lose yet.
      books.documents.set(LAST_BACKUP, milestoneOf(books));
    });
    this.open('own', route);
  }

  async backupsOf(kind: StoredShopKind): Promise<Backups> {
    const { store, backups } = (await this.#shop(kind)).context;
    if (await store.read((books) => books.documents.get(PIN))) {
      const shop = kind === 'own' ? 'Your own shop' : 'The demo';
      throw new NotAllowed(`${shop} has a PIN. Open that shop, and restore the backup from inside it.`);
    }
    return backups();
  }

  open(kind: StoredShopKind, route: string): void {
    chooseShop(kind);
    history.replaceState(null, '', route);
    location.reload();
  }

  async resetDemo(route: string): Promise<void> {
    const { databasesOf } = await import('./backups.ts');
    await databasesOf((await this.#shop('demo')).context, await openRows(databaseName('demo'))).clear();
    this.open('demo', route);
  }

  async addSampleHistory(): Promise<void> {
    if (this.#openKind !== 'demo') return;
    const { addSampleHistory } = await import('./sample-history.ts');
    await addSampleHistory(await openRows(databaseName('demo')));
  }

  async #holdsOwnShop(): Promise<boolean> {
    if (!(await DexieRowStore.exists(databaseName('own')))) return false;
    return (await this.#shop('own')).context.store.read((books) => !books.isLost);
  }

  async #shop(kind: StoredShopKind): Promise<Shop> {
    return (this.#shops[kind] ??= await this.#connect(kind));
  }
}
