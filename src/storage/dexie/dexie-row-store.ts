import { Dexie } from 'dexie';
import { RowSet } from '../../app/ports/row-set.ts';
import { DatabaseTooNew, NotSaved, StorageUnavailable } from '../../app/ports/store.ts';
import { ShopError } from '../../domain/shared/errors.ts';
import { ALL_TABLES, TABLES, type Rows, type RowStore, type TransactionMode } from '../row-store.ts';
import { DexieTransaction } from './dexie-transaction.ts';

/** Version 3 adds the tables `personal`, `undo` and `journal`. The rows of earlier versions are read as they are. */
const DATABASE_VERSION = 3;

/** What browsers throw when they have dropped the connection, as phones do after time in the background. */
const CONNECTION_LOST = [
  'DatabaseClosedError',
  'InvalidStateError',
  'UnknownError',
  'AbortError',
  'TransactionInactiveError',
];

/** The shop's rows in IndexedDB. Other tabs and workers hear of each commit. */
export class DexieRowStore implements RowStore {
  readonly #db: Dexie;
  readonly #otherTabs: BroadcastChannel;
  readonly #listeners: ((written: RowSet) => void)[] = [];
  #isOutdated = false;

  private constructor(name: string) {
    this.#db = new Dexie(name, { cache: 'disabled', chromeTransactionDurability: 'strict' });
    this.#db.version(DATABASE_VERSION).stores(Object.fromEntries(ALL_TABLES.map((table) => [table, 'id, *lookups'])));
    // The database is being deleted, or upgraded by a newer release. Step aside, and let every page find out by asking again.
    this.#db.on('versionchange', ({ newVersion }) => {
      this.#isOutdated = newVersion !== null;
      this.#db.close({ disableAutoOpen: this.#isOutdated });
      this.#tell(RowSet.allOf(TABLES));
      return false;
    });
    this.#otherTabs = new BroadcastChannel(name);
    this.#otherTabs.onmessage = ({ data }: MessageEvent<RowSet['byTable']>) => this.#tell(new RowSet(data));
  }

  static async open(name: string): Promise<DexieRowStore> {
    const store = new DexieRowStore(name);
    try {
      await store.#connect();
      return store;
    } catch (error) {
      store.close();
      if (error instanceof ShopError) throw error;
      throw new StorageUnavailable(
        'This browser does not let the shop keep its data. Allow site data for this address, or leave private browsing.',
        { cause: error },
      );
    }
  }

  static exists(name: string): Promise<boolean> {
    return Dexie.exists(name);
  }

  static delete(name: string): Promise<void> {
    return Dexie.delete(name);
  }

  async transact<Result>(mode: TransactionMode, work: (rows: Rows) => Promise<Result>): Promise<Result> {
    for (let attempt = 1; ; attempt += 1) {
      let transaction: DexieTransaction | undefined;
      try {
        if (this.#isOutdated || !this.#db.isOpen()) await this.#connect();
        transaction = new DexieTransaction(this.#db, mode);
        const result = await transaction.run(work);
        this.#announce(transaction.written.without('cache'));
        return result;
      } catch (error) {
        const names = namesIn(error);
        if (names.includes('QuotaExceededError')) {
          throw new NotSaved('Not saved: this device has no room left. Free some space and try again.', {
            cause: error,
          });
        }
        if (!names.some((name) => CONNECTION_LOST.includes(name))) throw error;
        this.#db.close({ disableAutoOpen: false });
        // Work that never reached its commit left nothing behind, so running it again saves it exactly once.
        if (attempt > 1 || transaction?.mayHaveCommitted) {
          throw new NotSaved('Not saved: the browser dropped its connection to the database. Try again.', {
            cause: error,
          });
        }
      }
    }
  }

  onCommit(listener: (written: RowSet) => void): void {
    this.#listeners.push(listener);
  }

  close(): void {
    this.#otherTabs.close();
    this.#db.close();
  }

  async #connect(): Promise<void> {
    if (!this.#isOutdated) await this.#db.open();
    // Dexie opens a newer database without complaint. It numbers IndexedDB's versions in tens.
    this.#isOutdated ||= this.#db.backendDB().version >= (DATABASE_VERSION + 1) * 10;
    if (!this.#isOutdated) return;
    this.#db.close();
    throw new DatabaseTooNew();
  }

  #announce(written: RowSet): void {
    if (written.isEmpty) return;
    this.#otherTabs.postMessage(written.byTable);
    this.#tell(written);
  }

  #tell(written: RowSet): void {
    for (const listener of this.#listeners) listener(written);
  }
}

/** When it fails to open, Dexie wraps the browser's error as `inner`. */
function namesIn(error: unknown): string[] {
  if (!(error instanceof Object)) return [];
  const { name = '', inner } = error as { name?: string; inner?: unknown };
  return [name, ...namesIn(inner)];
}
