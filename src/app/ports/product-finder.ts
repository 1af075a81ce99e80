import type { ProductStatus } from '../../domain/catalog/product-data.ts';

/** `best` is relevance when there is text to match, and otherwise featured products first, then catalogue order. */
export type ProductOrder = 'best' | 'name' | 'price-low' | 'price-high' | 'newest';

export interface ProductQuery {
  readonly text?: string;
  readonly category?: string;
  readonly order?: ProductOrder;
  /**
   * `storefront`: active and not hidden, one hit for each group of variants.
   * `items`: one hit for each SKU, whatever its status unless `status` narrows it.
   */
  readonly scope: 'storefront' | 'items';
  readonly status?: ProductStatus;
  readonly offset: number;
  readonly limit: number;
}

export interface ProductHits {
  readonly total: number;
  /** Each hit lists its SKUs: one for an item, every listed variant in catalogue order for a storefront group. */
  readonly hits: readonly (readonly string[])[];
}

export interface CategoryCount {
  readonly name: string;
  readonly count: number;
}

/** Answers questions about the whole catalogue. Every answer reflects each change committed before it was asked. */
export interface ProductFinder {
  find(query: ProductQuery): Promise<ProductHits>;
  categories(scope: ProductQuery['scope']): Promise<CategoryCount[]>;
  /** The SKUs of a group of variants, of any status, in catalogue order. */
  variants(group: string): Promise<string[]>;
  /** The SKU of the item with exactly this barcode or SKU. */
  scan(code: string): Promise<string | undefined>;
}
