import { repriced, type ProductContext } from '../../domain/catalog/product-context.ts';
import type { ProductData } from '../../domain/catalog/product-data.ts';
import type { Product } from '../../domain/catalog/product.ts';

/** The products that one transaction has handed out: one object for each SKU, watched for a change of price. */
export class LoadedProducts {
  readonly #bySku = new Map<string, Product>();
  readonly #changed = new Set<Product>();

  get changedSkus(): string[] {
    return [...this.#changed].map(({ sku }) => sku);
  }

  get(sku: string): Product | undefined {
    return this.#bySku.get(sku);
  }

  set(sku: string, product: Product): void {
    this.#bySku.set(sku, product);
    product.subscribe(() => this.#changed.add(product));
    this.#changed.delete(product); // `subscribe` calls its listener once at the start.
  }

  /** The data to write for the products that have changed, apart from any that are no longer `stored`. */
  takeChanges(stored: ReadonlyMap<string, ProductData>, context: ProductContext): ProductData[] {
    const changed = [...this.#changed].filter(({ sku }) => stored.has(sku));
    this.#changed.clear();
    return changed.map(({ sku, price }) => repriced(stored.get(sku)!, price, context));
  }

  /** After a write, products are built afresh. Those handed out before it are still watched. */
  forget(): void {
    this.#bySku.clear();
  }
}
