import { InvalidValue } from '../shared/errors.ts';
import { Subscription } from '../subscriptions/subscription.ts';
import type { Fulfilment } from './fulfilment.ts';
import { OrderProcessor } from './order-processor.ts';
import type { OrderItem } from './order-terms.ts';
import type { Sale } from './sale.ts';

/** Starts billing. */
export class SubscriptionOrderProcessor extends OrderProcessor {
  override validateItems([item]: readonly OrderItem[], { offers, tenders, cart, pricing, now }: Sale): void {
    if (!offers.customer) {
      throw new InvalidValue('email', `${item?.name} is a subscription, so the order needs an email address.`);
    }
    // A trial charges nothing today, but the method that will pay for the renewals must be a working one.
    const { total } = pricing.quote(cart, offers);
    if (total.isZero) tenders.at(-1)?.method.validate?.(total, now);
  }

  fulfil(items: readonly OrderItem[], { order, startSubscription, now }: Fulfilment): void {
    for (const item of items) {
      const subscription = Subscription.start(item, order.terms, now);
      startSubscription(subscription);
      order.announce(`${item.name} has started. The next payment is on ${subscription.dueOn}`, now);
    }
  }
}
