import type {
  CatalogEntry,
  CategoryCount,
  ProductFinder,
  ProductHits,
  ProductQuery,
} from '../../app/ports/product-finder.ts';
import type { ShopStore } from '../shop-store.ts';
import { ScanningProductFinder } from './scanning-product-finder.ts';

/** Up to this many products, looking at all of them is quicker than fetching the code for an index. */
export const MOST_SCANNED = 250;

/** Scans a small catalogue, and turns to another finder once the catalogue has outgrown that. */
export class GrowingProductFinder implements ProductFinder {
  readonly #store: ShopStore;
  readonly #openLarge: () => Promise<ProductFinder>;
  readonly #small: ProductFinder;
  #large: ProductFinder | undefined;

  constructor(store: ShopStore, openLarge: () => Promise<ProductFinder>) {
    this.#store = store;
    this.#openLarge = openLarge;
    this.#small = new ScanningProductFinder(store);
  }

  async find(query: ProductQuery): Promise<ProductHits> {
    return (await this.#finder()).find(query);
  }

  async entries(query: ProductQuery): Promise<CatalogEntry[]> {
    return (await this.#finder()).entries(query);
  }

  async categories(scope: ProductQuery['scope']): Promise<CategoryCount[]> {
    return (await this.#finder()).categories(scope);
  }

  async variants(group: string): Promise<string[]> {
    return (await this.#finder()).variants(group);
  }

  async scan(code: string): Promise<string | undefined> {
    return (await this.#finder()).scan(code);
  }

  async #finder(): Promise<ProductFinder> {
    if (this.#large) return this.#large;
    if ((await this.#store.front.read((books) => books.products.count())) <= MOST_SCANNED) return this.#small;
    const large = await this.#openLarge();
    return (this.#large ??= large);
  }
}
