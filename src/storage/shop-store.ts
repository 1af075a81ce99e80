import { RowSet } from '../app/ports/row-set.ts';
import { Changes, type Store } from '../app/ports/store.ts';
import { Meta } from './meta.ts';
import { NotingRows } from './noting-rows.ts';
import { RecentProducts } from './repositories/recent-products.ts';
import type { RowStore, TransactionMode } from './row-store.ts';
import { UnitOfWork, type StoreParts } from './unit-of-work.ts';
import { UnreadableRecords } from './unreadable-records.ts';

type Work<Result> = (books: UnitOfWork) => Result | Promise<Result>;

/** The `Store` port, on top of any `RowStore`. */
export class ShopStore implements Store {
  readonly changes = new Changes();
  hasMetUnreadable = false;
  readonly #rowStore: RowStore;
  readonly #parts: StoreParts;
  readonly #recentProducts = new RecentProducts();
  #unannounced = new RowSet();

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

  change<Result>(work: Work<Result>): Promise<Result> {
    return this.#transact('write', work);
  }

  #announce(): void {
    const written = this.#unannounced;
    this.#unannounced = new RowSet();
    if (!written.isEmpty) this.changes.announce(written);
  }

  #transact<Result>(mode: TransactionMode, work: Work<Result>, read?: RowSet): Promise<Result> {
    return this.#rowStore.transact(mode, async (tables) => {
      const meta = await Meta.read(tables, read);
      const rows = read ? new NotingRows(tables, read) : tables;
      const [recentProducts, unreadable] = [this.#recentProducts, new UnreadableRecords()];
      const books = new UnitOfWork({ ...this.#parts, rows, meta, recentProducts, unreadable });
      const result = await work(books);
      this.hasMetUnreadable ||= books.unreadable.length > 0;
      if (mode === 'write') await books.flush();
      return result;
    });
  }
}
