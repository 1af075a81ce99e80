import type { Customer } from '../../domain/customers/customer.ts';
import { Exchange } from '../../domain/orders/exchange.ts';
import type { Order } from '../../domain/orders/order.ts';
import type { RefundRoute, RefundWish } from '../../domain/orders/refund.ts';
import type { PaymentMethods } from '../../domain/payments/payment-methods.ts';
import { requiredText } from '../../domain/shared/checks.ts';
import { NotAllowed } from '../../domain/shared/errors.ts';
import type { Books } from '../ports/store.ts';
import type { SalesServices } from '../shop-context.ts';
import { checkReversal } from './order-books.ts';
import { RefundRoutes } from './refund-routes.ts';

/** The goods that come back. They return to stock unless `restock` is false. */
export interface ExchangeRequest extends Pick<RefundWish, 'lines' | 'restock' | 'to'> {
  readonly orderId: string;
}

/**
 * An exchange is recorded on the earlier order only when the new one is paid. Until then nothing else may refund the
 * earlier order, or the same goods could be paid back twice.
 */
export async function refuseWhileExchanging(books: Books, order: Order): Promise<void> {
  const waiting = (await books.orders.unfinished()).find(
    ({ status, terms }) => status === 'pending' && terms.exchange?.orderId === order.id,
  );
  if (waiting) throw new NotAllowed(`An exchange of this order is not paid yet. Finish or cancel ${waiting.id} first.`);
}

export function orderToExchange(books: Books, { orderId }: ExchangeRequest): Promise<Order> {
  return books.orders.get(requiredText('exchange', orderId, 200, 'id of the order to exchange'));
}

/** `buyer` is the customer of the new order. */
export async function loadExchange(
  books: Books,
  request: ExchangeRequest,
  buyer: Customer | undefined,
  { paymentMethods }: SalesServices,
): Promise<Exchange> {
  const order = await orderToExchange(books, request);
  await refuseWhileExchanging(books, order);
  const wish = { lines: request.lines, restock: request.restock ?? true };
  const payout = await (await RefundRoutes.of(order, books, paymentMethods)).payout(request.to);
  return new Exchange(order, wish, payout, books.now, wayItWasPaid(order, buyer, paymentMethods));
}

/** Throws when the returned goods cannot be taken back, or the rest of their value cannot go where it is meant to. */
export async function checkExchange(
  books: Books,
  exchange: Order['terms']['exchange'],
  services: SalesServices,
): Promise<void> {
  if (!exchange) return;
  const order = await books.orders.get(exchange.orderId);
  (await RefundRoutes.of(order, books, services.paymentMethods)).check(exchange.refund);
  await checkReversal(books, order, exchange.refund, services.processors);
}

/** The one method that paid for an order, if it could also pay back the buyer of another. */
function wayItWasPaid(order: Order, buyer: Customer | undefined, methods: PaymentMethods): RefundRoute | undefined {
  const [first, ...others] = order.payments.map(({ method, label, refundsTo }) => refundsTo ?? { method, label });
  if (!first || !methods.has(first.method) || others.some(({ method }) => method !== first.method)) return undefined;
  const { refundsAnySale, needsCustomer } = methods.get(first.method);
  return refundsAnySale && (!needsCustomer || buyer?.id === order.terms.customerId) ? first : undefined;
}
