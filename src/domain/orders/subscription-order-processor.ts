import { InvalidValue } from '../shared/errors.ts';
import { checkAgreement } from '../subscriptions/agreement.ts';
import { Subscription } from '../subscriptions/subscription.ts';
import type { Fulfilment } from './fulfilment.ts';
import { OrderProcessor } from './order-processor.ts';
import type { OrderItem } from './order-terms.ts';
import { sharesOf, type Sale } from './sale.ts';

/** Starts billing. */
export class SubscriptionOrderProcessor extends OrderProcessor {
  override validateItems([item]: readonly OrderItem[], sale: Sale): void {
    const { offers, tenders, cart, pricing, now } = sale;
    if (!offers.customer) {
      throw new InvalidValue('email', `${item?.name} is a subscription, so the order needs an email address.`);
    }
    // The last method pays for the renewals. If it pays nothing today, as in a trial, no charge will test it.
    const { total } = pricing.quote(cart, offers);
    const last = tenders.at(-1);
    const isCharged = sharesOf(sale, total).some(({ method }) => method === last?.method);
    if (last && !isCharged) checkAgreement(last, total.currency, now);
  }

  fulfil(items: readonly OrderItem[], { order, startSubscription, now }: Fulfilment): void {
    for (const item of items) {
      const subscription = Subscription.start(item, order.terms, now);
      startSubscription(subscription);
      order.recordPlanStart(item.name, subscription.dueOn, now);
    }
  }
}
