import { creditNoteReference, invoiceReference } from '../orders/invoice.ts';
import type { OrderFact } from '../orders/order-facts.ts';
import { lineOf } from '../orders/order-line.ts';
import type { Order } from '../orders/order.ts';
import { unitsRefunded, type RefundLine } from '../orders/refund.ts';
import { shippingPaid } from '../pricing/quote.ts';
import { wasNeverPaid } from './merge-orders.ts';
import { streamOf } from './stamp.ts';

/** Something that two devices did to one order while they were apart. */
export interface OrderConflict {
  readonly kind: 'repeated' | 'contradicted';
  /** The fact or refund that it is about. */
  readonly about: string;
  readonly text: string;
}

export const factsSetAside = ({ facts }: Order): OrderFact[] =>
  facts.flatMap((fact) => (fact.code === 'set-aside' ? [fact.fact] : []));

/**
 * Whether its refunds were decided on more than one device, which alone can make them exceed what was paid.
 * An exchange that waited for its money may have been agreed on another device than the one that recorded it.
 */
export function wasRefundedApart({ facts }: Order): boolean {
  const starts = facts.flatMap((fact) => (fact.code === 'refund-started' ? fact : []));
  const streams = new Set(starts.map(({ stamp }) => streamOf(stamp)));
  return streams.size > 1 || starts.some(({ refund, stamp }) => refund.exchangedFor && streamOf(stamp));
}

export function isOverRefunded(order: Order): boolean {
  const { quote, refunds } = order;
  if (refunds.length < 2) return false;
  const shipping = refunds.reduce((sum, refund) => sum + refund.shipping.minorUnits, 0n);
  const isBeyond = ({ quantity }: { quantity: number }, line: number): boolean => unitsRefunded(order, line) > quantity;
  // Two devices may each round a share of one line up.
  const isMoreThanPaid = order.refunded.isGreaterThan(quote.total);
  return isMoreThanPaid || quote.lines.some(isBeyond) || shipping > shippingPaid(quote).minorUnits;
}

/** The units that each finished refund put back on the shelf, by its id. A unit that was refunded twice is back once. */
export function unitsRestocked({ quote, refunds }: Order): Map<string, RefundLine[]> {
  const left = quote.lines.map(({ quantity }) => quantity);
  const restocked = (returned: RefundLine): RefundLine => {
    const line = lineOf(quote, returned);
    const quantity = Math.min(returned.quantity, left[line] ?? returned.quantity);
    left[line]! -= quantity;
    return { ...returned, quantity };
  };
  const finished = refunds.filter(({ restock, creditNote }) => restock && creditNote);
  return new Map(finished.map(({ id, lines }) => [id, lines.map(restocked)]));
}

export function conflictsOn(order: Order): OrderConflict[] {
  const { id, status, invoice, refunds, facts, progress } = order;
  const name = invoice?.reference ?? `Order ${id}`;
  const conflicts = factsSetAside(order).flatMap((fact) => conflictOver(fact, order, name) ?? []);
  if (isOverRefunded(order)) {
    const text = `${name} was refunded on two devices: ${order.refunded} of ${order.quote.total} has gone back in all. Check whether the customer was paid twice.`;
    conflicts.push({ kind: 'repeated', about: refunds.at(-1)!.id, text });
  }
  if (status === 'cancelled' && progress.shipment?.sentAt) {
    const text = `${name} was sent on one device, and cancelled and refunded on another. Ask for the goods back, or count their stock again.`;
    conflicts.push({ kind: 'contradicted', about: 'shipped', text });
  }
  const has = (code: OrderFact['code']): boolean => facts.some((fact) => fact.code === code);
  if (status === 'cancelled' && !invoice && has('paid-in-person') && !has('payment-returned')) {
    const text = `${name} was cancelled on one device while another took a part of its money. Hand that back.`;
    conflicts.push({ kind: 'contradicted', about: 'part-paid', text });
  }
  return conflicts;
}

function conflictOver(fact: OrderFact, { invoice }: Order, name: string): OrderConflict | undefined {
  const repeated = (text: string): OrderConflict => ({ kind: 'repeated', about: fact.id, text });
  switch (fact.code) {
    case 'placed':
      return repeated(`${name} was accepted on two devices, and is kept once. Check that the customer has its total.`);
    case 'invoiced':
      return repeated(
        `${name} was marked as paid on two devices. The payment counts once, and ${invoiceReference(fact.invoice)} is void.`,
      );
    case 'paid-in-person':
      return repeated(
        `${fact.payment.amount} by ${fact.payment.label} was taken for ${name} when it was no longer due, and is in no report. Check whether the customer paid twice.`,
      );
    case 'refunded':
      return repeated(`A refund of ${name} was recorded twice. ${creditNoteReference(fact.creditNote)} is void.`);
    default: {
      if (!wasNeverPaid(fact) || !invoice) return undefined;
      const text = `${name} was cancelled as unpaid on one device, and paid on another. The payment holds, so the order stands.`;
      return { kind: 'contradicted', about: 'cancelled', text };
    }
  }
}
