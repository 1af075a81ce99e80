import type { DocumentKey } from '../ports/repositories.ts';
import type { Books, Store } from '../ports/store.ts';

/** Where the orders begin whose search words may be those of an earlier release, or `null` when none is left. */
const NEXT_TO_REFRESH: DocumentKey<{ fromId: string; done: number } | null> = {
  id: 'orders:words',
  initial: { fromId: '', done: 0 },
};
const ORDERS_AT_A_TIME = 250;

/**
 * Before version 3, an order was stored without search words for its products and credit notes. This adds them in short
 * transactions, so that searches and sales pass between two. While more is left, it yields the share that is done.
 * It can be stopped anywhere, and the next call goes on from there.
 */
export async function* refreshOrderSearch(store: Store, atATime = ORDERS_AT_A_TIME): AsyncGenerator<number> {
  const next = await store.read((books) => books.documents.get(NEXT_TO_REFRESH));
  if (!next) return;
  const total = await store.read((books) => books.orders.count());
  for (;;) {
    const done = await store.change((books) => refreshSome(books, atATime));
    if (done === undefined) return;
    yield Math.min(done / total, 1);
  }
}

/** Gives how many orders are done so far, unless that is all of them. */
async function refreshSome({ documents, orders }: Books, count: number): Promise<number | undefined> {
  const next = await documents.get(NEXT_TO_REFRESH);
  if (!next) return undefined; // Another tab has finished.
  const fromId = await orders.refreshLookups(next.fromId, count);
  const after = fromId === undefined ? null : { fromId, done: next.done + count };
  documents.set(NEXT_TO_REFRESH, after);
  return after?.done;
}
