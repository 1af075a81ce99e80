import type { Customer } from '../customers/customer.ts';
import type { Money } from '../money/money.ts';
import type { Order } from '../orders/order.ts';
import type { Refund } from '../orders/refund.ts';
import { whatBecameOfTheMoney } from '../orders/unpaid-order.ts';
import type { StockDemand } from '../stock/inventory.ts';
import { skuOfStockKey } from '../stock/stock-key.ts';
import type { Subscription } from '../subscriptions/subscription.ts';
import { formatDay } from '../text/format-day.ts';
import { isolated } from '../text/text-direction.ts';
import { SELLER_INBOX, type NotificationFields } from './notification.ts';
import type { ShopEvent } from './routing.ts';

/** The words for something that has happened in the shop. */
export interface Notice extends Omit<NotificationFields, 'id' | 'at'> {
  readonly event: ShopEvent;
}

function about(order: Order): Pick<Notice, 'recipient' | 'metadata'> {
  const { inbox, customerId } = order.terms;
  return { recipient: { inbox, customerId, ...order.progress.buyer }, metadata: { orderId: order.id } };
}

export function orderPlaced(order: Order): Notice {
  const lines = order.quote.lines.map((line) => `${line.quantity} × ${isolated(line.name)}`).join(', ');
  const payment = order.invoice ? `Paid: ${order.quote.total}.` : `Still to pay: ${order.amountDue}.`;
  const isRenewal = order.terms.channel === 'renewal';
  return {
    ...about(order),
    event: isRenewal ? 'renewal' : 'order-placed',
    subject: isRenewal ? `Subscription renewal ${order.id}` : `Thank you for your order ${order.id}`,
    body: `${lines}. ${payment}`,
  };
}

export function orderShipped(order: Order): Notice {
  const trackingNumber = order.progress.shipment?.trackingNumber;
  return {
    ...about(order),
    event: 'order-shipped',
    subject: `Order ${order.id} is on its way`,
    body: trackingNumber ? `Its tracking number is ${trackingNumber}.` : 'It has left the shop.',
  };
}

export function paymentFailed(order: Order): Notice {
  return {
    ...about(order),
    event: 'payment-failed',
    priority: 'urgent',
    subject: `The payment for ${order.id} failed`,
    body: `${order.failedPayment?.result?.message} ${whatBecameOfTheMoney(order)}`,
  };
}

export function refundMade(order: Order, refund: Refund): Notice {
  const body = refund.parts.map((part) => `${part.amount} to ${part.label}.`).join(' ');
  return { ...about(order), event: 'refund', subject: `${refund.amount} refunded on ${order.id}`, body };
}

const subscriber = ({ plan }: Subscription, { id, name, email, phone }: Customer): Notice['recipient'] => ({
  name,
  email,
  phone,
  inbox: plan.inbox,
  customerId: id,
});

export function trialEnding(subscription: Subscription, customer: Customer, price: Money): Notice {
  const { plan, dueOn } = subscription;
  return {
    event: 'trial-ending',
    recipient: subscriber(subscription, customer),
    subject: `Your trial of ${isolated(plan.name)} ends on ${formatDay(dueOn)}`,
    body: `From then on it costs ${price}. You can cancel on your account page.`,
  };
}

export function renewalRefused(subscription: Subscription, customer: Customer, reason: string): Notice {
  return {
    event: 'payment-failed',
    priority: 'urgent',
    recipient: subscriber(subscription, customer),
    subject: `${isolated(subscription.plan.name)} could not be renewed`,
    body: reason,
  };
}

export function lowStock(demand: StockDemand, left: number): Notice {
  const [sku, name] = [skuOfStockKey(demand.sku), isolated(demand.name)];
  return {
    event: 'low-stock',
    recipient: { inbox: SELLER_INBOX },
    priority: 'high',
    subject: left > 0 ? `${name} is running low` : `${name} is sold out`,
    body: `${isolated(sku)}: ${left} left.`,
    metadata: { sku },
  };
}
