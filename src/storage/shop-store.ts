import { Changes, type Store } from '../app/ports/store.ts';
import { Meta } from './meta.ts';
import type { RowStore } from './row-store.ts';
import { UnitOfWork, type StoreParts } from './unit-of-work.ts';

/** The `Store` port, on top of any `RowStore`. */
export class ShopStore implements Store {
  readonly changes = new Changes();
  readonly #rowStore: RowStore;
  readonly #parts: StoreParts;

  constructor(rowStore: RowStore, parts: StoreParts) {
    this.#rowStore = rowStore;
    this.#parts = parts;
    rowStore.onCommit((tables) => this.changes.announce(tables));
  }

  read<Result>(work: (books: UnitOfWork) => Result | Promise<Result>): Promise<Result> {
    return this.#rowStore.transact('read', async (rows) =>
      work(new UnitOfWork(rows, await Meta.read(rows), this.#parts)),
    );
  }

  change<Result>(work: (books: UnitOfWork) => Result | Promise<Result>): Promise<Result> {
    return this.#rowStore.transact('write', async (rows) => {
      const books = new UnitOfWork(rows, await Meta.read(rows), this.#parts);
      const result = await work(books);
      await books.flush();
      return result;
    });
  }
}
