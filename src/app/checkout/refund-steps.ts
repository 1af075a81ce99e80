import { refundMade } from '../../domain/notifications/notices.ts';
import { freeCode, returnRefunded } from '../../domain/orders/holds.ts';
import { lineOf } from '../../domain/orders/order-line.ts';
import type { Order } from '../../domain/orders/order.ts';
import type { Refund, RefundPart } from '../../domain/orders/refund.ts';
import { PaymentResult } from '../../domain/payments/payment-result.ts';
import { ShopError } from '../../domain/shared/errors.ts';
import { OutboxSender } from '../messages/outbox-sender.ts';
import type { Books } from '../ports/store.ts';
import type { SalesContext } from '../shop-context.ts';
import { refundFromDrawer } from '../till/drawer-entries.ts';
import { itemsToUndo, loadHolders, loadReversal } from './order-books.ts';

// The last two steps of a refund. An exchange takes the same ones.

/** Asks each method to pay its part back, outside any transaction. The parts' keys make it safe to repeat. */
export async function payBack({ store, paymentMethods }: SalesContext, refund: Refund): Promise<Refund> {
  const now = await store.read((books) => books.now);
  const parts: RefundPart[] = [];
  for (const part of refund.parts) {
    const { key, paymentKey, method, amount } = part;
    const answer = await paymentMethods.create(method).refund({ key, chargeKey: paymentKey ?? key, amount, now });
    if (answer.status === 'failed' || answer.status === 'pending') throw new ShopError(answer.message);
    parts.push({ ...part, result: new PaymentResult(answer) });
  }
  return { ...refund, parts };
}

/** Issues the credit note of a refund that is started and paid back, and takes back what the order gave. */
export async function recordRefund(
  books: Books,
  order: Order,
  paidBack: Refund,
  context: SalesContext,
): Promise<Refund> {
  const { now } = books;
  const { paymentMethods, processors } = context;
  const creditNote = { number: books.nextNumber('creditNote'), letter: books.letter, at: now.at, day: now.day };
  const refund = { ...paidBack, creditNote };
  const holders = await loadHolders(books, order, paymentMethods);
  returnRefunded(order, refund, holders);
  order.completeRefund(refund, now);
  const items = itemsToUndo(order, refund, processors);
  processors.forItems(items).undo(items, await loadReversal(books, order));
  if (refund.cancelsOrder && order.status !== 'cancelled') {
    order.finishCancelling(now);
    freeCode(order, holders);
  }
  await endSubscriptions(books, order);

  const paidOut = refund.parts.map(({ method, amount }) => ({ amount, inDrawer: paymentMethods.get(method).inDrawer }));
  await refundFromDrawer(books, paidOut);
  // Nobody should be told to expect money that has paid for other goods.
  if (!refund.exchangedFor) new OutboxSender(context).post(books, refundMade(order, refund));
  return refund;
}

async function endSubscriptions(books: Books, order: Order): Promise<void> {
  const { customerId } = order.terms;
  for (const subscription of customerId ? await books.subscriptions.ofCustomer(customerId) : []) {
    const { plan } = subscription;
    if (plan.orderId === order.id && order.unitsLeft(lineOf(order.quote, plan)) === 0) subscription.end();
  }
}
