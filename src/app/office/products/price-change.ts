import { withoutSale } from '../../../domain/catalog/product-context.ts';
import type { ProductData } from '../../../domain/catalog/product-data.ts';
import { kindHas } from '../../../domain/catalog/product-kind.ts';
import type { ProductKinds } from '../../../domain/catalog/product-kinds.ts';
import { Money, type MoneyJson } from '../../../domain/money/money.ts';
import { Percentage } from '../../../domain/money/percentage.ts';
import type { ShopSettings } from '../../../domain/settings/shop-settings.ts';
import { requiredText } from '../../../domain/shared/checks.ts';
import { InvalidValue } from '../../../domain/shared/errors.ts';
import type { ChangedProduct } from './catalog-edit.ts';
import { listingFor } from './field-readers.ts';

type Reprice = (price: Money) => Money;

const byPercentage =
  (max: number, apply: (by: Percentage, price: Money) => Money) =>
  (figure: string): Reprice => {
    const by = new Percentage(figure, 'figure', max);
    return (price) => apply(by, price);
  };

const byAmount =
  (apply: (by: Money, price: Money) => Money) =>
  (figure: string, currency: string): Reprice => {
    const by = Money.parse(figure, currency, 'figure');
    return (price) => apply(by, price);
  };

const WAYS = {
  'raise-percent': byPercentage(10_000, (by, price) => by.addedTo(price)),
  'lower-percent': byPercentage(100, (by, price) => by.takenFrom(price)),
  'raise-amount': byAmount((by, price) => price.plus(by)),
  'lower-amount': byAmount((by, price) => price.minus(by)),
  set: byAmount((to) => to),
};

export interface PriceChange {
  readonly way: keyof typeof WAYS;
  /** As typed. */
  readonly figure: string;
}

export interface RepricedProduct extends ChangedProduct {
  readonly regular: { readonly from: Money; readonly to: Money };
  /** For a product whose sale is on, or still to come. Without `to`, the sale ends. */
  readonly sale?: { readonly from: Money; readonly to?: Money };
}

export interface PricePlan {
  readonly changes: readonly RepricedProduct[];
  /** How many have no price to change: bundles, products with an open price, and those that await one. */
  readonly skipped: number;
}

/** A bundle follows its parts, and an open price is typed at the till, so neither has one. */
const hasOwnPrice = ({ type, openPrice }: ProductData, kinds: ProductKinds): boolean =>
  !openPrice && kindHas(kinds.describe(type), 'price');

/** An imported row with no price is kept off sale at 0. That 0 is not a price that the seller chose. */
export const awaitsPrice = (data: ProductData, kinds: ProductKinds): boolean =>
  (data.status ?? 'active') !== 'active' && hasOwnPrice(data, kinds) && Number(data.price ?? 0) === 0;

/** What a seller is shown of a plan before agreeing to it. */
export interface PricePreview extends Pick<PricePlan, 'skipped'> {
  readonly count: number;
  /** How many sale prices change or end too. */
  readonly sales: number;
  readonly examples: readonly {
    readonly sku: string;
    readonly name: string;
    readonly regular: { readonly from: MoneyJson; readonly to: MoneyJson };
    readonly sale?: { readonly from: MoneyJson; readonly to?: MoneyJson };
  }[];
}

const MOST_EXAMPLES = 6;

export function previewOf({ changes, skipped }: PricePlan): PricePreview {
  const examples = changes.slice(0, MOST_EXAMPLES).map(({ data: { sku, name }, regular, sale }) => ({
    sku,
    name,
    regular: { from: regular.from.toJSON(), to: regular.to.toJSON() },
    sale: sale && { from: sale.from.toJSON(), to: sale.to?.toJSON() },
  }));
  return { count: changes.length, skipped, sales: changes.filter(({ sale }) => sale).length, examples };
}

/**
 * Works out new prices. A sale price is what the buyer pays, so it changes in the same way as the regular price, and
 * setting one price for all ends it. One result that cannot be a price refuses them all, and is named.
 */
export function planPrices(
  products: readonly ProductData[],
  change: PriceChange,
  settings: ShopSettings,
  wallClock: string,
  kinds: ProductKinds,
): PricePlan {
  const reprice = WAYS[change.way](requiredText('figure', change.figure), settings.currency);
  const changed = (data: ProductData, amount: string): { from: Money; to: Money } => {
    const from = Money.rounded(amount, settings.currency);
    try {
      const to = reprice(from).recordable('price');
      listingFor(settings, data).price = to.toJSON().amount;
      return { from, to };
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      throw new InvalidValue('figure', `That does not work for ${data.name}, at ${from}. ${error.message}`);
    }
  };

  const priced = products.filter(
    (data) => hasOwnPrice(data, kinds) && (change.way === 'set' || !awaitsPrice(data, kinds)),
  );
  const changes = priced.map((before): RepricedProduct => {
    const regular = changed(before, before.price ?? '0');
    const data = { ...before, price: regular.to.toJSON().amount };
    if (before.salePrice === undefined || (before.saleEnds && before.saleEnds < wallClock))
      return { before, data, regular };
    // A sale price that is not below the regular one is not charged, and a higher price must not bring it back.
    if (!Money.rounded(before.salePrice, settings.currency).isLessThan(regular.from)) {
      return { before, data: withoutSale(data), regular };
    }
    const sale = changed(before, before.salePrice);
    if (!sale.to.isLessThan(regular.to)) return { before, data: withoutSale(data), regular, sale: { from: sale.from } };
    return { before, data: { ...data, salePrice: sale.to.toJSON().amount }, regular, sale };
  });
  return { changes, skipped: products.length - priced.length };
}
