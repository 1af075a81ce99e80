/**
 * The lists of what may go into a published site. Whatever is not named here stays in the shop, so a field that is
 * added to a product or to the settings is private until somebody adds it to a list.
 */
import { shownFields, type FieldValue, type OwnField } from '../catalog/own-fields.ts';
import type { ProductData } from '../catalog/product-data.ts';
import type { ModifierSetData } from '../modifiers/modifier-set.ts';
import type { PayTo } from '../payment-codes/pay-to.ts';
import type { Promotion, PromotionData } from '../pricing/promotion.ts';
import type { ShopSettings } from '../settings/shop-settings.ts';
import type { Day } from '../shared/calendar.ts';
import { fingerprint } from './site-paths.ts';
import type { SiteSettings } from './site-settings.ts';

const SETTINGS = [
  ...(['name', 'logo', 'colour', 'country', 'currency', 'timeZone'] as const),
  ...(['pricesIncludeTax', 'taxRate', 'reducedTaxRate', 'taxShipping', 'taxName'] as const),
  ...(['shipping', 'shippingBase', 'shippingPerFurtherUnit', 'shippingPerKg', 'freeShippingAbove'] as const),
  ...(['offerCollection', 'bundleDiscount', 'volumetricDivisor'] as const),
] satisfies (keyof ShopSettings)[];

const ACCOUNT = ['name', 'city', 'iban', 'bic', 'pix', 'upi', 'link'] satisfies (keyof PayTo)[];

/** What a product's price and shipping are worked out from. */
const PRICING = [
  ...(['sku', 'name', 'type', 'price', 'taxRate', 'soldBy', 'modifiers'] as const),
  ...(['weightKg', 'lengthCm', 'widthCm', 'heightCm', 'bundleItems', 'bundleDiscount'] as const),
] satisfies (keyof ProductData)[];

const SALE = ['salePrice', 'saleStarts', 'saleEnds'] satisfies (keyof ProductData)[];

const PRESENTATION = [
  ...(['category', 'description', 'tags', 'barcode', 'images', 'featured', 'compareAtPrice'] as const),
  ...(['group', 'groupName', 'options'] as const),
] satisfies (keyof ProductData)[];

const RULE = [
  ...(['code', 'automatic', 'percentage', 'amount', 'minOrder', 'startsOn', 'endsOn'] as const),
] satisfies (keyof PromotionData)[];

export type PublishedSettings = Pick<ShopSettings, (typeof SETTINGS)[number]>;

/** A product as a site holds it. */
export interface PublishedItem extends ProductData {
  /** All that a site says about stock. */
  readonly isSoldOut?: boolean;
  /** It has no page, and is there only so that a bundle can be priced. */
  readonly isOnlyAPart?: boolean;
  /** Those of the seller's own fields that customers may see. */
  readonly details?: readonly FieldValue[];
}

/** The variants that share one page. */
export type Listing = readonly [PublishedItem, ...PublishedItem[]];

export function eachOf([first, ...others]: Listing, change: (item: PublishedItem) => PublishedItem): Listing {
  return [change(first), ...others.map(change)];
}

/** Everything that a site knows besides its products. */
export interface PublishedShop {
  /** Tells this shop's order requests from another's. */
  readonly id: string;
  readonly settings: PublishedSettings;
  readonly site: SiteSettings;
  /** Absent when the shop takes no transfers. */
  readonly payTo?: PayTo;
  readonly rules: readonly PromotionData[];
  readonly modifierSets: readonly ModifierSetData[];
}

function only<Source, Field extends keyof Source>(source: Source, fields: readonly Field[]): Pick<Source, Field> {
  const given = fields.filter((field) => source[field] !== undefined);
  return Object.fromEntries(given.map((field) => [field, source[field]])) as Pick<Source, Field>;
}

export const publishedSettings = (settings: ShopSettings): PublishedSettings => only(settings, SETTINGS);

export const publishedAccount = (payTo: PayTo): PayTo => only(payTo, ACCOUNT);

/** Tells whether two sides mean the same account, without naming it. */
export const accountFingerprint = (payTo?: PayTo): string =>
  fingerprint(JSON.stringify(ACCOUNT.map((field) => payTo?.[field] ?? '')));

export function publishedPart(data: ProductData, wallClock: string): PublishedItem {
  return { ...pricingOf(data, wallClock), isOnlyAPart: true };
}

export function publishedItem(data: ProductData, wallClock: string, ownFields: readonly OwnField[]): PublishedItem {
  const details = shownFields(data.fields, ownFields);
  return { ...pricingOf(data, wallClock), ...only(data, PRESENTATION), ...(details.length > 0 && { details }) };
}

function pricingOf(data: ProductData, wallClock: string): ProductData {
  const isSaleOver = data.saleEnds && data.saleEnds < wallClock;
  return { ...only(data, PRICING), ...(!isSaleOver && only(data, SALE)) };
}

/** The automatic discounts that can still apply. A site knows no customer, so it prices as for a new one. */
export function publishedRules(promotions: readonly Promotion[], today: Day): PromotionData[] {
  return promotions
    .filter(({ automatic, active, endsOn }) => automatic && active && !(endsOn && endsOn < today))
    .filter(({ uses, maxUses }) => maxUses === 0 || uses < maxUses)
    .map((rule) => only(rule.toJSON(), RULE));
}
