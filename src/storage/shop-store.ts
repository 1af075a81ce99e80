import { Changes, type Store } from '../app/ports/store.ts';
import { FrontUnitOfWork, type OpenTransaction, type StoreParts } from './front-unit-of-work.ts';
import { Meta } from './meta.ts';
import { RecentProducts } from './repositories/recent-products.ts';
import type { RowStore, TransactionMode } from './row-store.ts';
import type { UnitOfWork } from './unit-of-work.ts';
import { UnreadableRecords } from './unreadable-records.ts';

type Work<Unit, Result> = (books: Unit) => Result | Promise<Result>;

/** The `Store` port, on top of any `RowStore`. */
export class ShopStore implements Store {
  readonly changes = new Changes();
  hasMetUnreadable = false;
  readonly front = {
    read: <Result>(work: Work<FrontUnitOfWork, Result>) => this.#transact('read', FrontUnitOfWork, work),
    change: <Result>(work: Work<FrontUnitOfWork, Result>) => this.#transact('write', FrontUnitOfWork, work),
  };
  readonly #rowStore: RowStore;
  readonly #parts: StoreParts;
  readonly #recentProducts = new RecentProducts();
  #wholeUnit: typeof UnitOfWork | undefined;

  /** `announceWhen` may put off the news of a commit. Commits made in the meantime are announced with it. */
  constructor(rowStore: RowStore, parts: StoreParts, announceWhen = (announce: () => void) => announce()) {
    this.#rowStore = rowStore;
    this.#parts = parts;
    const news: string[] = [];
    rowStore.onCommit((tables) => {
      news.push(...tables);
      announceWhen(() => news.length > 0 && this.changes.announce(news.splice(0)));
    });
  }

  async read<Result>(work: Work<UnitOfWork, Result>): Promise<Result> {
    return this.#transact('read', this.#wholeUnit ?? (await this.#fetchWholeUnit()), work);
  }

  async change<Result>(work: Work<UnitOfWork, Result>): Promise<Result> {
    return this.#transact('write', this.#wholeUnit ?? (await this.#fetchWholeUnit()), work);
  }

  /** Before the transaction opens, because IndexedDB would end one that waited for a download. */
  async #fetchWholeUnit(): Promise<typeof UnitOfWork> {
    return (this.#wholeUnit = (await import('./unit-of-work.ts')).UnitOfWork);
  }

  #transact<Unit extends FrontUnitOfWork, Result>(
    mode: TransactionMode,
    UnitClass: new (transaction: OpenTransaction) => Unit,
    work: Work<Unit, Result>,
  ): Promise<Result> {
    return this.#rowStore.transact(mode, async (rows) => {
      const meta = await Meta.read(rows);
      const [recentProducts, unreadable] = [this.#recentProducts, new UnreadableRecords()];
      const books = new UnitClass({ ...this.#parts, rows, meta, recentProducts, unreadable });
      const result = await work(books);
      this.hasMetUnreadable ||= books.unreadable.length > 0;
      if (mode === 'write') await books.flush();
      return result;
    });
  }
}
