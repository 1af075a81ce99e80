import { OrderGone } from '../../domain/orders/order-state.ts';
import type { Order } from '../../domain/orders/order.ts';
import { planRefund, type Refund, type RefundRoute, type RefundWish } from '../../domain/orders/refund.ts';
import { ShopError } from '../../domain/shared/errors.ts';
import { OutboxSender } from '../messages/outbox-sender.ts';
import type { Books } from '../ports/store.ts';
import type { SalesContext } from '../shop-context.ts';
import { refuseWhileExchanging } from './exchanges.ts';
import { checkReversal } from './order-books.ts';
import { RefundRoutes } from './refund-routes.ts';
import { payBack, recordRefund } from './refund-steps.ts';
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
      const refund = planRefund(order, wish, books.now, await routes.payout(wish.to));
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
      await refuseWhileExchanging(books, order);
      const routes = await this.#routesFor(books, order);
      const started = order.startRefund(wish, books.now, cancelsOrder, await routes.payout(wish.to));
      routes.check(started);
      await checkReversal(books, order, started, processors);
      return started;
    });
    return this.finish(orderId, refund);
  }

  /** For a caller that holds the order's lock. */
  async finish(orderId: string, refund: Refund): Promise<Refund> {
    const { store } = this.#context;
    try {
      const paidBack = await payBack(this.#context, refund);
      const done = await store.change((books) => this.#record(books, orderId, paidBack));
      new OutboxSender(this.#context).deliverSoon();
      return done;
    } catch (error) {
      throw error instanceof OrderGone ? error : new RefundNotFinished(refund, error);
    }
  }

  #routesFor(books: Books, order: Order): Promise<RefundRoutes> {
    return RefundRoutes.of(order, books, this.#context.paymentMethods);
  }

  async #record(books: Books, orderId: string, paidBack: Refund): Promise<Refund> {
    const order = await books.orders.find(orderId);
    const stored = order?.refunds.find(({ id }) => id === paidBack.id);
    if (!order || !stored) throw new OrderGone();
    if (stored.creditNote) return stored; // Another tab has finished it.
    return recordRefund(books, order, paidBack, this.#context);
  }
}
