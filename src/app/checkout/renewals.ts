import { ShoppingCart } from '../../domain/cart/shopping-cart.ts';
import { InsufficientCredit } from '../../domain/customers/store-credit.ts';
import { renewalRefused, trialEnding } from '../../domain/notifications/notices.ts';
import type { Order } from '../../domain/orders/order.ts';
import { itemsOf, type Sale } from '../../domain/orders/sale.ts';
import { Inventory } from '../../domain/stock/inventory.ts';
import { checkAgreement } from '../../domain/subscriptions/agreement.ts';
import type { Subscription } from '../../domain/subscriptions/subscription.ts';
import { OutboxSender } from '../messages/outbox-sender.ts';
import type { Books } from '../ports/store.ts';
import type { SalesContext } from '../shop-context.ts';
import { loadProcessorStates } from './order-books.ts';
import { offeredTender, tenderFor, type PaymentChoice } from './payment-choice.ts';
import { renewalPrice, renewalPricing } from './renewal-price.ts';
import { lockFor, Settlement } from './settlement.ts';

/** Bills the subscriptions that have fallen due, one period at a time. Each period is an order like any other. */
export class Renewals {
  readonly #context: SalesContext;

  constructor(context: SalesContext) {
    this.#context = context;
  }

  async renewDue(): Promise<void> {
    const { store, locks } = this.#context;
    for (;;) {
      const due = await store.read((books) => books.subscriptions.wakingBy(books.now.day));
      if (due.length === 0) return;
      for (const { id, renewalKey } of due) await locks.hold(lockFor(renewalKey), () => this.#wake(id, renewalKey));
    }
  }

  /** Saves another way to pay for a plan. If it is past due, that way is tried at once. */
  async changePayment(id: string, choice: PaymentChoice): Promise<Subscription> {
    const { store, paymentMethods } = this.#context;
    await store.change(async (books) => {
      const subscription = await books.subscriptions.get(id);
      const price = await renewalPrice(books, subscription);
      const tender = offeredTender(choice, paymentMethods, books.settings);
      if (subscription.status === 'past-due' && paymentMethods.get(tender.name).spendsCredit) {
        // Trying a balance that is known to be short would only use up one of the plan's retries.
        const { credit } = await books.customers.get(subscription.plan.customerId);
        if (!credit.canCover(price)) throw new InsufficientCredit(credit.balance, price);
      }
      checkAgreement(tender, price.currency, books.now);
      subscription.payWith({ method: tender.name, details: tender.method.renewalDetails ?? {} }, books.now.day);
    });
    await this.renewDue();
    return store.read((books) => books.subscriptions.get(id));
  }

  async #wake(id: string, renewalKey: string): Promise<void> {
    const placed = await this.#context.store.change(async (books) => {
      const subscription = await books.subscriptions.get(id);
      // Another tab may have billed this period while we waited for its lock.
      const task = subscription.renewalKey === renewalKey ? subscription.wake(books.now.day) : undefined;
      if (task === 'renew') return this.#place(books, subscription);
      if (task === 'remind') {
        const customer = await books.customers.get(subscription.plan.customerId);
        new OutboxSender(this.#context).post(
          books,
          trialEnding(subscription, customer, await renewalPrice(books, subscription)),
        );
      }
      return undefined;
    });
    if (placed) await new Settlement(this.#context).collect(placed.order, placed.sale);
  }

  async #place(books: Books, subscription: Subscription): Promise<{ order: Order; sale: Sale } | undefined> {
    const { settings, now } = books;
    const { customerId, inbox, payment } = subscription.plan;
    const customer = await books.customers.get(customerId);
    const cart = new ShoppingCart(settings.currency, [{ product: subscription.nextPeriod, quantity: 1 }]);
    const sale: Sale = {
      cart,
      stateOf: await loadProcessorStates(books, itemsOf(cart)),
      inventory: new Inventory(),
      pricing: await renewalPricing(books, subscription),
      offers: { customer },
      tenders: [tenderFor({ ...payment.details, method: payment.method }, this.#context.paymentMethods, settings)],
      buyer: { name: customer.name, email: customer.email, phone: customer.phone },
      origin: {
        // Should two devices each take themselves for the main one, they write the same order, and it counts once.
        ...(books.member && { id: `ORD-${subscription.renewalKey.replace(/^SUB-/, '').replaceAll('/', '-')}` }),
        key: subscription.renewalKey,
        channel: 'renewal',
        handover: 'collect',
        inbox,
        subscriptionId: subscription.id,
      },
      now,
    };
    try {
      const order = this.#context.processors.forItems(itemsOf(sale.cart)).place(sale);
      books.orders.add(order);
      subscription.awaitRenewal(order.id);
      return { order, sale };
    } catch (error) {
      if (!(error instanceof InsufficientCredit)) throw error;
      subscription.renewalFailed(now.day, settings.retryDays);
      new OutboxSender(this.#context).post(books, renewalRefused(subscription, customer, error.message));
      return undefined;
    }
  }
}
