import type { Unsubscribe } from '../domain/shared/observable.ts';
import type { ProductFinder } from './ports/product-finder.ts';
import { RowSet } from './ports/row-set.ts';
import type { Store } from './ports/store.ts';
import { Shop } from './shop.ts';

export type Question<Answer> = (shop: Shop) => Answer | Promise<Answer>;

/**
 * A question that knows when its answer is out of date. The shop that it is given notes each row that it reads, so it
 * must read through that shop alone. One that reads no row that way is out of date after every commit.
 */
export class LiveQuery<Answer> {
  readonly #shop: Shop;
  readonly #question: Question<Answer>;
  #latest = new Asking();

  constructor(shop: Shop, question: Question<Answer>) {
    this.#shop = shop;
    this.#question = question;
  }

  async ask(): Promise<Answer> {
    const asking = (this.#latest = new Asking());
    try {
      return await this.#question(asking.watch(this.#shop));
    } catch (error) {
      asking.dependOnEverything();
      throw error;
    }
  }

  /** Calls `listener` after each commit, in any tab or worker, that may have changed the latest answer. */
  subscribe(listener: () => void): Unsubscribe {
    return this.#shop.changes.subscribe(({ written }) => this.#latest.isOutdatedBy(written) && listener());
  }
}

/** One asking of a question, and what its answer depends on. */
class Asking {
  readonly #read = new RowSet();
  #dependsOnEverything = false;

  isOutdatedBy(written: RowSet): boolean {
    return this.#dependsOnEverything || this.#read.isEmpty || this.#read.overlaps(written);
  }

  dependOnEverything(): void {
    this.#dependsOnEverything = true;
  }

  /** The same shop, with every way of reading it watched. */
  watch({ context, shopping }: Shop): Shop {
    return new Shop(
      {
        ...context,
        store: this.#watchStore(context.store),
        finder: this.#watchFinder(context.finder),
        // These read through connections of their own.
        backups: () => (this.dependOnEverything(), context.backups()),
        deviceShops: () => (this.dependOnEverything(), context.deviceShops()),
        transfer: () => (this.dependOnEverything(), context.transfer()),
      },
      shopping,
    );
  }

  #watchStore(store: Store): Store {
    return {
      changes: store.changes,
      get hasMetUnreadable() {
        return store.hasMetUnreadable;
      },
      read: (work) => store.read(work, this.#read),
      change: (work) => store.change(work),
    };
  }

  /** A finder answers from an index, which is made from the catalogue, the settings and the shop's date. */
  #watchFinder(finder: ProductFinder): ProductFinder {
    const index = (): ProductFinder => {
      this.#read.add('meta', ['catalog', 'settings', 'daysAhead']);
      return finder;
    };
    return {
      find: (query) => index().find(query),
      entries: (query) => index().entries(query),
      categories: (scope, except) => index().categories(scope, except),
      variants: (group) => index().variants(group),
      scan: (code) => index().scan(code),
      oneOffs: () => index().oneOffs(),
    };
  }
}
