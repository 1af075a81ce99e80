import type { Journal } from '../app/ports/journal.ts';
import { RowSet } from '../app/ports/row-set.ts';
import { Changes, type Store } from '../app/ports/store.ts';
import type { Recorder } from './journal/recorder.ts';
import { Meta } from './meta.ts';
import { NotingRows } from './noting-rows.ts';
import { PersonalApart } from './personal-apart.ts';
import { RecentProducts } from './repositories/recent-products.ts';
import type { Rows, RowStore, TransactionMode } from './row-store.ts';
import { UnitOfWork, type StoreParts } from './unit-of-work.ts';
import { UnreadableRecords } from './unreadable-records.ts';

type Work<Result> = (books: UnitOfWork) => Result | Promise<Result>;

/** A transaction cannot wait for code to arrive, so the first change to a shared shop starts again once it has. */
class RecorderNeeded extends Error {}

/** The `Store` port, on top of any `RowStore`. */
export class ShopStore implements Store {
  readonly changes = new Changes();
  hasMetUnreadable = false;
  readonly #rowStore: RowStore;
  readonly #parts: StoreParts;
  readonly #recentProducts = new RecentProducts();
  #unannounced = new RowSet();
  #recorder: Recorder | undefined;

  /** `announceWhen` may put off the news of a commit. Commits made in the meantime are announced with it. */
  constructor(rowStore: RowStore, parts: StoreParts, announceWhen = (announce: () => void) => announce()) {
    this.#rowStore = rowStore;
    this.#parts = parts;

    rowStore.onCommit((written) => {
      this.#unannounced.addAll(written);
      announceWhen(() => this.#announce());
    });
  }

  read<Result>(work: Work<Result>, read?: RowSet): Promise<Result> {
    return this.#transact('read', work, read);
  }

  async change<Result>(work: Work<Result>): Promise<Result> {
    try {
      return await this.#transact('write', work);
    } catch (error) {
      if (!(error instanceof RecorderNeeded)) throw error;
      await this.#loadRecorder();
      return this.change(work);
    }
  }

  async journal(): Promise<Journal> {
    const [{ StoredJournal }, recorder] = await Promise.all([
      import('./journal/stored-journal.ts'),
      this.#loadRecorder(),
    ]);
    return new StoredJournal(this.#rowStore, this.#parts, recorder);
  }

  async #loadRecorder(): Promise<Recorder> {
    const { Recorder } = await import('./journal/recorder.ts');
    return (this.#recorder ??= new Recorder(this.#parts));
  }

  #announce(): void {
    const written = this.#unannounced;
    this.#unannounced = new RowSet();
    if (!written.isEmpty) this.changes.announce(written);
  }

  #transact<Result>(mode: TransactionMode, work: Work<Result>, read?: RowSet): Promise<Result> {
    return this.#rowStore.transact(mode, async (tables) => {
      const meta = await Meta.read(tables, read);
      const run = async (rows: Rows): Promise<Result> => {
        const [recentProducts, unreadable] = [this.#recentProducts, new UnreadableRecords()];
        const books = new UnitOfWork({ ...this.#parts, rows, meta, recentProducts, unreadable });
        const result = await work(books);
        this.hasMetUnreadable ||= books.unreadable.length > 0;
        if (mode === 'write') await books.flush();
        return result;
      };
      const rows = new PersonalApart(read ? new NotingRows(tables, read) : tables);
      if (mode === 'read' || !meta.get('member')) return run(rows);
      if (!this.#recorder) throw new RecorderNeeded();
      return this.#recorder.record(rows, meta, run);
    });
  }
}
