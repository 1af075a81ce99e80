import { Money } from '../money/money.ts';
import { Percentage } from '../money/percentage.ts';
import type { ProductData } from './product-data.ts';
import type { Product, ProductDetails } from './product.ts';

/** The figures that a product falls back on. Discounts are percentages. */
export interface ProductDefaults {
  readonly bundleDiscount: string;
  readonly quarterlyDiscount: string;
  readonly annualDiscount: string;
  readonly maxDownloads: number;
  /** Cubic centimetres that ship as one kilogram. */
  readonly volumetricDivisor: number;
}

export const PRODUCT_DEFAULTS: ProductDefaults = Object.freeze({
  bundleDiscount: '15',
  quarterlyDiscount: '10',
  annualDiscount: '25',
  maxDownloads: 5,
  volumetricDivisor: 5000,
});

/** What plain data needs from its shop in order to become a product. */
export interface ProductContext {
  readonly currency: string;
  /** The shop's time, which decides whether a sale is on. Without it, only sales that have no dates are. */
  readonly wallClock?: string;
  readonly defaults?: ProductDefaults;
  /** Finds the parts of a bundle. */
  readonly find?: (sku: string) => Product | undefined;
}

export function isSaleOn(
  data: Pick<ProductData, 'salePrice' | 'saleStarts' | 'saleEnds'>,
  wallClock?: string,
): boolean {
  const { salePrice, saleStarts, saleEnds } = data;
  if (salePrice === undefined) return false;
  if (wallClock === undefined) return !saleStarts && !saleEnds;
  return (!saleStarts || saleStarts <= wallClock) && (!saleEnds || wallClock <= saleEnds);
}

/** Reads the part of the data that every kind of product has. */
export function productDetails(data: ProductData, { currency, wallClock }: ProductContext): ProductDetails {
  const money = (field: 'price' | 'salePrice' | 'compareAtPrice'): Money | undefined =>
    data[field] === undefined ? undefined : Money.rounded(data[field], currency, field);
  const regular = money('price') ?? Money.zero(currency);
  const sale = money('salePrice');
  const isOnSale = sale !== undefined && isSaleOn(data, wallClock);
  const { description, tags, barcode, images, hidden, featured, rating, group, groupName, options } = data;
  return {
    sku: data.sku,
    name: data.name,
    category: data.category,
    status: data.status,
    price: isOnSale ? sale : regular,
    compareAtPrice: isOnSale ? regular : money('compareAtPrice'),
    taxRate: data.taxRate === undefined ? undefined : new Percentage(data.taxRate, 'taxRate'),
    stockPolicy: data.stockPolicy,
    stockSku: data.stockSku,
    lowStockAt: data.lowStockAt,
    presentation: { description, tags, barcode, images, hidden, featured, rating, group, groupName, options },
  };
}
