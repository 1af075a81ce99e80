import { InvalidValue, NotAllowed, NotFound } from '../shared/errors.ts';
import { Observable } from '../shared/observable.ts';
import type { Product } from './product.ts';
import { skuOf } from './sku.ts';

export const STARTING_CATEGORIES = Object.freeze(['Electronics', 'Clothing', 'Books', 'Home & Garden', 'Sports']);

export class DuplicateSku extends InvalidValue {
  override name = 'DuplicateSku';

  constructor(sku: string) {
    super('sku', `There is already a product with the SKU ${sku}.`);
  }
}

export class UnknownProduct extends NotFound {
  override name = 'UnknownProduct';

  constructor(readonly sku: string) {
    super(`There is no product with the SKU ${sku}.`);
  }
}

export class PartOfBundle extends NotAllowed {
  constructor(part: string, bundle: string) {
    super(`${part} is part of ${bundle}. Take it out of that bundle first.`);
  }
}

const folded = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/**
 * A set of products in which no SKU appears twice and no bundle loses a part.
 * A stored shop may hold 100,000 products, so each use case works on a catalogue of only those that it needs.
 * For the same reason the pages search through an index; the searching and sorting here are for a catalogue in memory.
 */
export class ProductCatalog extends Observable implements Iterable<Product> {
  readonly #products = new Map<string, Product>();

  constructor(products: Iterable<Product> = []) {
    super();
    for (const product of products) this.#insert(product);
  }

  get size(): number {
    return this.#products.size;
  }

  add(product: Product): void {
    this.#insert(product);
    this.changed();
  }

  remove(sku: string): Product {
    const product = this.get(sku);
    const bundle = [...this].find((other) => other.contains(product.sku));
    if (bundle) throw new PartOfBundle(product.name, bundle.name);
    this.#products.delete(product.sku);
    this.changed();
    return product;
  }

  has(sku: string): boolean {
    return this.find(sku) !== undefined;
  }

  find(sku: string): Product | undefined {
    return this.#products.get(skuOf(sku));
  }

  /** Like `find`, for callers that cannot go on without the product. */
  get(sku: string): Product {
    const product = this.find(sku);
    if (!product) throw new UnknownProduct(skuOf(sku));
    return product;
  }

  /** Products whose name, SKU or description holds every word, whatever the case or accents. */
  search(text: string): Product[] {
    const words = folded(text).split(/\s+/);
    return [...this].filter(({ name, sku, presentation }) => {
      const searchable = folded(`${name} ${sku} ${presentation.description ?? ''}`);
      return words.every((word) => searchable.includes(word));
    });
  }

  inCategory(category: string): Product[] {
    return [...this].filter((product) => folded(product.category) === folded(category));
  }

  sortedByPrice(direction: 'ascending' | 'descending' = 'ascending'): Product[] {
    const sign = direction === 'ascending' ? 1 : -1;
    return [...this].sort((a, b) => sign * a.finalPrice(1).compareTo(b.finalPrice(1)));
  }

  [Symbol.iterator](): Iterator<Product> {
    return this.#products.values();
  }

  #insert(product: Product): void {
    if (this.has(product.sku)) throw new DuplicateSku(product.sku);
    this.#products.set(product.sku, product);
  }
}
