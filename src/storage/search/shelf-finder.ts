import type {
  CatalogEntry,
  CategoryCount,
  ProductFinder,
  ProductHits,
  ProductQuery,
} from '../../app/ports/product-finder.ts';
import type { ShopStore } from '../shop-store.ts';
import { editionOf, timePassed, type Edition } from './edition.ts';
import { readTyped } from './ranking.ts';
import { searchShelf, type Shelf } from './shelf.ts';

interface FilledShelf {
  readonly edition: Edition;
  readonly shelf: Promise<Shelf>;
}

/** Answers from a shelf, which it fills again whenever a product or a price has changed. A subclass says how. */
export abstract class ShelfFinder implements ProductFinder {
  protected readonly store: ShopStore;
  #filled: FilledShelf | undefined;

  constructor(store: ShopStore) {
    this.store = store;
  }

  protected abstract fillShelf(): Promise<Shelf>;

  async find(query: ProductQuery): Promise<ProductHits> {
    const { total, skus } = searchShelf(await this.#shelf(), query);
    return { total, hits: skus };
  }

  async entries(query: ProductQuery): Promise<CatalogEntry[]> {
    return searchShelf(await this.#shelf(), query).entries;
  }

  async categories(scope: ProductQuery['scope']): Promise<CategoryCount[]> {
    const counts = [...(await this.#shelf()).tally(scope)].map(([name, count]) => ({ name, count }));
    return counts.filter(({ count }) => count > 0).sort((a, b) => a.name.localeCompare(b.name));
  }

  async variants(group: string): Promise<string[]> {
    return group ? (await this.#shelf()).variants(group) : [];
  }

  async scan(code: string): Promise<string | undefined> {
    const shelf = await this.#shelf();
    const typed = readTyped(code);
    return typed && shelf.rank({ scope: 'items', offset: 0, limit: 1 }, { ...typed, words: [] }).entries[0]?.sku;
  }

  protected discardShelf(): void {
    this.#filled = undefined;
  }

  /** Asks the store every time: news of another tab's commit may still be on its way. */
  async #shelf(): Promise<Shelf> {
    const edition = await this.store.front.read(editionOf);
    const filled = this.#filled;
    if (filled && (await isCurrent(filled, edition))) return filled.shelf;
    // Another question may have started a filling meanwhile, and there is no need for two.
    if (this.#filled && this.#filled !== filled) return this.#shelf();
    const shelf = this.fillShelf();
    this.#filled = { edition, shelf };
    shelf.catch(() => this.discardShelf());
    return shelf;
  }
}

async function isCurrent({ edition: then, shelf }: FilledShelf, now: Edition): Promise<boolean> {
  if (then.revision !== now.revision || then.priceRules !== now.priceRules) return false;
  const passed = timePassed(then, now);
  return !passed || !(await shelf).hasSaleTime(passed);
}
