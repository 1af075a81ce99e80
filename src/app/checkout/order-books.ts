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
