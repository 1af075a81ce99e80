import type { Dexie } from 'dexie';
import { ALL_TABLES, type Rows, type Table, type TransactionMode } from '../row-store.ts';
import { DexieRows } from './dexie-rows.ts';

const ENDED_EARLY = 'The transaction ended before its work did. Inside one, await nothing but the books.';

/** One IndexedDB transaction. A change succeeds only when it is on the disk, and is undone when its work throws. */
export class DexieTransaction {
  readonly #transaction: IDBTransaction;
  readonly #rows: DexieRows;
  readonly #ended: Promise<void>;
  #failedWrite: Error | undefined;
  #isWorkDone = false;
  #isCommitted = false;

  constructor(db: Dexie, mode: TransactionMode) {
    const access = mode === 'read' ? 'readonly' : 'readwrite';
    this.#transaction = db.core.transaction([...ALL_TABLES], access, { durability: 'strict' }) as IDBTransaction;
    this.#rows = new DexieRows(db, this.#transaction, (error) => {
      this.#failedWrite ??= error;
      this.#end('abort');
    });
    this.#ended = new Promise((resolve) => {
      this.#transaction.onabort = this.#transaction.oncomplete = ({ type }) => {
        this.#isCommitted = type === 'complete';
        resolve();
      };
    });
  }

  get written(): Table[] {
    return [...this.#rows.written];
  }

  /** After a failure: whether running the work again could save it twice. */
  get mayHaveCommitted(): boolean {
    return this.#isWorkDone && this.#rows.written.size > 0;
  }

  async run<Result>(work: (rows: Rows) => Promise<Result>): Promise<Result> {
    const result = await work(this.#rows).catch((error: unknown) => this.#undo(error));
    this.#isWorkDone = true;
    // Work that wrote nothing has its answer already, and the end of its transaction takes another trip.
    if (this.#rows.written.size === 0) return result;
    // Left alone, the browser commits only once the page has heard every answer, which takes another trip too.
    // A write that fails after this aborts the transaction by itself.
    this.#end('commit');
    await this.#ended;
    if (!this.#isCommitted) throw this.#cause ?? new DOMException('It was aborted.', 'AbortError');
    return result;
  }

  /** When the transaction itself fails, as on a full disk, the requests in it hear only that they were aborted. */
  get #cause(): Error | null {
    return this.#failedWrite && this.#failedWrite.name !== 'AbortError' ? this.#failedWrite : this.#transaction.error;
  }

  async #undo(error: unknown): Promise<never> {
    if (!this.#end('abort')) await this.#ended;
    // The browser's refusal of a late request looks like a dropped connection, which would be tried again.
    if (this.#isCommitted && error instanceof DOMException) throw new Error(ENDED_EARLY, { cause: error });
    throw this.#cause ?? error;
  }

  /** False, when it is ending already. */
  #end(how: 'commit' | 'abort'): boolean {
    try {
      this.#transaction[how]();
      return true;
    } catch {
      return false;
    }
  }
}
