import type { Payment } from '../payments/tender.ts';
import type { Order } from './order.ts';

/** The answer that a payment is given when its buyer calls the order off. */
export const CANCELLED_BY_BUYER = 'Cancelled by the buyer';

export const wasCancelledByBuyer = ({ failedPayment }: Order): boolean =>
  failedPayment?.result?.message === CANCELLED_BY_BUYER;

/** The order stood with its money still to come, as a bank transfer's does. It may since have been cancelled. */
export function wasPromised({ isAwaitingPayment, payments, progress }: Order): boolean {
  // A payment leaves one event for each answer, so a second one means that its first answer was "pending".
  const answers = progress.history.filter(({ type }) => type === 'payment');
  return isAwaitingPayment || answers.length > payments.length;
}

/** A sale whose charge fails stays on the till, and so does the money that the seller has taken for it. */
export const staysOnTill = (order: Order, payment: Payment): boolean =>
  Boolean(payment.inPerson?.isOnTicket) && !wasPromised(order);

/** One sentence for each payment that had been made when an order failed or was cancelled unpaid. */
export function fatesOfPayments(order: Order): string[] {
  return order.payments.flatMap((payment) => {
    const { amount, label, inPerson, result } = payment;
    if (staysOnTill(order, payment)) return `${amount} by ${label} was taken, and stays with the sale on the till`;
    if (inPerson) return `${amount} by ${label} was taken, and is handed back`;
    return result?.isSuccess ? `${amount} goes back to ${label}` : [];
  });
}

export function whatBecameOfTheMoney(order: Order): string {
  const wasAnyTaken = order.payments.some(({ inPerson }) => inPerson);
  return wasAnyTaken ? `${fatesOfPayments(order).join('. ')}.` : 'Nothing was charged.';
}
