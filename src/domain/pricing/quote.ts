import type { CartItem } from '../cart/cart-item.ts';
import type { MeasureJson } from '../cart/measure.ts';
import { fullName, type Modifier } from '../modifiers/modifier-set.ts';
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
  /** With its modifiers. On a measured line, whose quantity is 1, this is the price of one kilogram, litre or hour. */
  readonly unitPrice: Money;
  readonly modifiers?: readonly Modifier[];
  readonly measure?: MeasureJson;
  readonly note?: string;
  /** The price that the seller gave at the till, before modifiers, and the product's own price that it stood in for. */
  readonly givenPrice?: Money;
  readonly ownPrice?: Money;
  /** What one unit, or the whole weighing, had cost the seller. Only an order's lines have it. */
  readonly cost?: Money;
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
  /** Why no tax is due on this sale. */
  readonly exemption?: string;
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

/** The item that asks for this line. */
export function itemSoldOn({ sku, quantity, modifiers, measure, givenPrice, note }: QuoteLine): CartItem {
  const price = givenPrice?.toJSON().amount;
  return { sku, quantity, modifiers: modifiers?.map(fullName), measure: measure?.amount, price, note };
}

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

function shippingTax({ shipping, shippingPortions = [] }: Quote): Money {
  return Money.sum(
    shippingPortions.map(({ tax }) => tax),
    shipping.currency,
  );
}

/** Shipping with its tax, as a line's `paid` is. */
export function shippingPaid(quote: Quote): Money {
  return quote.pricesIncludeTax ? quote.shipping : quote.shipping.plus(shippingTax(quote));
}
