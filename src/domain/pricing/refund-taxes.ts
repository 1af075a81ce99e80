import type { Money } from '../money/money.ts';
import { lineOf } from '../orders/order-line.ts';
import type { Refund, RefundLine } from '../orders/refund.ts';
import { byRate, portionsOf, type Quote, type TaxedPortion } from './quote.ts';

interface Refunded {
  readonly quote: Quote;
  readonly refunds: readonly Refund[];
}

/** The tax that a refund returns, with one entry for each rate. */
export function refundTaxes(order: Refunded, refund: Refund): TaxedPortion[] {
  const onLines = refund.lines.flatMap((line) => refundedPortions(order, refund, line));
  return byRate([...onLines, ...refundedShippingPortions(order, refund)]);
}

/** Shipping is refunded whole or not at all. */
export function refundedShippingPortions({ quote }: Refunded, refund: Refund): readonly TaxedPortion[] {
  return refund.shipping.isZero ? [] : (quote.shippingPortions ?? []);
}

/** Shares one line of a refund among the rates by what each has left, so that refunding all returns all of each. */
export function refundedPortions({ quote, refunds }: Refunded, refund: Refund, line: RefundLine): TaxedPortion[] {
  const position = refunds.findIndex(({ id }) => id === refund.id);
  const earlier = position < 0 ? refunds : refunds.slice(0, position);
  const place = lineOf(quote, line);
  let left = portionsOf(quote.lines[place]!);
  for (const returned of earlier.flatMap(({ lines }) => lines).filter((one) => lineOf(quote, one) === place)) {
    const shares = shareOut(returned, left);
    left = left.map(({ rate, taxable, tax }, i) => {
      return { rate, taxable: less(taxable, shares[i]!.taxable), tax: less(tax, shares[i]!.tax) };
    });
  }
  return shareOut(line, left);
}

function shareOut({ amount, tax }: RefundLine, left: readonly TaxedPortion[]): TaxedPortion[] {
  const taxes = tax.allocate(weights(left.map((portion) => portion.tax)));
  const taxables = less(amount, tax).allocate(weights(left.map((portion) => portion.taxable)));
  return left.map(({ rate }, i) => ({ rate, taxable: taxables[i]!, tax: taxes[i]! }));
}

// A unit's amount and its tax are rounded apart, so at a price of a few cents the tax can be the larger.
const less = (amount: Money, other: Money): Money => amount.minus(other.atMost(amount));

const weights = (amounts: Money[]): (Money | 1)[] =>
  amounts.every(({ isZero }) => isZero) ? amounts.map(() => 1) : amounts;
