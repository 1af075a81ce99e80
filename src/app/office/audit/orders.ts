import { wasRefundedApart } from '../../../domain/merging/order-conflicts.ts';
import type { Order } from '../../../domain/orders/order.ts';
import { settledBy, type Rounded } from '../../../domain/payments/cash-rounding.ts';
import { EXCHANGE } from '../../../domain/payments/method-names.ts';
import { shippingPaid } from '../../../domain/pricing/quote.ts';
import { Sums, unitsOf } from './sums.ts';

export function* orderProblems(order: Order): Generator<string> {
  const { id, quote, terms, payments, refunds, refunded, invoice, isCovered } = order;
  const linesAndShipping = quote.lines.reduce((sum, line) => sum.plus(line.paid), shippingPaid(quote));
  if (!linesAndShipping.equals(quote.total)) yield `The lines of ${id} do not add up to its total.`;
  if (unitsSettled(payments) !== quote.total.minorUnits + (terms.tip?.minorUnits ?? 0n)) {
    yield `The payments of ${id} do not add up to its total.`;
  }
  if (invoice && !isCovered) yield `${id} has an invoice, but not all of its payments succeeded.`;
  if (refunded.isGreaterThan(quote.total) && !wasRefundedApart(order))
    yield `${id} has been refunded more than was paid.`;
  if (refunds.some(({ parts, amount }) => unitsSettled(parts) !== amount.minorUnits)) {
    yield `A refund of ${id} does not match what went back to its methods.`;
  }
}

/**
 * Each exchange is on both of its orders or on neither, and the credit that left one is what paid the other.
 * In a shared shop, one of the two may still be on its way from another device.
 */
export function exchangeProblems(orders: readonly Order[], { isShared }: { isShared: boolean }): string[] {
  const [given, used] = [new Sums(), new Sums()];
  // Counting from 1 tells an exchange of free goods from none.
  const credit = (parts: readonly (Rounded & { method: string })[]): bigint =>
    1n + unitsSettled(parts.filter(({ method }) => method === EXCHANGE));
  for (const { id, terms, invoice, payments, refunds } of orders) {
    if (terms.exchange && invoice) used.add(`${terms.exchange.orderId} for ${id}`, credit(payments));
    for (const { exchangedFor, parts } of refunds)
      if (exchangedFor) given.add(`${id} for ${exchangedFor}`, credit(parts));
  }
  const differing = given.keysThatDifferFrom(used).filter((key) => !isShared || (given.has(key) && used.has(key)));
  return differing.map((key) => `The two sides of the exchange of ${key} disagree.`);
}

const unitsSettled = (parts: readonly Rounded[]): bigint =>
  parts.reduce((sum, part) => sum + settledBy(part).minorUnits, 0n);

/** What some of an order's payments have taken from the customer, less what has gone back that way, in minor units. */
export function stillHeld(order: Order, isCounted: (part: { method: string; paymentKey?: string }) => boolean): bigint {
  if (order.status === 'cancelled' && !order.invoice) return 0n;
  const paid = order.payments.filter(({ method, key }) => isCounted({ method, paymentKey: key }));
  const paidBack = order.refunds.flatMap(({ parts, creditNote }) => (creditNote ? parts : []));
  return unitsOf(paid) - unitsOf(paidBack.filter(isCounted));
}
