import type { Money } from '../../domain/money/money.ts';
import type { Pricing } from '../../domain/pricing/pricing.ts';
import { pricingFor } from '../../domain/settings/policies.ts';
import type { Subscription } from '../../domain/subscriptions/subscription.ts';
import type { Books } from '../ports/store.ts';

/** Today's tax rates, on the terms of the order that began the plan: a price that included tax still does. */
export async function renewalPricing(books: Books, { plan }: Subscription): Promise<Pricing> {
  const { pricesIncludeTax } = (await books.orders.get(plan.orderId)).quote;
  return pricingFor({ ...books.settings, pricesIncludeTax }, 'collect');
}

/** What the next period will cost, with its tax. */
export async function renewalPrice(books: Books, subscription: Subscription): Promise<Money> {
  return (await renewalPricing(books, subscription)).taxPolicy.priceWithTax(subscription.nextPeriod);
}

export interface PricedPlan {
  readonly subscription: Subscription;
  readonly price: Money;
}

export function withRenewalPrices(books: Books, subscriptions: readonly Subscription[]): Promise<PricedPlan[]> {
  return Promise.all(
    subscriptions.map(async (subscription) => ({ subscription, price: await renewalPrice(books, subscription) })),
  );
}
