import { Difference } from '../money/difference.ts';
import { Money } from '../money/money.ts';
import { settledBy } from '../payments/cash-rounding.ts';
import type { Payment } from '../payments/tender.ts';
import type { OrderTerms } from './order-terms.ts';

/** The amounts that explain why the money that changed hands differs from an order's total. */
export interface OrderAmounts {
  readonly tip: Money;
  /** What cash rounding added to `collected`, whichever way the cash went. */
  readonly rounding: Difference;
  /** The value of the goods that came back in an exchange. */
  readonly credit: Money;
  /** Total, tip and rounding, less the credit. It is negative when the customer was handed money back. */
  readonly collected: Difference;
}

export function amountsOf({ terms, payments }: { terms: OrderTerms; payments: readonly Payment[] }): OrderAmounts {
  const { currency } = terms.quote.total;
  const { tip = Money.zero(currency), exchange } = terms;
  const credit = exchange?.refund.amount ?? Money.zero(currency);
  const returned = exchange?.refund.parts ?? [];

  const paidIn = payments.map(({ amount }) => amount);
  const paidOut = returned.map(({ amount }) => amount);
  const gained = Money.sum([...paidIn, ...returned.map(settledBy)], currency);
  const lost = Money.sum([...paidOut, ...payments.map(settledBy)], currency);
  const collected = new Difference(terms.quote.total.plus(tip).plus(gained), credit.plus(lost));
  return { tip, credit, rounding: new Difference(gained, lost), collected };
}
