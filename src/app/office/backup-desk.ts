import { NotFound } from '../../domain/shared/errors.ts';
import type { BackupContents, BackupOptions, RestoreOptions } from '../ports/backups.ts';
import type { ShopContext } from '../shop-context.ts';
import { LAST_BACKUP, milestoneOf, unsavedWork, type Milestone, type UnsavedWork } from './unsaved-work.ts';

export interface Backup {
  readonly file: Blob;
  /** Without its ending. It has the time, so that a later backup never takes the place of an earlier one. */
  readonly name: string;
  /** Making a file does not save it. Until this is called, the shop counts as having no such backup. */
  markSaved(): Promise<void>;
}

/** Backing up and restoring, and knowing what no backup holds. */
export class BackupDesk {
  readonly #context: ShopContext;

  constructor(context: ShopContext) {
    this.#context = context;
  }

  status(): Promise<UnsavedWork> {
    return this.#context.store.read(unsavedWork);
  }

  /** Makes a backup that the caller goes on to save. */
  async makeToSave(options?: BackupOptions): Promise<Backup> {
    // Read first, so that a sale made meanwhile counts as not backed up.
    const { reached, name, last } = await this.#context.store.read(async (books) => ({
      reached: milestoneOf(books, books.now.at),
      name: `${books.settings.name} ${books.now.wallClock.replace('T', ' ').replaceAll(':', '.')}`,
      last: await books.documents.get(LAST_BACKUP),
    }));
    const file = await this.make(options);
    return { file, name, markSaved: () => this.#markSaved(reached, last) };
  }

  async make(options?: BackupOptions): Promise<Blob> {
    return (await this.#context.backups()).make(options);
  }

  async restore(file: Blob, options?: RestoreOptions): Promise<BackupContents> {
    return (await this.#context.backups()).restore(file, options);
  }

  /** Brings back the shop that was replaced last. */
  async undoRestore(): Promise<void> {
    const backups = await this.#context.backups();
    const [latest] = await backups.keptShops();
    if (!latest) throw new NotFound('There is no restore to undo.');
    await backups.bringBack(latest.id);
  }

  #markSaved(saved: Milestone, before: Milestone): Promise<void> {
    return this.#context.store.change(async ({ documents }) => {
      // Another backup or a restore has come between, and what that noted is the better word on these books.
      const isOvertaken = JSON.stringify(await documents.get(LAST_BACKUP)) !== JSON.stringify(before);
      if (!isOvertaken) documents.set(LAST_BACKUP, saved);
    });
  }
}
