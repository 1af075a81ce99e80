import { NotFound } from '../../domain/shared/errors.ts';
import type { BackupContents, BackupOptions, RestoreOptions } from '../ports/backups.ts';
import type { DocumentKey } from '../ports/repositories.ts';
import type { ShopContext } from '../shop-context.ts';
import { LAST_BACKUP, milestoneOf, unsavedWork, type Milestone, type UnsavedWork } from './unsaved-work.ts';

export interface Backup {
  readonly file: Blob;
  /** Without its ending. It has the time, so that a later backup never takes the place of an earlier one. */
  readonly name: string;
  /** Making a file does not save it. Until this is called, the shop counts as having no such backup. */
  markSaved(): Promise<void>;
  /** Notes that it went to the downloads, so that the seller can still say that it arrived after a reload. */
  markDownloaded(fileName: string): Promise<void>;
}

/** A backup that has been made, and is not yet known to be saved. */
interface Unconfirmed {
  readonly reached: Milestone;
  /** The last saved backup, when this one was made. */
  readonly last: Milestone;
}

const DOWNLOADED: DocumentKey<(Unconfirmed & { readonly fileName: string }) | null> = {
  id: 'downloaded-backup',
  initial: null,
};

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
    return {
      file,
      name,
      markSaved: () => this.#markSaved({ reached, last }),
      markDownloaded: (fileName) =>
        this.#context.store.change(({ documents }) => documents.set(DOWNLOADED, { reached, last, fileName })),
    };
  }

  /** The latest download that the seller has not yet said arrived. */
  async awaitedDownload(): Promise<Pick<Backup, 'name' | 'markSaved'> | undefined> {
    const downloaded = await this.#context.store.read(({ documents }) => documents.get(DOWNLOADED));
    return downloaded ? { name: downloaded.fileName, markSaved: () => this.#markSaved(downloaded) } : undefined;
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

  #markSaved({ reached, last }: Unconfirmed): Promise<void> {
    return this.#context.store.change(async ({ documents }) => {
      // If another backup or a restore has happened since this one was made, its record is newer and must stay.
      const isOvertaken = JSON.stringify(await documents.get(LAST_BACKUP)) !== JSON.stringify(last);
      if (!isOvertaken) documents.set(LAST_BACKUP, reached);
      documents.remove(DOWNLOADED);
    });
  }
}
