import type { CatalogEntry } from '../../app/ports/product-finder.ts';
import type { ProductData } from '../../domain/catalog/product-data.ts';
import type { MoneyJson } from '../../domain/money/money.ts';

/** A catalogue entry, with what else filtering and sorting need. */
export interface SearchEntry extends CatalogEntry {
  /** Empty for a product without variants. */
  readonly group: string;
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
  const { stockPolicy = 'untracked', stockSku = sku, lowStockAt, file } = data;
  const [isCounted, hasFile] = [stockPolicy !== 'untracked', Boolean(file)];
  return {
    sku,
    name,
    type,
    status,
    category,
    price,
    isCounted,
    stockSku,
    lowStockAt,
    hasFile,
    group,
    hidden,
    featured,
    position,
  };
}

/** The text that a product is found by, most telling first: its name, its labels, its description. */
export function fieldsOf(data: ProductData): string[] {
  const { name, groupName, options = {}, sku, barcode, category, tags = [], description = '' } = data;
  return [
    [name, groupName, ...Object.values(options)].join(' '),
    [sku, barcode, category, ...tags].join(' '),
    description.replace(/<[^<>]*>|&#?\w+;/g, ' '),
  ];
}
