import { audit } from '../../app/office/audit.ts';
import { LAST_BACKUP } from '../../app/office/backup-desk.ts';
import { BackupRefused, type BackupContents, type Backups } from '../../app/ports/backups.ts';
import type { ShopKind } from '../../app/ports/device.ts';
import type { Books } from '../../app/ports/store.ts';
import { reviseSettings } from '../../domain/settings/revise-settings.ts';
import { DEFAULT_SETTINGS } from '../../domain/settings/shop-settings.ts';
import { oneOf } from '../../domain/shared/checks.ts';
import { MemoryRowStore } from '../memory-row-store.ts';
import { TABLES, type Row, type RowStore } from '../row-store.ts';
import { ShopStore } from '../shop-store.ts';
import type { StoreParts } from '../front-unit-of-work.ts';
import { readBackupFile, writeBackupFile } from './backup-file.ts';
import { fromRecords, toRecords, type ShopRows } from './records.ts';

interface CheckedBackup {
  readonly tables: ShopRows;
  readonly contents: BackupContents;
  readonly invoices: number;
}

/** Copies a whole database to one file, and back. */
export class StoredBackups implements Backups {
  readonly #rowStore: RowStore;
  readonly #kind: ShopKind;
  readonly #parts: StoreParts;

  constructor(rowStore: RowStore, kind: ShopKind, parts: StoreParts) {
    this.#rowStore = rowStore;
    this.#kind = kind;
    this.#parts = parts;
  }

  async make(): Promise<Blob> {
    // One transaction, so that a sale in another tab is wholly in the backup or wholly out of it.
    const tables = await this.#rowStore.transact('read', async (rows) => {
      const read = TABLES.map(async (table) => [table, await rows.all(table)] as const);
      return new Map(await Promise.all(read));
    });
    tables.set('documents', tables.get('documents')?.filter(({ id }) => id !== LAST_BACKUP.id) ?? []);
    return writeBackupFile({ shopKind: this.#kind, madeAt: this.#parts.clock().toISOString() }, toRecords(tables));
  }

  async inspect(file: Blob): Promise<BackupContents> {
    return (await this.#check(file)).contents;
  }

  async restore(file: Blob): Promise<BackupContents> {
    const { tables, contents, invoices } = await this.#check(file);
    const lastBackup = { id: LAST_BACKUP.id, value: { at: contents.madeAt, invoices } };
    await this.#rowStore.transact('write', async (rows) => {
      await Promise.all(TABLES.map((table) => rows.clear(table)));
      for (const [table, kept] of tables) await rows.put(table, kept);
      await rows.put('documents', [lastBackup as Row]);
      if (this.#kind === 'own') await rows.delete('meta', ['daysAhead']);
    });
    return contents;
  }

  /** Opens the backup as a shop in memory, and loads every object in it. */
  async #check(file: Blob): Promise<CheckedBackup> {
    const { header, records } = await readBackupFile(file);
    try {
      const tables = fromRecords(records);
      const trial = new MemoryRowStore();
      await trial.transact('write', async (rows) => {
        for (const [table, kept] of tables) await rows.put(table, kept);
      });
      const store = new ShopStore(trial, this.#parts);
      // Only an audit that cannot run refuses the file. A shop whose books disagree still needs its backup.
      await audit(store);
      const { invoices, ...counts } = await store.read((books) => this.#survey(books));
      const shopKind = oneOf('shopKind', header.shopKind, ['demo', 'own', 'practice']);
      const madeAt = new Date(String(header.madeAt)).toISOString();
      return { tables, invoices, contents: { ...counts, shopKind, madeAt } };
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      throw new BackupRefused(`This backup does not hold a shop that can be opened. ${reason}`, { cause: error });
    }
  }

  async #survey(books: Books): Promise<Omit<BackupContents, 'shopKind' | 'madeAt'> & { invoices: number }> {
    const data = new Map((await books.products.allData()).map((one) => [one.sku, one]));
    const build = this.#parts.productKinds.builder((sku) => data.get(sku), books.productContext);
    for (const sku of data.keys()) build(sku);
    await Promise.all([books.subscriptions.all(), books.tillDays.all(), books.outbox.all(), books.messages.all()]);
    return {
      shopName: reviseSettings(DEFAULT_SETTINGS, books.settings).name,
      products: data.size,
      orders: await books.orders.count(),
      customers: await books.customers.count(),
      files: await books.assets.count(),
      invoices: books.lastNumber('invoice'),
    };
  }
}
