import type { CatalogEntry } from '../../app/ports/product-finder.ts';
import { lowStockLevelOf } from '../../domain/catalog/product-context.ts';
import type { ProductData } from '../../domain/catalog/product-data.ts';
import { UnreadableProduct } from '../../domain/catalog/unreadable-product.ts';
import type { MoneyJson } from '../../domain/money/money.ts';
import { stockKeyOf } from '../../domain/stock/stock-key.ts';
import type { StoredProduct, StoredProducts } from '../repositories/stored-products.ts';

/** A catalogue entry, with what else filtering and sorting need. */
export interface SearchEntry extends CatalogEntry {
  /** Empty for a product without variants. */
  readonly group: string;
  /** Left out of the storefront's lists. */
  readonly hidden: boolean;
  readonly featured: boolean;
  readonly position: number;
}

/** A product as search receives it: what is stored, and the category and price that its object gives. */
export interface Searchable {
  readonly data: ProductData;
  readonly position: number;
  readonly category: string;
  readonly price: MoneyJson;
}

export function entryOf({ data, position, category, price }: Searchable): SearchEntry {
  const { sku, name, type, group = '', status = 'active', hidden = false, featured = false } = data;
  const { stockPolicy = 'untracked', file, openPrice = false } = data;
  const [isCounted, hasFile] = [stockPolicy !== 'untracked', Boolean(file)];
  return {
    sku,
    name,
    type,
    status,
    category,
    price,
    isCounted,
    stockSku: stockKeyOf(data),
    lowStockAt: lowStockLevelOf(data),
    hasFile,
    group,
    hidden: hidden || openPrice,
    featured,
    position,
  };
}

/** The texts that a product is found by, most telling first: its name, its labels, its description. */
export const SEARCHED_FIELDS: readonly ((data: ProductData) => string)[] = [
  ({ name, groupName, options = {} }) => [name, groupName, ...Object.values(options)].join(' '),
  ({ sku, barcode, category, tags = [] }) => [sku, barcode, category, ...tags].join(' '),
  ({ description = '' }) => description.replace(/<[^<>]*>|&#?\w+;/g, ' '),
];

/** The seller's own fields count as much as the labels do. */
export const RANK_OF_OWN_FIELDS = 1;

/**
 * Each product is built, so that its price comes from its own class. `stored` must hold the parts of every bundle.
 * This reads nothing, so a large catalogue need not keep its transaction open for it.
 */
export function searchables(stored: readonly StoredProduct[], products: StoredProducts): Searchable[] {
  const bySku = new Map(stored.map((product) => [product.data.sku, product]));
  return stored.map(({ data, position }) => {
    // A builder keeps what it has built, so one for the whole catalogue would keep 100,000 objects.
    const product = products.builder(bySku)(data.sku)!;
    const { name, type, status } = product;
    const readable = product instanceof UnreadableProduct ? { sku: data.sku, name, type, status } : data;
    return { data: readable, position, category: product.category, price: product.finalPrice(1).toJSON() };
  });
}
