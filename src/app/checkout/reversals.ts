import type { Order } from '../../domain/orders/order.ts';
import type { OrderProcessors } from '../../domain/orders/order-processors.ts';
import type { OrderItem } from '../../domain/orders/order-terms.ts';
import type { Refund } from '../../domain/orders/refund.ts';
import { itemsRefunded, type Reversal } from '../../domain/orders/reversal.ts';
import { Promotion } from '../../domain/pricing/promotion.ts';
import type { Books } from '../ports/store.ts';
import { loadProcessorStates } from './processor-states.ts';

/** Loads what a processor needs in order to take back its work. */
export async function loadReversal(books: Books, order: Order): Promise<Reversal> {
  const { customerId } = order.terms;
  const [customer, issued, stateOf] = await Promise.all([
    customerId ? books.customers.find(customerId) : undefined,
    Promise.all((order.progress.issuedCodes ?? []).map((code) => books.promotions.find(code))),
    loadProcessorStates(books, order.terms.items),
  ]);
  return {
    order,
    customer,
    now: books.now,
    stateOf,
    codes: issued.flatMap((code) => (code?.active ? code : [])),
    cancelCode: (code) =>
      books.promotions.add(new Promotion({ ...code.toJSON(), active: false }, books.settings.currency)),
  };
}

/** Throws when a processor cannot take back what the refund covers. */
export async function checkReversal(
  books: Books,
  order: Order,
  refund: Refund,
  processors: OrderProcessors,
): Promise<void> {
  const items = itemsToUndo(order, refund, processors);
  processors.forItems(items).validateRefund(items, await loadReversal(books, order));
}

/** A processor that is no longer registered has nothing to say, and must not stand in the way of a refund. */
export function itemsToUndo(order: Order, refund: Refund, processors: OrderProcessors): OrderItem[] {
  return itemsRefunded(order, refund).filter((item) => processors.has(item.processor));
}
