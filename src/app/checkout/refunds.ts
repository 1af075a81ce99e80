import { refundMade } from '../../domain/notifications/notices.ts';
import { OrderGone } from '../../domain/orders/order-state.ts';
import { returnRefunded } from '../../domain/orders/holds.ts';
import { lineOf } from '../../domain/orders/order-line.ts';
import type { Order } from '../../domain/orders/order.ts';
import {
  planRefund,
  type Refund,
  type RefundPart,
  type RefundRoute,
  type RefundWish,
} from '../../domain/orders/refund.ts';
import { PaymentResult } from '../../domain/payments/payment-result.ts';
import { ShopError } from '../../domain/shared/errors.ts';
import type { Moment } from '../../domain/shared/moment.ts';
import { OutboxSender } from '../messages/outbox-sender.ts';
import type { Books } from '../ports/store.ts';
import type { SalesContext } from '../shop-context.ts';
import { refundFromDrawer } from '../till/drawer-entries.ts';
import { loadHolders } from './order-books.ts';
import { RefundRoutes } from './refund-routes.ts';
import { itemsToUndo, loadReversal } from './reversals.ts';
import { lockFor } from './settlement.ts';

export class RefundNotFinished extends ShopError {
  override name = 'RefundNotFinished';

  constructor(refund: Refund, cause: unknown) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    super(`The refund of ${refund.amount} is started but not finished. ${reason} The shop will keep trying.`, {
      cause,
    });
  }
}

/** Refunding, as a saga like checkout's. It has no way back: once started, it is repeated until it is done. */
export class Refunds {
  readonly #context: SalesContext;

  constructor(context: SalesContext) {
    this.#context = context;
  }

  /** What `refund` would return. It changes nothing. */
  preview(orderId: string, wish: RefundWish): Promise<Refund> {
    return this.#context.store.read(async (books) => {
      const order = await books.orders.get(orderId);
      const routes = await this.#routesFor(books, order);
      const refund = planRefund(order, wish, books.now, routes.pick(wish.to));
      routes.check(refund);
      return refund;
    });
  }

  /** The methods that a refund of this order can go back by, all one way. */
  routes(orderId: string): Promise<RefundRoute[]> {
    return this.#context.store.read(
      async (books) => (await this.#routesFor(books, await books.orders.get(orderId))).choices,
    );
  }

  async refund(orderId: string, wish: RefundWish): Promise<Refund> {
    const { store, locks } = this.#context;
    const { terms } = await store.read((books) => books.orders.get(orderId));
    return locks.hold(lockFor(terms.key), () => this.start(orderId, wish));
  }

  /** For a caller that holds the order's lock. */
  async start(orderId: string, wish: RefundWish, cancelsOrder = false): Promise<Refund> {
    const { store, processors } = this.#context;
    const refund = await store.change(async (books) => {
      const order = await books.orders.get(orderId);
      const routes = await this.#routesFor(books, order);
      const started = order.startRefund(wish, books.now, cancelsOrder, routes.pick(wish.to));
      routes.check(started);
      const items = itemsToUndo(order, started, processors);
      processors.forItems(items).validateRefund(items, await loadReversal(books, order));
      return started;
    });
    return this.finish(orderId, refund);
  }

  /** For a caller that holds the order's lock. */
  async finish(orderId: string, refund: Refund): Promise<Refund> {
    const { store } = this.#context;
    try {
      const now = await store.read((books) => books.now);
      const parts: RefundPart[] = [];
      for (const part of refund.parts) parts.push({ ...part, result: await this.#payBack(part, now) });
      const done = await store.change((books) => this.#record(books, orderId, { ...refund, parts }));
      new OutboxSender(this.#context).deliverSoon();
      return done;
    } catch (error) {
      throw error instanceof OrderGone ? error : new RefundNotFinished(refund, error);
    }
  }

  async #routesFor({ customers, settings }: Books, { terms }: Order): Promise<RefundRoutes> {
    const customer = terms.customerId ? await customers.find(terms.customerId) : undefined;
    return new RefundRoutes(this.#context.paymentMethods, settings, customer);
  }

  async #payBack({ key, paymentKey, method, amount }: RefundPart, now: Moment): Promise<PaymentResult> {
    const answer = await this.#context.paymentMethods
      .create(method)
      .refund({ key, chargeKey: paymentKey ?? key, amount, now });
    if (answer.status === 'failed' || answer.status === 'pending') throw new ShopError(answer.message);
    return new PaymentResult(answer);
  }

  async #record(books: Books, orderId: string, paidBack: Refund): Promise<Refund> {
    const { now } = books;
    const { paymentMethods, processors } = this.#context;
    const order = await books.orders.find(orderId);
    const stored = order?.refunds.find(({ id }) => id === paidBack.id);
    if (!order || !stored) throw new OrderGone();
    if (stored.creditNote) return stored; // Another tab has finished it.

    const refund = { ...paidBack, creditNote: { number: books.nextNumber('creditNote'), at: now.at, day: now.day } };
    const holders = await loadHolders(books, order, paymentMethods);
    returnRefunded(order, refund, holders);
    order.completeRefund(refund, now);
    const items = itemsToUndo(order, refund, processors);
    processors.forItems(items).undo(items, await loadReversal(books, order));
    if (refund.cancelsOrder) {
      order.cancel('refunded', now);
      holders.promotion?.freeUse(holders.customer);
    }
    await this.#endSubscriptions(books, order);

    const paidOut = refund.parts.map(({ method, amount }) => ({
      amount,
      inDrawer: paymentMethods.get(method).inDrawer,
    }));
    await refundFromDrawer(books, paidOut);
    new OutboxSender(this.#context).post(books, refundMade(order, refund));
    return refund;
  }

  async #endSubscriptions(books: Books, order: Order): Promise<void> {
    const { customerId } = order.terms;
    for (const subscription of customerId ? await books.subscriptions.ofCustomer(customerId) : []) {
      const { plan } = subscription;
      if (plan.orderId === order.id && order.unitsLeft(lineOf(order.quote, plan)) === 0) subscription.end();
    }
  }
}
