import type { Money } from '../money/money.ts';

export interface Totals {
  readonly subtotal: Money;
  readonly discount: Money;
  readonly tax: Money;
  readonly shipping: Money;
  readonly total: Money;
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
  /** Before the discount. */
  readonly amount: Money;
  readonly discount: Money;
  /** A percentage. */
  readonly taxRate: string;
  readonly tax: Money;
  /** The discounted amount with its tax. */
  readonly paid: Money;
}

/** What a cart costs, and why. */
export interface Quote extends Totals {
  readonly lines: readonly QuoteLine[];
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
