import type { ProductData } from '../../../domain/catalog/product-data.ts';
import { Money } from '../../../domain/money/money.ts';
import { Percentage } from '../../../domain/money/percentage.ts';
import type { ShopSettings } from '../../../domain/settings/shop-settings.ts';
import { requiredText } from '../../../domain/shared/checks.ts';
import { InvalidValue } from '../../../domain/shared/errors.ts';
import { listingFor } from './field-readers.ts';
import { kindHas } from './kind-fields.ts';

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

export interface PricePlan {
  readonly changes: readonly { data: ProductData; before: Money; after: Money }[];
  /** How many have no price of their own to change, as bundles have not. */
  readonly skipped: number;
}

/** Works out new regular prices. One that cannot be a price refuses them all, and is named. */
export function planPrices(products: readonly ProductData[], change: PriceChange, settings: ShopSettings): PricePlan {
  const reprice = WAYS[change.way](requiredText('figure', change.figure), settings.currency);
  const priced = products.filter(({ type }) => kindHas(type, 'price'));
  const changes = priced.map((data) => {
    const before = Money.rounded(data.price ?? '0', settings.currency);
    try {
      const after = reprice(before);
      listingFor(settings, data).price = after.toJSON().amount;
      return { data, before, after };
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      throw new InvalidValue('figure', `That does not work for ${data.name}, at ${before}. ${error.message}`);
    }
  });
  return { changes, skipped: products.length - priced.length };
}
