import type { Order } from '../../../domain/orders/order.ts';
import { shippingPaid } from '../../../domain/pricing/quote.ts';
import { unitsOf } from './sums.ts';

export function* orderProblems({
  id,
  quote,
  payments,
  refunds,
  refunded,
  invoice,
  isCovered,
}: Order): Generator<string> {
  const linesAndShipping = quote.lines.reduce((sum, line) => sum.plus(line.paid), shippingPaid(quote));
  if (!linesAndShipping.equals(quote.total)) yield `The lines of ${id} do not add up to its total.`;
  if (unitsOf(payments) !== quote.total.minorUnits) yield `The payments of ${id} do not add up to its total.`;
  if (invoice && !isCovered) yield `${id} has an invoice, but not all of its payments succeeded.`;
  if (refunded.isGreaterThan(quote.total)) yield `${id} has been refunded more than was paid.`;
  if (refunds.some(({ parts, amount }) => unitsOf(parts) !== amount.minorUnits)) {
    yield `A refund of ${id} does not match what went back to its methods.`;
  }
}

/** What some of an order's payments have taken from the customer, less what has gone back that way, in minor units. */
export function stillHeld(order: Order, isCounted: (part: { method: string; paymentKey?: string }) => boolean): bigint {
  if (order.status === 'cancelled' && !order.invoice) return 0n;
  const paid = order.payments.filter(({ method, key }) => isCounted({ method, paymentKey: key }));
  const paidBack = order.refunds.flatMap(({ parts, creditNote }) => (creditNote ? parts : []));
  return unitsOf(paid) - unitsOf(paidBack.filter(isCounted));
}
