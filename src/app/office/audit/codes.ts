import type { Order } from '../../../domain/orders/order.ts';
import type { Books } from '../../ports/store.ts';
import { Sums } from './sums.ts';

export async function codeProblems(books: Books, orders: readonly Order[]): Promise<string[]> {
  const used = new Sums();
  for (const { quote, status } of orders)
    if (quote.offer?.code && status !== 'cancelled') used.add(quote.offer.code, 1);
  const miscounted = (await books.promotions.all()).filter(({ code, uses }) => used.of(code) !== BigInt(uses));
  return miscounted.map(({ code }) => `The uses of ${code} do not match the orders that have it.`);
}
