import { Money } from '../money/money.ts';
import { Percentage } from '../money/percentage.ts';
import { stockKeyOf } from '../stock/stock-key.ts';
import { Dimensions } from './dimensions.ts';
import type { ProductData } from './product-data.ts';
import type { Presentation, Product, ProductDetails } from './product.ts';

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

/** Whether the time is within a sale's dates. */
export function isSaleOn(
  data: Pick<ProductData, 'salePrice' | 'saleStarts' | 'saleEnds'>,
  wallClock?: string,
): boolean {
  const { salePrice, saleStarts, saleEnds } = data;
  if (salePrice === undefined) return false;
  if (wallClock === undefined) return !saleStarts && !saleEnds;
  return (!saleStarts || saleStarts <= wallClock) && (!saleEnds || wallClock <= saleEnds);
}

/** The details that only some of the built-in kinds use. */
interface KindDetails extends Pick<
  ProductData,
  'weightKg' | 'file' | 'fileName' | 'fileSizeMb' | 'maxDownloads' | 'billingCycle' | 'trialDays'
> {
  readonly dimensions?: Dimensions;
  readonly volumetricDivisor?: number;
  readonly cycleDiscounts?: ProductDefaults;
}

/** Reads plain data for a constructor. Each kind takes what it needs, so a subclass of one loses nothing. */
export function productDetails(data: ProductData, context: ProductContext): ProductDetails & KindDetails {
  const { price, compareAtPrice } = pricesOf(data, context);
  const { lengthCm, widthCm, heightCm } = data;
  costOf(data, context.currency); // Throws unless it is an amount.
  return {
    sku: data.sku,
    name: data.name,
    category: data.category,
    status: data.status,
    arrival: data.arrival,
    price,
    compareAtPrice,
    taxRate: data.taxRate === undefined ? undefined : new Percentage(data.taxRate, 'taxRate'),
    stockPolicy: data.stockPolicy,
    stockSku: data.stockSku,
    stockKey: data.stockKey || data.sharedStockKey ? stockKeyOf(data) : undefined,
    lowStockAt: lowStockLevelOf(data),
    presentation: presentationOf(data),
    weightKg: data.weightKg,
    dimensions: lengthCm && widthCm && heightCm ? new Dimensions(lengthCm, widthCm, heightCm) : undefined,
    volumetricDivisor: context.defaults?.volumetricDivisor,
    file: data.file,
    fileName: data.fileName,
    fileSizeMb: data.fileSizeMb,
    maxDownloads: data.maxDownloads ?? context.defaults?.maxDownloads,
    billingCycle: data.billingCycle,
    trialDays: data.trialDays,
    cycleDiscounts: context.defaults,
  };
}

function presentationOf(data: ProductData): Presentation {
  const { description, tags, barcode, images, hidden, featured, rating, fields } = data;
  const { group, groupName, options, soldBy, openPrice, modifiers, oneOff } = data;
  return {
    ...{ description, tags, barcode, images, hidden, featured, rating, fields },
    ...{ group, groupName, options, soldBy, openPrice, modifiers, oneOff },
  };
}

/** The low-stock level that never gives a warning, not even when the product sells out. */
export const NEVER_LOW = -1;

export const lowStockLevelOf = ({ oneOff, lowStockAt }: ProductData): number | undefined =>
  oneOff ? NEVER_LOW : lowStockAt;

/** What the seller pays for one, or for one unit of its measure. */
export function costOf({ cost }: Pick<ProductData, 'cost'>, currency: string): Money | undefined {
  return cost === undefined ? undefined : Money.rounded(cost, currency, 'cost');
}

/** The data of a product that sells for `price` from now on. A sale that is on keeps its dates, if it is still a saving. */
export function repriced(data: ProductData, price: Money, context: ProductContext): ProductData {
  const { amount } = price.toJSON();
  if (!isSaleOn(data, context.wallClock)) return { ...data, price: amount };
  const { isReduced, compareAtPrice: regular } = pricesOf(data, context);
  if (isReduced && regular?.isGreaterThan(price)) return { ...data, salePrice: amount };
  return { ...withoutSale(data), price: amount };
}

export function withoutSale({ salePrice, saleStarts, saleEnds, ...data }: ProductData): ProductData {
  return data;
}

/** A sale price applies between its dates, and only while it is below the regular price. */
function pricesOf(
  data: ProductData,
  { currency, wallClock }: ProductContext,
): { price: Money; compareAtPrice?: Money; isReduced: boolean } {
  const money = (field: 'price' | 'salePrice' | 'compareAtPrice'): Money | undefined =>
    data[field] === undefined ? undefined : Money.rounded(data[field], currency, field);
  const [regular = Money.zero(currency), sale, compareAtPrice] = [
    money('price'),
    money('salePrice'),
    money('compareAtPrice'),
  ];
  return sale?.isLessThan(regular) && isSaleOn(data, wallClock)
    ? { price: sale, compareAtPrice: regular, isReduced: true }
    : { price: regular, compareAtPrice, isReduced: false };
}
