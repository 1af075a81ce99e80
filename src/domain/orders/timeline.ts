import type { Payment } from '../payments/tender.ts';
import { formatDay } from '../shared/calendar.ts';
import { invoiceReference } from './invoice.ts';
import type { CancelReason, OrderFact, ReturnedPayment } from './order-facts.ts';
import type { OrderEvent, OrderProgress } from './order-state.ts';
import type { OrderTerms } from './order-terms.ts';

const CANCELLATIONS: Readonly<Record<CancelReason, string>> = {
  unpaid: 'Cancelled, because it was not paid',
  'by-buyer': 'Cancelled by the buyer',
  refunded: 'Cancelled and refunded',
  'by-seller': 'Cancelled',
};

export function returnInWords({ fate, amount, label }: ReturnedPayment): string {
  if (fate === 'stays-on-till') return `${amount} by ${label} was taken, and stays with the sale on the till`;
  if (fate === 'handed-back') return `${amount} by ${label} was taken, and is handed back`;
  return `${amount} goes back to ${label}`;
}

/** Puts a fact into words, if it belongs on the timeline. `after` is the order's progress with that fact in it. */
export function eventFor(fact: OrderFact, after: OrderProgress, { handover }: OrderTerms): OrderEvent | undefined {
  const event = (type: OrderEvent['type'], text: string): OrderEvent => ({ type, at: fact.at, text });
  const paymentEvent = (payment?: Payment): OrderEvent | undefined =>
    payment && event('payment', `${payment.label}, ${payment.amount}: ${payment.result?.message}`);

  switch (fact.code) {
    case 'placed':
      return event('placed', 'Order placed');
    case 'payment-answered':
      return paymentEvent(after.payments.find(({ key }) => key === fact.key));
    case 'paid-in-person':
      return paymentEvent(fact.payment);
    case 'payment-returned':
      return event('delivery', returnInWords(fact));
    case 'validated':
      return event('validated', 'Order checked');
    case 'invoiced':
      return event('paid', `Invoice ${after.invoice?.reference} issued`);
    case 'packed':
      return event('delivery', 'Being packed');
    case 'download-granted':
      return event('delivery', `${fact.grant.name} is ready to download`);
    case 'plan-started':
      return event('delivery', `${fact.name} has started. The next payment is on ${formatDay(fact.dueOn)}`);
    case 'announced':
      return fact.personal && event('delivery', fact.personal.text);
    case 'delivered':
      return event('fulfilled', handover === 'in-person' ? 'Handed over' : 'Delivered');
    case 'shipped': {
      if (handover === 'collect') return event('fulfilled', 'Collected');
      const number = fact.personal?.trackingNumber;
      return event('fulfilled', number ? `Shipped, tracking number ${number}` : 'Shipped');
    }
    case 'address-corrected':
      return event('address', 'Delivery address corrected');
    case 'refunded': {
      const { amount, exchangedFor } = after.refunds.find(({ id }) => id === fact.refundId) ?? {};
      return event('refund', exchangedFor ? `Goods worth ${amount} exchanged` : `Refunded ${amount}`);
    }
    case 'cancelled':
      return event('cancelled', CANCELLATIONS[fact.reason]);
    case 'note-added':
      return fact.personal && event('note', fact.personal.text);
    case 'set-aside': {
      const text = setAsideInWords(fact.fact);
      return text ? event('note', text) : undefined;
    }
    default:
      return undefined;
  }
}

function setAsideInWords(fact: OrderFact): string | undefined {
  if (fact.code === 'placed') return 'Also accepted on another device';
  if (fact.code === 'invoiced') return `Invoice ${invoiceReference(fact.invoice)} is void: it repeats another`;
  if (fact.code === 'paid-in-person') return `${fact.payment.label}, ${fact.payment.amount}: taken, and not counted`;
  if (fact.code === 'cancelled') return 'Also cancelled on another device';
  return undefined;
}
