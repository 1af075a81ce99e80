import type { Order } from '../../domain/orders/order.ts';
import type { Books } from '../ports/store.ts';

/** Enough that a few odd sales change nothing, and few enough that a new habit soon shows. */
const ORDERS_LOOKED_AT = 40;

/** The sales by which the till tells what this seller usually does. */
export async function latestSales(books: Books): Promise<Order[]> {
  const latest = await books.orders.search({ offset: 0, limit: ORDERS_LOOKED_AT });
  return latest.filter(({ terms, invoice }) => terms.channel === 'till' && invoice);
}
