import { Money } from '../money/money.ts';

export interface Totals {
  readonly subtotal: Money;
  readonly discount: Money;
  /** On the lines and on shipping. */
  readonly tax: Money;
  readonly shipping: Money;
  readonly total: Money;
}

/** The part of a line, or of shipping, that is taxed at one rate. */
export interface TaxedPortion {
  /** A percentage. */
  readonly rate: string;
  /** After the discount, and without the tax. */
  readonly taxable: Money;
  readonly tax: Money;
}

/** A line with its share of the discount and the tax, which is what makes a refund explainable. */
export interface QuoteLine {
  readonly sku: string;
  readonly name: string;
  readonly category: string;
  readonly quantity: number;
  readonly unitPrice: Money;
  /** Above zero when the line is free today because a trial begins. */
  readonly trialDays: number;
  /** On a trial's line, the plan's `arrival`. */
  readonly arrival?: string;
  /** What each period costs once the trial is over, with its tax. */
  readonly afterTrial?: Money;
  /** Before the discount. */
  readonly amount: Money;
  readonly discount: Money;
  /** A percentage. A bundle whose parts have several rates has `portions` in its place. */
  readonly taxRate?: string;
  readonly portions?: readonly TaxedPortion[];
  readonly tax: Money;
  /** The discounted amount with its tax. */
  readonly paid: Money;
}

/** What a cart costs, and why. */
export interface Quote extends Totals {
  readonly lines: readonly QuoteLine[];
  /** Present when shipping is taxed. */
  readonly shippingPortions?: readonly TaxedPortion[];
  readonly taxes: readonly { readonly rate: string; readonly amount: Money }[];
  readonly pricesIncludeTax: boolean;
  /** The code, rule or till discount that applied. A till discount has no code. */
  readonly offer?: { readonly code?: string; readonly label: string; readonly amount: Money };
  readonly redeemed: { readonly points: number; readonly amount: Money };
}

export const totalsOf = ({ subtotal, discount, tax, shipping, total }: Totals): Totals => ({
  subtotal,
  discount,
  tax,
  shipping,
  total,
});

/** One for each of the line's rates. */
export function portionsOf({ portions, taxRate = '0', paid, tax }: QuoteLine): readonly TaxedPortion[] {
  return portions ?? [{ rate: taxRate, taxable: paid.minus(tax.atMost(paid)), tax }];
}

/** Adds up the portions that have the same rate. */
export function byRate(portions: readonly TaxedPortion[]): TaxedPortion[] {
  const sums = new Map<string, TaxedPortion>();
  for (const { rate, taxable, tax } of portions) {
    const sum = sums.get(rate);
    sums.set(
      rate,
      Object.freeze({ rate, taxable: sum?.taxable.plus(taxable) ?? taxable, tax: sum?.tax.plus(tax) ?? tax }),
    );
  }
  return [...sums.values()];
}

export function shippingTax({ shipping, shippingPortions = [] }: Quote): Money {
  return Money.sum(
    shippingPortions.map(({ tax }) => tax),
    shipping.currency,
  );
}

/** Shipping with its tax, as a line's `paid` is. */
export function shippingPaid(quote: Quote): Money {
  return quote.pricesIncludeTax ? quote.shipping : quote.shipping.plus(shippingTax(quote));
}
