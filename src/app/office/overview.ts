import type { Store } from '../ports/store.ts';

/** A home page needs to say "many", and not how many. */
export const COUNTED_UP_TO = 50;

export interface Overview {
  readonly products: number;
  readonly hasSold: boolean;
  readonly toShip: number;
  readonly awaitingPayment: number;
  readonly undelivered: number;
}

/** How far a shop has come, and what waits for its seller. */
export function overview(store: Store): Promise<Overview> {
  return store.read(async (books) => {
    const waiting = { limit: COUNTED_UP_TO };
    return {
      products: await books.products.count(),
      hasSold: books.lastNumber('invoice') > 0,
      toShip: (await books.orders.search({ ...waiting, status: 'paid' })).filter((order) => order.canShip).length,
      awaitingPayment: (await books.orders.search({ ...waiting, status: 'pending' })).length,
      undelivered: (await books.outbox.all()).filter(({ failed }) => failed.length > 0).length,
    };
  });
}
