import type { Order } from '../../domain/orders/order.ts';
import { LAPSED } from '../../domain/orders/unpaid-order.ts';
import type { Day } from '../../domain/shared/calendar.ts';
import { lockFor, Settlement } from '../checkout/settlement.ts';
import type { SalesContext } from '../shop-context.ts';

/** An order of which a part is paid stays, because only the seller can hand that part back. */
function isOverdue({ isAwaitingPayment, terms, payments }: Order, today: Day): boolean {
  const isPartPaid = payments.some(({ result }) => result?.isSuccess);
  return isAwaitingPayment && !isPartPaid && terms.lapsesOn !== undefined && terms.lapsesOn < today;
}

/** Cancels each order that has waited past its last day, which frees its stock and its code. */
export async function lapseOverdue(context: SalesContext): Promise<void> {
  const { store, locks } = context;
  const [waiting, today] = await store.read(async (books) => [await books.orders.unfinished(), books.now.day] as const);
  for (const { id, terms } of waiting.filter((order) => isOverdue(order, today))) {
    await locks.ifFree(lockFor(terms.key), async () => {
      // Another tab may have taken its payment in the meantime.
      const order = await store.read((books) => books.orders.get(id));
      if (isOverdue(order, today)) await new Settlement(context).settle(order, 'failed', LAPSED);
    });
  }
}
