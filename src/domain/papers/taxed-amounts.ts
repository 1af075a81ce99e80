import { Money } from '../money/money.ts';
import type { Order } from '../orders/order.ts';
import type { Refund, RefundLine } from '../orders/refund.ts';
import { portionsOf, type QuoteLine, type TaxedPortion } from '../pricing/quote.ts';
import { refundedPortions, refundedShippingPortions } from '../pricing/refund-taxes.ts';

/** What was paid or returned at one tax rate. The gross amounts of an invoice or credit note add up to its total. */
export interface TaxedAmount {
  /** A percentage. Shipping that is not taxed has none. */
  readonly rate?: string;
  readonly gross: Money;
  readonly tax: Money;
}

const withGross = ({ rate, taxable, tax }: TaxedPortion): TaxedAmount => ({ rate, gross: taxable.plus(tax), tax });

export const soldAmounts = (line: QuoteLine): TaxedAmount[] => portionsOf(line).map(withGross);

export function returnedAmounts(order: Order, refund: Refund, line: RefundLine): TaxedAmount[] {
  const amounts = refundedPortions(order, refund, line).map(withGross);
  // A unit's amount and its tax are rounded apart, so at a price of a few cents the tax can be the larger.
  const grosses = line.amount.allocate(amounts.map(({ gross }) => gross));
  return amounts.map((amount, i) => ({ ...amount, gross: grosses[i]! }));
}

export function shippingAmounts(order: Order, refund?: Refund): TaxedAmount[] {
  const { shipping } = refund ?? order.quote;
  if (shipping.isZero) return [];
  const taxed = refund ? refundedShippingPortions(order, refund) : (order.quote.shippingPortions ?? []);
  return taxed.length > 0 ? taxed.map(withGross) : [{ gross: shipping, tax: Money.zero(shipping.currency) }];
}

/** An order, or one refund of it, with one entry for each rate. 0% is a rate too. The highest comes first. */
export function amountsByRate(order: Order, refund?: Refund): TaxedAmount[] {
  const goods = refund
    ? refund.lines.flatMap((line) => returnedAmounts(order, refund, line))
    : order.quote.lines.flatMap(soldAmounts);
  const sums = new Map<string | undefined, TaxedAmount>();
  for (const { rate, gross, tax } of [...goods, ...shippingAmounts(order, refund)]) {
    const sum = sums.get(rate);
    sums.set(rate, { rate, gross: sum?.gross.plus(gross) ?? gross, tax: sum?.tax.plus(tax) ?? tax });
  }
  return [...sums.values()].sort((a, b) => Number(b.rate ?? -1) - Number(a.rate ?? -1));
}
