export type ProductStatus = 'active' | 'draft' | 'archived';
export type BillingCycleName = 'monthly' | 'quarterly' | 'annual';

/** `tracked` is never oversold, `backorder` is counted but may go below zero, `untracked` is not counted. */
export type StockPolicy = 'untracked' | 'tracked' | 'backorder';

/** What a price can be for, other than one item: a kilogram, a pound, a litre, a metre or an hour. */
export const MEASURE_UNITS = ['kg', 'lb', 'l', 'm', 'h'] as const;
export type MeasureUnit = (typeof MEASURE_UNITS)[number];

export interface SkuQuantity {
  readonly sku: string;
  readonly quantity: number;
}

/**
 * A product as plain data: what files hold, storage keeps and `ProductKinds` builds objects from.
 * Amounts, measures and percentages are decimal strings, so that none passes through a float.
 */
export interface ProductData {
  sku: string;
  name: string;
  /** `physical`, `digital`, `service`, `subscription`, `bundle`, or any other registered kind. */
  type: string;
  /** The regular price of one unit. A subscription's is per month. A bundle has none of its own. */
  price?: string;
  /** `active` when absent. */
  status?: ProductStatus;
  category?: string;
  /** Plain text or simple HTML. Never trusted: it is sanitised wherever it is shown. */
  description?: string;
  tags?: string[];
  barcode?: string;
  /** Each is a path inside the site, `asset:<id>` for a stored picture, or an address on another host. */
  images?: string[];
  /** Sold, but left out of the storefront's lists. */
  hidden?: boolean;
  featured?: boolean;
  /** The seller's own mark from 1 to 5. It is not a customer review. */
  rating?: number;
  /** It came from a file, so the shop's house rules for SKUs and prices never apply to it. */
  imported?: boolean;
  /** The id of the edit that added it, which tells it from an earlier or later product with the same SKU. */
  arrival?: string;

  /** Shown struck through and never charged. */
  compareAtPrice?: string;
  /** Charged in place of `price`, between the two times and only while it is the lower. */
  salePrice?: string;
  /** Wall-clock times in the shop's time zone, as `2026-03-01T00:00:00`. Both ends are included. */
  saleStarts?: string;
  saleEnds?: string;
  /** What the seller pays for one unit. It is stored and exported, and a `Product` never carries it to a page. */
  cost?: string;
  /** A percentage in place of the shop's rate. `0` is exempt. */
  taxRate?: string;
  /** Its price, cost and stock are for one of this unit, and each sale says how much. */
  soldBy?: MeasureUnit;
  /** The till asks for the price, and the storefront does not list it. */
  openPrice?: boolean;
  /** The names of the modifier sets that it offers, such as `Milk`. */
  modifiers?: string[];
  /** The seller's own fields, such as `{ Author: 'Le Guin', Shelf: 'B4' }`. The settings say which are public. */
  fields?: Record<string, string>;

  /** `untracked` when absent. The count itself is kept apart, in the stock ledger. */
  stockPolicy?: StockPolicy;
  /** The SKU whose count this product draws on, when variants share one. */
  stockSku?: string;
  lowStockAt?: number;
  /** There is only this one, and no more will come. It is never low on stock, and leaves the till once it is sold. */
  oneOff?: boolean;
  /** Where the ledger keeps its own count and the one that it shares, when that is not under their SKUs. */
  stockKey?: string;
  sharedStockKey?: string;

  /** Products with the same group are variants, shown together on one page titled `groupName`. */
  group?: string;
  groupName?: string;
  /** What sets this variant apart, such as `{ Colour: 'Moss', Size: 'M' }`. */
  options?: Record<string, string>;

  weightKg?: string;
  lengthCm?: string;
  widthCm?: string;
  heightCm?: string;

  /** Where a download's file is, written like an entry of `images`. */
  file?: string;
  fileName?: string;
  fileSizeMb?: string;
  maxDownloads?: number;

  billingCycle?: BillingCycleName;
  trialDays?: number;

  bundleItems?: SkuQuantity[];
  /** A percentage. */
  bundleDiscount?: string;

  /** Room for the fields of a kind that Vitrine does not ship. */
  extra?: Record<string, string | number | boolean>;
}
