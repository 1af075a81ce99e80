import { NotAllowed } from '../../domain/shared/errors.ts';
import { Meta } from '../meta.ts';
import { PersonalApart } from '../personal-apart.ts';
import type { RowStore, TransactionMode } from '../row-store.ts';
import type { StoreParts, UnitOfWork } from '../unit-of-work.ts';
import type { Recorder } from './recorder.ts';
import { Transaction } from './transaction.ts';

/** Opens the journal's transactions. What they write becomes an entry only if it goes through `record`. */
export class JournalTransactions {
  readonly #rowStore: RowStore;
  readonly #parts: StoreParts;
  readonly #recorder: Recorder;

  constructor(rowStore: RowStore, parts: StoreParts, recorder: Recorder) {
    this.#rowStore = rowStore;
    this.#parts = parts;
    this.#recorder = recorder;
  }

  read<Result>(work: (transaction: Transaction) => Promise<Result>): Promise<Result> {
    return this.transact('read', work);
  }

  /** Refuses a shop that is not shared. */
  write<Result>(work: (transaction: Transaction) => Promise<Result>): Promise<Result> {
    return this.transact('write', (transaction) => {
      if (!transaction.meta.get('member')) throw new NotAllowed('This shop is not shared with other devices.');
      return work(transaction);
    });
  }

  transact<Result>(mode: TransactionMode, work: (transaction: Transaction) => Promise<Result>): Promise<Result> {
    return this.#rowStore.transact(mode, async (rows) => {
      const meta = await Meta.read(rows);
      const result = await work(new Transaction(new PersonalApart(rows), meta, this.#parts));
      await meta.flush();
      return result;
    });
  }

  /** Makes a change that the other devices hear of. */
  record({ rows, meta }: Transaction, work: (books: UnitOfWork) => void): Promise<void> {
    return this.#recorder.record(rows, meta, async (written) => {
      const books = new Transaction(written, meta, this.#parts).openBooks();
      work(books);
      await books.flush();
    });
  }
}
