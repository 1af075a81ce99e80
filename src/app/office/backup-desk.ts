import type { Instant } from '../../domain/shared/calendar.ts';
import type { BackupContents } from '../ports/backups.ts';
import type { DocumentKey } from '../ports/repositories.ts';
import type { ShopContext } from '../shop-context.ts';

/** It describes this device and not the shop, so a backup leaves it out. */
export const LAST_BACKUP: DocumentKey<{ readonly at?: Instant; readonly invoices: number }> = {
  id: 'last-backup',
  initial: { invoices: 0 },
};

/** Backing up and restoring, and knowing when it was last done. */
export class BackupDesk {
  readonly #context: ShopContext;

  constructor(context: ShopContext) {
    this.#context = context;
  }

  status(): Promise<{ lastBackupAt?: Instant; salesSince: number }> {
    return this.#context.store.read(async (books) => {
      const { at, invoices } = await books.documents.get(LAST_BACKUP);
      return { lastBackupAt: at, salesSince: books.lastNumber('invoice') - invoices };
    });
  }

  async make(): Promise<Blob> {
    const { store } = this.#context;
    const made = await store.read((books) => ({ at: books.now.at, invoices: books.lastNumber('invoice') }));
    const file = await (await this.#context.backups()).make();
    // A full disk is when a backup matters most, so failing to note it must not withhold it.
    await store.change((books) => books.documents.set(LAST_BACKUP, made)).catch(() => undefined);
    return file;
  }

  async inspect(file: Blob): Promise<BackupContents> {
    return (await this.#context.backups()).inspect(file);
  }

  async restore(file: Blob): Promise<BackupContents> {
    return (await this.#context.backups()).restore(file);
  }
}
