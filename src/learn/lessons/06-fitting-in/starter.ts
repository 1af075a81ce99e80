import type { Product } from 'vitrine-shop';

/** Products that someone would like. Each is on the list once. */
// @ts-expect-error The missing method is the exercise.
export class WishList implements Iterable<Product> {
  readonly #products = new Map<string, Product>();

  get size(): number {
    return this.#products.size;
  }

  add(product: Product): void {
    this.#products.set(product.sku, product);
  }

  // Add [Symbol.iterator], toString and toJSON here.
}
