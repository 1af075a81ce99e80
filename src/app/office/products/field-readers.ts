import { MEASURE_UNITS, type ProductData } from '../../../domain/catalog/product-data.ts';
import { ProductListing, type ListedFields } from '../../../domain/catalog/product-listing.ts';
import { decimalOf } from '../../../domain/money/decimal.ts';
import { Money } from '../../../domain/money/money.ts';
import { Percentage } from '../../../domain/money/percentage.ts';
import { plainDigits, readTypedAmount, readTypedCount } from '../../../domain/money/typed-amount.ts';
import type { ShopSettings } from '../../../domain/settings/shop-settings.ts';
import { validDay } from '../../../domain/shared/calendar.ts';
import { oneOf, optionalText, wholeNumber } from '../../../domain/shared/checks.ts';
import { checkedQuantity } from '../../../domain/stock/quantity.ts';
import type { TextField } from './product-draft.ts';
import { typedQuantity } from './stock-desk.ts';

const MAX_DESCRIPTION = 1_000_000;

export type FieldReaders = { [Field in TextField]: (typed: string) => (ProductData & { stock: number })[Field] };

/** House rules never apply to a product that came from a file. */
export function listingFor(settings: ShopSettings, data?: ProductData): ProductListing {
  return new ProductListing(settings.houseRules && !data?.imported);
}

/**
 * How each typed field becomes product data. A reader throws `InvalidValue` for what it cannot take.
 * `unit` is that of goods by measure, whose stock has decimals.
 */
export function fieldReaders(listing: ProductListing, currency: string, unit?: string): FieldReaders {
  function listed<Field extends keyof ListedFields>(field: Field, value: ListedFields[Field]): ListedFields[Field] {
    listing.revise({ [field]: value });
    return listing[field];
  }
  const optional =
    <Value>(read: (typed: string) => Value) =>
    (typed: string): Value | undefined =>
      typed.trim() ? read(typed.trim()) : undefined;
  const amount = (typed: string): string => Money.parse(typed, currency).toJSON().amount;
  const measure = optional((typed) => decimalOf('measure', readTypedAmount('measure', typed, 3)).toString());
  const percentage = optional((typed) => new Percentage(typed).toJSON());
  const count = (noun: string, min: number, max: number): ((typed: string) => number | undefined) =>
    optional((typed) => wholeNumber(noun, readTypedCount(typed), min, max, noun));
  // A choice comes from a list, and is checked when the product is built.
  const choice = <Choice>(typed: string): Choice => typed as Choice;

  return {
    sku: (typed) => listed('sku', typed),
    name: (typed) => listed('name', typed),
    price: (typed) => listed('price', amount(typed)),
    stock: (typed) =>
      unit ? checkedQuantity(typedQuantity(typed, unit), 0, 100_000) : listed('stock', readTypedCount(typed)),
    rating: (typed) => listed('rating', readTypedCount(typed)),
    type: choice,
    status: choice,
    stockPolicy: choice,
    billingCycle: choice,
    category: (typed) => optionalText('category', typed),
    description: (typed) => optionalText('description', typed, MAX_DESCRIPTION),
    barcode: (typed) => optionalText('barcode', plainDigits(typed), 64),
    tags: optional((typed) => [...new Set(typed.split(',').flatMap((tag) => optionalText('tag', tag) ?? []))]),
    compareAtPrice: optional(amount),
    salePrice: optional(amount),
    cost: optional(amount),
    soldBy: optional((typed) => oneOf('soldBy', typed, MEASURE_UNITS)),
    saleStarts: optional((typed) => `${validDay('saleStarts', typed)}T00:00:00`),
    saleEnds: optional((typed) => `${validDay('saleEnds', typed)}T23:59:59`),
    taxRate: percentage,
    bundleDiscount: percentage,
    weightKg: measure,
    lengthCm: measure,
    widthCm: measure,
    heightCm: measure,
    lowStockAt: count('warning level', 0, 100_000),
    maxDownloads: count('number of downloads', 1, 1_000_000),
    trialDays: count('number of days', 0, 730),
  };
}
