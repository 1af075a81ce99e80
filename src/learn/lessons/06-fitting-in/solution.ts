import type { Product } from 'vitrine-shop';

/** Products that someone would like. Each is on the list once. */
export class WishList implements Iterable<Product> {
  readonly #products = new Map<string, Product>();

  get size(): number {
    return this.#products.size;
  }

  add(product: Product): void {
    this.#products.set(product.sku, product);
  }

  [Symbol.iterator](): Iterator<Product> {
    return this.#products.values();
  }

  toString(): string {
    if (this.size === 0) return 'An empty wish list';
    return `Wish list: ${[...this].map((product) => product.name).join(', ')}`;
  }

  toJSON(): string[] {
    return [...this].map((product) => product.sku);
  }
}
