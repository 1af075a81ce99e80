import type { Customer } from '../customers/customer.ts';
import type { Money } from '../money/money.ts';
import type { Order } from '../orders/order.ts';
import type { Refund } from '../orders/refund.ts';
import { whatBecameOfTheMoney } from '../orders/unpaid-order.ts';
import { nameWithChoices } from '../pricing/line-words.ts';
import type { StockDemand } from '../stock/inventory.ts';
import { skuOfStockKey } from '../stock/stock-key.ts';
import type { Subscription } from '../subscriptions/subscription.ts';
import type { NoticeContent } from './notice-words.ts';
import { SELLER_INBOX, type NotificationFields } from './notification.ts';
import type { ShopEvent } from './routing.ts';

/** News of something that has happened in the shop, and whom it is for. */
export interface Notice extends Pick<NotificationFields, 'recipient' | 'metadata' | 'priority'> {
  readonly event: ShopEvent;
  readonly content: NoticeContent;
}

function about(order: Order): Pick<Notice, 'recipient' | 'metadata'> {
  const { inbox, customerId } = order.terms;
  return { recipient: { inbox, customerId, ...order.progress.buyer }, metadata: { orderId: order.id } };
}

export function orderPlaced(order: Order): Notice {
  const lines = order.quote.lines.map((line) => ({ quantity: line.quantity, name: nameWithChoices(line) }));
  const isPaid = order.invoice !== undefined;
  const values = { orderId: order.id, lines, isPaid, amount: isPaid ? order.quote.total : order.amountDue };
  return order.terms.channel === 'renewal'
    ? { ...about(order), event: 'renewal', content: { code: 'renewed', values } }
    : { ...about(order), event: 'order-placed', content: { code: 'ordered', values } };
}

export function orderShipped(order: Order): Notice {
  const values = { orderId: order.id, trackingNumber: order.progress.shipment?.trackingNumber };
  return { ...about(order), event: 'order-shipped', content: { code: 'shipped', values } };
}

export function paymentFailed(order: Order): Notice {
  const values = {
    orderId: order.id,
    reason: `${order.failedPayment?.result?.message} ${whatBecameOfTheMoney(order)}`,
  };
  return { ...about(order), event: 'payment-failed', priority: 'urgent', content: { code: 'not-paid', values } };
}

export function refundMade(order: Order, refund: Refund): Notice {
  const parts = refund.parts.map(({ amount, label }) => ({ amount, label }));
  const values = { orderId: order.id, amount: refund.amount, parts };
  return { ...about(order), event: 'refund', content: { code: 'refunded', values } };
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
    content: { code: 'trial-ending', values: { plan: plan.name, endsOn: dueOn, price } },
  };
}

export function renewalRefused(subscription: Subscription, customer: Customer, reason: string): Notice {
  return {
    event: 'payment-failed',
    priority: 'urgent',
    recipient: subscriber(subscription, customer),
    content: { code: 'not-renewed', values: { plan: subscription.plan.name, reason } },
  };
}

export function lowStock(demand: StockDemand, left: number): Notice {
  const sku = skuOfStockKey(demand.sku);
  return {
    event: 'low-stock',
    recipient: { inbox: SELLER_INBOX },
    priority: 'high',
    content: { code: 'low-stock', values: { sku, name: demand.name, left, unit: demand.unit } },
    metadata: { sku },
  };
}
