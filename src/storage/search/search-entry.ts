import type { ProductData, ProductStatus } from '../../domain/catalog/product-data.ts';

/** What filtering and sorting need to know of a product. An empty text stands for none. */
export interface SearchEntry {
  readonly sku: string;
  readonly name: string;
  readonly group: string;
  readonly category: string;
  readonly status: ProductStatus;
  readonly hidden: boolean;
  readonly featured: boolean;
  /** Of one unit now, in minor units. */
  readonly price: number;
  readonly position: number;
}

/** A product as search receives it: what is stored, and the category and price that its object gives. */
export interface Searchable {
  readonly data: ProductData;
  readonly position: number;
  readonly category: string;
  readonly price: number;
}

export function entryOf({ data, position, category, price }: Searchable): SearchEntry {
  const { sku, name, group = '', status = 'active', hidden = false, featured = false } = data;
  return { sku, name, group, category, status, hidden, featured, price, position };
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
