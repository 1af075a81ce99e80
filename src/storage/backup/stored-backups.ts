import { highestOf, lastNumbersIn, numberOnFrom, numbersBefore } from '../../app/office/next-numbers.ts';
import { LAST_BACKUP, milestoneOf } from '../../app/office/unsaved-work.ts';
import {
  BackupRefused,
  Cancelled,
  type BackupContents,
  type BackupOptions,
  type BackupReview,
  type Backups,
  type DocumentNumbers,
  type KeptShop,
  type RestoreOptions,
  type Watch,
} from '../../app/ports/backups.ts';
import type { ShopKind } from '../../app/ports/device.ts';
import type { Books } from '../../app/ports/store.ts';
import { cartKey, GUEST_CART } from '../../app/storefront/stored-cart.ts';
import { startVisit } from '../../app/storefront/visit.ts';
import { yesOrNo } from '../../domain/shared/checks.ts';
import type { StoreParts } from '../unit-of-work.ts';
import { ShopStore } from '../shop-store.ts';
import type { BackupJobs } from './backup-jobs.ts';
import type { Report } from './make-backup.ts';
import { booksIn } from './open-books.ts';
import type { ShopDatabases } from './shop-databases.ts';
import { holdsAShop, refuseWhileShared, switchDatabase } from './switch-database.ts';

/** Runs one job, in a worker or in place. It rejects with `Cancelled` once the watch's signal is aborted. */
export type RunJob = <Result>(
  job: (jobs: BackupJobs, report: Report) => Promise<Result>,
  watch: Watch,
) => Promise<Result>;

export interface BackupParts extends StoreParts {
  readonly kind: ShopKind;
  readonly databases: ShopDatabases;
  readonly run: RunJob;
  /** The highest numbers that this device remembers having issued, even if it has lost its databases. */
  readonly rememberedNumbers: () => DocumentNumbers;
}

/** Copies a shop to one file. A restore fills a second database from such a file, and then switches to it. */
export class StoredBackups implements Backups {
  readonly #parts: BackupParts;
  readonly #databases: ShopDatabases;
  readonly #shop: string;

  constructor(parts: BackupParts) {
    this.#parts = parts;
    this.#databases = parts.databases;
    this.#shop = parts.databases.current.firstName;
  }

  async make(options: BackupOptions = {}): Promise<Blob> {
    const largeFiles = yesOrNo('largeFiles', options.largeFiles ?? true);
    return this.#parts.run((jobs, report) => jobs.make(report, this.#shop, this.#parts.kind, largeFiles), options);
  }

  async kindOf(file: Blob): Promise<ShopKind> {
    if (!(file instanceof Blob)) throw new BackupRefused('Give the backup as a file.');
    return this.#parts.run((jobs, report) => jobs.kindOf(report, file), {});
  }

  async inspect(file: Blob, watch: Watch = {}): Promise<BackupReview> {
    await this.#refuseToRestore(file);
    const { run, rememberedNumbers } = this.#parts;
    const { contents, newer, lastNumbers } = await run((jobs, report) => jobs.inspect(report, this.#shop, file), watch);
    return new ShopStore(this.#databases.current, this.#parts).read(async (books) => ({
      ...contents,
      newer,
      replacesAShop: await holdsAShop(books),
      lastNumbers: highestOf(lastNumbers, lastNumbersIn(books), rememberedNumbers()),
    }));
  }

  async restore(file: Blob, options: RestoreOptions = {}): Promise<BackupContents> {
    await this.#refuseToRestore(file);
    const { run, newId, rememberedNumbers } = this.#parts;
    return this.#databases.rearrange(async () => {
      const target = await this.#databases.add(newId());
      const { contents, lastNumbers } = await run(
        (jobs, report) => jobs.unpack(report, this.#shop, file, target),
        options,
      );
      if (options.signal?.aborted) throw new Cancelled();
      await switchDatabase(this.#databases, this.#parts, {
        target,
        prepare(books, outgoing) {
          numberOnFrom(books, numbersBefore(options, highestOf(lastNumbers, outgoing, rememberedNumbers())));
          books.documents.set(LAST_BACKUP, milestoneOf(books, contents.madeAt));
          return closeAccount(books);
        },
      });
      return contents;
    });
  }

  keptShops(): Promise<readonly KeptShop[]> {
    return this.#databases.kept();
  }

  bringBack(id: string): Promise<void> {
    return this.#databases.rearrange(async () => {
      await this.#databases.checkKept(id);
      await switchDatabase(this.#databases, this.#parts, {
        target: id,
        prepare(books, outgoing) {
          numberOnFrom(books, outgoing);
          return closeAccount(books);
        },
      });
    });
  }

  discard(id: string): Promise<void> {
    return this.#databases.discard(id);
  }

  changeKeptShops(work: (books: Books) => Promise<unknown>): Promise<void> {
    return this.#databases.eachKept((rowStore) => new ShopStore(rowStore, this.#parts).change(work));
  }

  async #refuseToRestore(file: Blob): Promise<void> {
    await this.#databases.current.transact('read', async (rows) => refuseWhileShared(await booksIn(rows, this.#parts)));
    if ((await this.kindOf(file)) !== 'own' && this.#parts.kind === 'own') {
      throw new BackupRefused('This is a backup of the demo. It can restore the demo, but not your own shop.');
    }
  }
}

/** Whoever had the storefront in these books is not the one who holds the device now. A guest's cart names nobody. */
async function closeAccount(books: Books): Promise<void> {
  const key = cartKey(GUEST_CART);
  const cart = await books.documents.get(key);
  startVisit(books);
  if (cart === key.initial) books.documents.remove(key);
  else books.documents.set(key, cart);
}
