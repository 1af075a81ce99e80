import type { ProductCatalog } from '../../domain/catalog/product-catalog.ts';
import type { ProductData } from '../../domain/catalog/product-data.ts';

export interface ProductRepository {
  /** A catalogue of the products that exist among `skus`. A product that is repriced is written at the commit. */
  load(skus: readonly string[]): Promise<ProductCatalog>;
  /** The stored data of those that exist, and of every part that they need, by SKU. */
  dataOf(skus: readonly string[]): Promise<Map<string, ProductData>>;
  /** In catalogue order. */
  allData(): Promise<ProductData[]>;
  count(): Promise<number>;
  /** Adds or replaces by SKU. */
  put(products: readonly ProductData[]): Promise<void>;
  remove(skus: readonly string[]): Promise<void>;
  clear(): Promise<void>;
}
