import type { CategoryCount, ProductFinder, ProductHits, ProductQuery } from '../../app/ports/product-finder.ts';
import type { ShopStore } from '../shop-store.ts';
import { editionOf } from './edition.ts';
import { EXACT_BARCODE, readTyped } from './ranking.ts';
import type { Shelf } from './shelf.ts';

/** Answers from a shelf, which it fills again whenever the catalogue has changed. A subclass says how. */
export abstract class ShelfFinder implements ProductFinder {
  protected readonly store: ShopStore;
  #filled: { readonly key: string; readonly shelf: Promise<Shelf> } | undefined;

  constructor(store: ShopStore) {
    this.store = store;
  }

  protected abstract fillShelf(): Promise<Shelf>;

  /** Typos are forgiven only when the text finds nothing as it stands, so that "lamp" does not bring "lamb". */
  async find(query: ProductQuery): Promise<ProductHits> {
    const shelf = await this.#shelf();
    const typed = readTyped(query.text);
    let ranking = shelf.rank(query, typed);
    if (typed && ranking.total === 0) ranking = shelf.rank(query, { ...typed, forgiveTypos: true });
    return { total: ranking.total, hits: ranking.hits.map((hit) => hit.skus) };
  }

  async categories(scope: ProductQuery['scope']): Promise<CategoryCount[]> {
    const counts = [...(await this.#shelf()).tally(scope)].map(([name, count]) => ({ name, count }));
    return counts.filter(({ count }) => count > 0).sort((a, b) => a.name.localeCompare(b.name));
  }

  async variants(group: string): Promise<string[]> {
    return group ? (await this.#shelf()).variants(group) : [];
  }

  async scan(code: string): Promise<string | undefined> {
    const [best] = (await this.#shelf()).rank({ scope: 'items', offset: 0, limit: 1 }, readTyped(code)).hits;
    return best && best.score >= EXACT_BARCODE ? best.entry.sku : undefined;
  }

  protected discardShelf(): void {
    this.#filled = undefined;
  }

  /** Asks the store every time: news of another tab's commit may still be on its way. */
  async #shelf(): Promise<Shelf> {
    const { revision, priceRules, wallClock } = await this.store.front.read(editionOf);
    const minute = wallClock.slice(0, -3);
    const key = [revision, priceRules, minute].join();
    if (this.#filled?.key !== key) {
      this.#filled = { key, shelf: this.fillShelf() };
      this.#filled.shelf.catch(() => this.discardShelf());
    }
    return this.#filled.shelf;
  }
}
