import { orderShipped } from '../../domain/notifications/notices.ts';
import { IllegalMove } from '../../domain/orders/order-state.ts';
import { freeCode } from '../../domain/orders/holds.ts';
import type { Order } from '../../domain/orders/order.ts';
import { ShippingAddress, type ShippingAddressFields } from '../../domain/orders/shipping-address.ts';
import { CANCELLED_BY_BUYER } from '../../domain/orders/unpaid-order.ts';
import { NotAllowed } from '../../domain/shared/errors.ts';
import { loadHolders } from '../checkout/order-books.ts';
import { Refunds } from '../checkout/refunds.ts';
import { lockFor, Settlement } from '../checkout/settlement.ts';
import { OutboxSender } from '../messages/outbox-sender.ts';
import type { OrderQuery } from '../ports/repositories.ts';
import type { Books } from '../ports/store.ts';
import type { SalesContext } from '../shop-context.ts';

/** What a seller does with an order after it is placed. Refunds have a class of their own. */
export class OrderDesk {
  readonly #context: SalesContext;

  constructor(context: SalesContext) {
    this.#context = context;
  }

  search(query: OrderQuery): Promise<Order[]> {
    return this.#context.store.read((books) => books.orders.search(query));
  }

  order(id: string): Promise<Order> {
    return this.#context.store.read((books) => books.orders.get(id));
  }

  /** For an order that is collected, this marks it collected. */
  async ship(id: string, trackingNumber?: string): Promise<void> {
    const outbox = new OutboxSender(this.#context);
    await this.#change(id, (order, books) => {
      order.ship(trackingNumber, books.now);
      if (order.terms.handover === 'ship') outbox.post(books, orderShipped(order));
    });
    outbox.deliverSoon();
  }

  correctAddress(id: string, fields: ShippingAddressFields): Promise<void> {
    return this.#change(id, (order, { now }) => order.correctAddress(new ShippingAddress(fields), now));
  }

  /** For the seller's eyes only. */
  addNote(id: string, text: string): Promise<void> {
    return this.#change(id, (order, { now }) => order.addNote(text, now));
  }

  addInvoiceNote(id: string, text: string): Promise<void> {
    return this.#change(id, (order, { now }) => order.addInvoiceNote(text, now));
  }

  /** A promise to pay on collection names no method, so there is nothing to mark: the payment has to be taken. */
  canMarkReceived({ isAwaitingPayment, awaitedPayments }: Order): boolean {
    const { paymentMethods } = this.#context;
    return isAwaitingPayment && !awaitedPayments.some(({ method }) => paymentMethods.get(method).onCollection);
  }

  markPaymentReceived(id: string): Promise<Order> {
    return this.#locked(id, (order) => {
      if (!order.isAwaitingPayment) throw new NotAllowed(`Order ${id} is ${order.status}, and waits for no payment.`);
      if (!this.canMarkReceived(order)) {
        throw new NotAllowed(
          `Order ${id} is paid on collection. Take its payment, so that the till knows how it was paid.`,
        );
      }
      return new Settlement(this.#context).settle(order, 'success', 'Received');
    });
  }

  /** An unpaid order gives back what it held. A paid one is refunded in full, shipping too, and restocked. */
  cancel(id: string): Promise<Order> {
    return this.#locked(id, async (order) => {
      if (!order.canCancel) throw new IllegalMove(order, 'cancelled');
      if (!order.invoice) return new Settlement(this.#context).settle(order, 'failed', 'The order was cancelled.');
      if (order.isUnfinished) throw new NotAllowed(`A refund of ${id} is still on its way. Cancel once it is done.`);

      const wish = { lines: order.linesLeft, shipping: true, restock: true };
      if (order.refundStatus === 'full') await this.#cancelRefunded(id);
      else await new Refunds(this.#context).start(id, wish, true);
      return this.order(id);
    });
  }

  /** For a shopper who thinks better of an order. It never moves money that the seller has taken. */
  cancelUnpaid(id: string): Promise<Order> {
    return this.#locked(id, (order) => {
      if (!order.isAwaitingPayment)
        throw new NotAllowed(`Order ${id} is ${order.status}, so only the seller can change it.`);
      if (order.payments.some(({ inPerson, inDrawer, result }) => inPerson || (inDrawer && result?.isSuccess))) {
        throw new NotAllowed(`A part of order ${id} is paid. Ask the seller to cancel it.`);
      }
      return new Settlement(this.#context).settle(order, 'failed', CANCELLED_BY_BUYER);
    });
  }

  #cancelRefunded(id: string): Promise<void> {
    return this.#change(id, async (order, books) => {
      order.cancel('by-seller', books.now);
      freeCode(order, await loadHolders(books, order, this.#context.paymentMethods));
    });
  }

  /** Runs `work` on the order as it stands once nobody else is moving its money. */
  async #locked(id: string, work: (order: Order) => Promise<Order>): Promise<Order> {
    const { terms } = await this.order(id);
    return this.#context.locks.hold(lockFor(terms.key), async () =>
      work(await new Settlement(this.#context).resume(await this.order(id))),
    );
  }

  #change(id: string, change: (order: Order, books: Books) => void | Promise<void>): Promise<void> {
    return this.#context.store.change(async (books) => change(await books.orders.get(id), books));
  }
}
