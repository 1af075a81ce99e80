import type { Order } from '../../domain/orders/order.ts';
import type { DocumentKey, OrderQuery } from '../ports/repositories.ts';
import { NotSaved, type Store } from '../ports/store.ts';

/** The id of the first order whose search words may be those of an earlier release, or `null` when none is left. */
const NEXT_TO_REFRESH: DocumentKey<string | null> = { id: 'orders:words', initial: '' };
const ORDERS_AT_A_TIME = 250;

/** Before version 3, an order was stored without words for its products and credit notes. The first search adds them. */
export async function searchOrders(store: Store, query: OrderQuery): Promise<Order[]> {
  if (query.text?.trim()) {
    // On a full disk, the orders are still found by the words that they have.
    await refreshWords(store).catch((error: unknown) => {
      if (!(error instanceof NotSaved)) throw error;
    });
  }
  return store.read((books) => books.orders.search(query));
}

/** In short transactions, so that a sale can be made between two of them. */
async function refreshWords(store: Store): Promise<void> {
  while ((await store.read((books) => books.documents.get(NEXT_TO_REFRESH))) !== null) {
    await store.change(async ({ documents, orders }) => {
      const fromId = await documents.get(NEXT_TO_REFRESH);
      if (fromId !== null)
        documents.set(NEXT_TO_REFRESH, (await orders.refreshLookups(fromId, ORDERS_AT_A_TIME)) ?? null);
    });
  }
}
