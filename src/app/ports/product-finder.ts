import type { ProductStatus } from '../../domain/catalog/product-data.ts';
import type { MoneyJson } from '../../domain/money/money.ts';

/** `best` is relevance when there is text to match, and otherwise featured products first, then catalogue order. */
export type ProductOrder = 'best' | 'name' | 'price-low' | 'price-high' | 'newest';

export interface ProductQuery {
  readonly text?: string;
  readonly category?: string;
  readonly order?: ProductOrder;
  /**
   * `storefront`: active, not hidden and with a price, one hit for each group of variants. Only the seller's fields
   * that are shown are searched.
   * `till`: active, one hit for each group of variants.
   * `items`: one hit for each SKU, whatever its status unless `status` narrows it.
   */
  readonly scope: 'storefront' | 'till' | 'items';
  readonly status?: ProductStatus;
  /** SKUs to leave out. */
  readonly except?: readonly string[];
  readonly offset: number;
  readonly limit: number;
}

export interface ProductHits {
  readonly total: number;
  /** Each hit lists its SKUs: one for an item, and for a group its variants that match the text best. */
  readonly hits: readonly (readonly string[])[];
}

/** What a finder knows of a product without reading it. */
export interface CatalogEntry {
  readonly sku: string;
  readonly name: string;
  readonly type: string;
  readonly status: ProductStatus;
  readonly category: string;
  /** What one unit costs now. */
  readonly price: MoneyJson;
  readonly isCounted: boolean;
  /** The SKU that its stock is counted under, which is another product's when variants share one. */
  readonly stockSku: string;
  readonly lowStockAt: number | undefined;
  readonly hasFile: boolean;
}

export type CountedSku = readonly [sku: string, stockKey: string];

export interface CategoryCount {
  readonly name: string;
  readonly count: number;
}

/** Answers questions about the whole catalogue. Every answer reflects each change committed before it was asked. */
export interface ProductFinder {
  find(query: ProductQuery): Promise<ProductHits>;
  /** Like `find`, with an entry for each hit. */
  entries(query: ProductQuery): Promise<CatalogEntry[]>;
  /** How many hits each category would give. One with none is left out. */
  categories(scope: ProductQuery['scope'], except?: ProductQuery['except']): Promise<CategoryCount[]>;
  /** The SKUs of a group of variants, of any status, in catalogue order. */
  variants(group: string): Promise<string[]>;
  /** The SKUs of every item, of any status, with this SKU or this barcode in any spelling, in catalogue order. */
  scan(code: string): Promise<string[]>;
  /** The one-offs that are on sale and counted. */
  oneOffs(): Promise<CountedSku[]>;
}

/** A search with all its pages. */
export type WholeQuery = Omit<ProductQuery, 'offset' | 'limit'>;

/** Every hit of a search, a few thousand at a time. The page can answer a tap between one piece and the next. */
export async function* entriesInPieces(
  finder: ProductFinder,
  query: WholeQuery,
  size = 2000,
): AsyncGenerator<CatalogEntry[]> {
  for (let offset = 0; ; offset += size) {
    const piece = await finder.entries({ ...query, offset, limit: size });
    yield piece;
    if (piece.length < size) return;
  }
}
