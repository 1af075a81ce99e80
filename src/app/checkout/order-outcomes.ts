import { NEVER_LOW } from '../../domain/catalog/product-context.ts';
import { LoyaltyScheme } from '../../domain/customers/loyalty-scheme.ts';
import { lowStock, orderPlaced, paymentFailed, type Notice } from '../../domain/notifications/notices.ts';
import { SELLER_INBOX } from '../../domain/notifications/notification.ts';
import { allAsCredit } from '../../domain/orders/exchange.ts';
import { releaseHolds, stockHeldBy } from '../../domain/orders/holds.ts';
import type { Order } from '../../domain/orders/order.ts';
import type { Refund } from '../../domain/orders/refund.ts';
import { returnedPayments, staysOnTill, wasCancelledByBuyer } from '../../domain/orders/unpaid-order.ts';
import { letterheadOf } from '../../domain/papers/letterhead.ts';
import type { PaymentResult } from '../../domain/payments/payment-result.ts';
import type { Payment } from '../../domain/payments/tender.ts';
import { combineDemands, type Inventory } from '../../domain/stock/inventory.ts';
import type { Subscription } from '../../domain/subscriptions/subscription.ts';
import { OutboxSender } from '../messages/outbox-sender.ts';
import type { Books } from '../ports/store.ts';
import type { SalesContext } from '../shop-context.ts';
import { takeFromCart } from '../storefront/stored-cart.ts';
import { recordHandedBack, takeIntoDrawer } from '../till/drawer-entries.ts';
import { loadHolders, loadProcessorStates } from './order-books.ts';
import { recordRefund } from './refund-steps.ts';

/** What the books must say once a pending order's payments have answered. It lives for one transaction. */
export class OrderOutcomes {
  readonly #order: Order;
  readonly #books: Books;
  readonly #context: SalesContext;

  constructor(order: Order, books: Books, context: SalesContext) {
    this.#order = order;
    this.#books = books;
    this.#context = context;
  }

  /** In an exchange, `exchanged` is its refund with the answer for each part. */
  async record(answers: ReadonlyMap<string, PaymentResult>, exchanged?: Refund): Promise<void> {
    const order = this.#order;
    const wasAccepted = order.isAwaitingPayment;
    for (const [key, answer] of answers) order.recordPayment(key, answer, this.#books.now);
    if (order.isCovered) await this.#complete(exchanged);
    if (!wasAccepted && (order.invoice || order.isAwaitingPayment)) await this.#accept();
  }

  /** Takes money by hand for an order that waits for it. */
  async payInPerson(payment: Payment): Promise<void> {
    this.#order.payInPerson(payment, this.#books.now);
    await takeIntoDrawer(this.#books, [payment]);
    if (this.#order.isCovered) await this.#complete();
  }

  async abandon(): Promise<void> {
    const order = this.#order;
    const { now, settings } = this.#books;
    releaseHolds(order, await loadHolders(this.#books, order, this.#context.paymentMethods));
    const handedBack = order.payments.filter((payment) => payment.inPerson && !staysOnTill(order, payment));
    await recordHandedBack(this.#books, handedBack);
    for (const returned of returnedPayments(order)) order.recordReturnedPayment(returned, now);
    const isByBuyer = wasCancelledByBuyer(order);
    order.cancel(isByBuyer ? 'by-buyer' : 'unpaid', now);
    (await this.#renewedSubscription())?.renewalFailed(now.day, settings.retryDays);
    if (!isByBuyer) this.#post(paymentFailed(order));
  }

  async #complete(exchanged?: Refund): Promise<void> {
    const [order, books] = [this.#order, this.#books];
    const { settings, now } = books;
    await this.#takeBackExchanged(exchanged);
    // What the seller took in person is in the drawer already. Other cash, such as a renewal's, arrives only now.
    const arriving = order.payments.filter(({ inPerson }) => !inPerson);
    const [{ customer, inventory }, stateOf] = await Promise.all([
      loadHolders(books, order, this.#context.paymentMethods),
      loadProcessorStates(books, order.terms.items),
      takeIntoDrawer(books, arriving),
    ]);
    this.#context.processors.forItems(order.terms.items).complete({
      order,
      customer,
      inventory,
      now,
      stateOf,
      loyalty: new LoyaltyScheme(settings),
      invoiceNumber: books.nextNumber('invoice'),
      letter: books.letter,
      seller: [settings.name, ...settings.sellerDetails.split('\n').filter(Boolean)],
      letterhead: letterheadOf(settings),
      startSubscription: (subscription) => books.subscriptions.add(subscription),
      issueCode: (code) => {
        books.promotions.add(code);
        order.recordIssuedCode(code.code, now);
      },
    });
    this.#warnOfLowStock(inventory);
    (await this.#renewedSubscription())?.renewed();
  }

  /** The credit note is issued in the transaction that issues the new invoice, so there is never one without the other. */
  async #takeBackExchanged(paidBack?: Refund): Promise<void> {
    const { exchange } = this.#order.terms;
    if (!exchange) return;
    const { now, orders } = this.#books;
    const { orderId, refund } = exchange;
    const earlier = await orders.get(orderId);
    earlier.startAgreedRefund(refund, now);
    await recordRefund(this.#books, earlier, paidBack ?? allAsCredit(refund, now), this.#context);
  }

  /** The order stands, paid or not yet: it leaves the cart and joins the customer's history. */
  async #accept(): Promise<void> {
    const order = this.#order;
    const { customerId, cartId, inbox } = order.terms;
    if (customerId) (await this.#books.customers.find(customerId))?.recordOrder(order.id);
    if (cartId) await takeFromCart(this.#books, cartId, order);
    if (inbox !== SELLER_INBOX) this.#post(orderPlaced(order));
  }

  /** Only the sale that crosses the line warns, and the one that takes the last unit. */
  #warnOfLowStock(inventory: Inventory): void {
    for (const demand of combineDemands(stockHeldBy(this.#order))) {
      if (demand.lowStockAt === NEVER_LOW) continue;
      const left = inventory.balanceOf(demand.sku).onHand;
      const crosses = (line: number): boolean => left <= line && left + demand.quantity > line;
      if (crosses(demand.lowStockAt ?? this.#books.settings.lowStockAt) || crosses(0))
        this.#post(lowStock(demand, left));
    }
  }

  async #renewedSubscription(): Promise<Subscription | undefined> {
    const { subscriptionId } = this.#order.terms;
    return subscriptionId ? this.#books.subscriptions.find(subscriptionId) : undefined;
  }

  #post(notice: Notice): void {
    new OutboxSender(this.#context).post(this.#books, notice);
  }
}
