import { Dexie, type Transaction } from 'dexie';
import { RowSet } from '../../app/ports/row-set.ts';
import { ALL_TABLES, type Rows, type TransactionMode } from '../row-store.ts';
import { DexieRows } from './dexie-rows.ts';

const ENDED_EARLY = 'The transaction ended before its work did. Inside one, await nothing but the books.';

/** One Dexie transaction. A change succeeds only when it is on the disk, and is undone when its work throws. */
export class DexieTransaction {
  readonly #db: Dexie;
  readonly #mode: TransactionMode;
  #rows: DexieRows | undefined;
  #isWorkDone = false;
  #isCommitted = false;

  constructor(db: Dexie, mode: TransactionMode) {
    this.#db = db;
    this.#mode = mode;
  }

  get written(): RowSet {
    return this.#rows?.written ?? new RowSet();
  }

  /** After a failure: whether running the work again could save it twice. */
  get mayHaveCommitted(): boolean {
    return this.#isWorkDone && !this.written.isEmpty;
  }

  run<Result>(work: (rows: Rows) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const scope = async (transaction: Transaction): Promise<Result> => {
        const result = await this.#do(work, transaction);
        // With nothing left to commit, the answer need not wait another trip for the transaction to end.
        if (this.written.isEmpty || this.#isCommitted) resolve(result);
        return result;
      };
      // The rows hold their transaction, so Dexie need not follow it across every `await` of the work.
      this.#db
        .transaction(this.#mode === 'read' ? 'r' : 'rw', ALL_TABLES, (transaction) =>
          Dexie.ignoreTransaction(() => scope(transaction)),
        )
        .then(resolve, reject);
    });
  }

  async #do<Result>(work: (rows: Rows) => Promise<Result>, transaction: Transaction): Promise<Result> {
    const rows = (this.#rows = new DexieRows(transaction));
    transaction.on('complete', () => (this.#isCommitted = true));
    try {
      const result = await work(rows);
      await rows.finish();
      this.#isWorkDone = true;
      return result;
    } catch (error) {
      // The refusal of a late request looks like a dropped connection, which would be tried again.
      if (this.#isCommitted && error instanceof Dexie.DexieError) throw new Error(ENDED_EARLY, { cause: error });
      // When the transaction itself fails, as on a full disk, the requests in it hear only that they were aborted.
      throw transaction.idbtrans.error ?? rows.failure ?? error;
    }
  }
}
