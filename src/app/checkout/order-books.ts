import { Money } from '../../domain/money/money.ts';
import type { Holders } from '../../domain/orders/holds.ts';
import type { Order } from '../../domain/orders/order.ts';
import type { PaymentMethods } from '../../domain/payments/payment-methods.ts';
import type { Books } from '../ports/store.ts';

/** Loads the objects that an order has taken something from. */
export async function loadHolders(books: Books, order: Order, methods: PaymentMethods): Promise<Holders> {
  const { customerId, stock } = order.terms;
  const code = order.quote.offer?.code;
  const [inventory, customer, promotion] = await Promise.all([
    books.stock.load(stock.map(({ sku }) => sku)),
    customerId ? books.customers.find(customerId) : undefined,
    code ? books.promotions.find(code) : undefined,
  ]);
  return { inventory, customer, promotion, methods, now: books.now };
}

/** The part of some amounts that passes through the till's drawer. Each amount names the payment that it belongs to. */
export function cashAmong(order: Order, amounts: readonly { paymentKey: string; amount: Money }[]): Money {
  const isCash = (paymentKey: string): boolean =>
    order.payments.some(({ key, inDrawer }) => key === paymentKey && inDrawer);
  const cash = amounts.filter(({ paymentKey }) => isCash(paymentKey)).map(({ amount }) => amount);
  return Money.sum(cash, order.quote.total.currency);
}
