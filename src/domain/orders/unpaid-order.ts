import { EXCHANGE } from '../payments/method-names.ts';
import type { Payment } from '../payments/tender.ts';
import type { ReturnedPayment } from './order-facts.ts';
import type { Order } from './order.ts';
import { returnInWords } from './timeline.ts';

/** The answer that a payment is given when its buyer calls the order off. */
export const CANCELLED_BY_BUYER = 'Cancelled by the buyer';

export const wasCancelledByBuyer = ({ failedPayment }: Order): boolean =>
  failedPayment?.result?.message === CANCELLED_BY_BUYER;

/** The answer that a payment is given when its order has waited past its last day. */
export const LAPSED = 'It was not paid in time.';

export const hasLapsed = ({ failedPayment }: Order): boolean => failedPayment?.result?.message === LAPSED;

/** The order stood with its money still to come, as a bank transfer's does. It may since have been cancelled. */
export function wasPromised({ isAwaitingPayment, payments, progress }: Order): boolean {
  // A payment leaves one event for each answer, so a second one means that its first answer was "pending".
  const answers = progress.history.filter(({ type }) => type === 'payment');
  return isAwaitingPayment || answers.length > payments.length;
}

/** A sale whose charge fails stays on the till, and so does the money that the seller has taken for it. */
export const staysOnTill = (order: Order, payment: Payment): boolean =>
  Boolean(payment.inPerson?.isOnTicket) && !wasPromised(order);

/** Each payment that had been made when an order failed or was cancelled unpaid. */
export function returnedPayments(order: Order): ReturnedPayment[] {
  return order.payments.flatMap((payment): ReturnedPayment | [] => {
    const { amount, label, inPerson, result } = payment;
    if (payment.method === EXCHANGE) return [];
    if (staysOnTill(order, payment)) return { fate: 'stays-on-till', amount, label };
    if (inPerson) return { fate: 'handed-back', amount, label };
    return result?.isSuccess ? { fate: 'sent-back', amount, label } : [];
  });
}

export function whatBecameOfTheMoney(order: Order): string {
  const wasAnyTaken = order.payments.some(({ inPerson }) => inPerson);
  return wasAnyTaken ? `${returnedPayments(order).map(returnInWords).join('. ')}.` : 'Nothing was charged.';
}
