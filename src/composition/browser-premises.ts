import { PIN } from '../app/pin.ts';
import type { Premises } from '../app/ports/device.ts';
import type { SettingsChanges } from '../domain/settings/revise-settings.ts';
import { NotAllowed } from '../domain/shared/errors.ts';
import { DexieRowStore } from '../storage/dexie/dexie-row-store.ts';
import { TABLES } from '../storage/row-store.ts';
import { chooseShop, databaseName, openRows, type StoredShopKind } from './databases.ts';
import { connectShop } from './open-shop.ts';

/** The demo and the seller's own shop, side by side in this browser. */
export class BrowserPremises implements Premises {
  readonly #openKind: StoredShopKind;

  constructor(openKind: StoredShopKind) {
    this.#openKind = openKind;
  }

  async hasOwnShop(): Promise<boolean> {
    if (!(await DexieRowStore.exists(databaseName('own')))) return false;
    const { store } = (await connectShop('own')).context;
    return store.read(async (books) => books.isSetUp || books.lastNumber('order') > 0);
  }

  async startOwnShop(settings: SettingsChanges, route: string): Promise<void> {
    if (await this.hasOwnShop()) throw new NotAllowed('This browser has your own shop already. Open that one.');
    await (await connectShop('own')).updateSettings(settings);
    this.open('own', route);
  }

  async restoreOwnShop(file: Blob, route: string): Promise<void> {
    const own = await connectShop('own');
    if (await own.context.store.read((books) => books.documents.get(PIN))) {
      throw new NotAllowed('Your own shop has a PIN. Open that shop, and restore the backup from inside it.');
    }
    await own.restoreBackup(file);
    this.open('own', route);
  }

  open(kind: StoredShopKind, route: string): void {
    chooseShop(kind);
    history.replaceState(null, '', route);
    location.reload();
  }

  async resetDemo(route: string): Promise<void> {
    const rowStore = await openRows(databaseName('demo'));
    await rowStore.transact('write', async (rows) => Promise.all(TABLES.map((table) => rows.clear(table))));
    this.open('demo', route);
  }

  async addSampleHistory(): Promise<void> {
    if (this.#openKind !== 'demo') return;
    const { addSampleHistory } = await import('./sample-history.ts');
    await addSampleHistory(await openRows(databaseName('demo')));
  }
}
