import { Money } from '../money/money.ts';
import type { Subscription, SubscriptionStatus } from '../subscriptions/subscription.ts';

export interface MonthlyValue {
  readonly count: number;
  /** At the plans' own prices, so before any tax that is added. */
  readonly perMonth: Money;
}

/** What the subscriptions in one state bring in a month. A yearly plan counts as a twelfth of its price. */
export function monthlyValue(
  subscriptions: readonly Subscription[],
  status: SubscriptionStatus,
  currency: string,
): MonthlyValue {
  const plans = subscriptions.filter((one) => one.status === status).map(({ plan }) => plan);
  const monthly = plans.map(({ price, months }) => price.share(1, months));
  return { count: plans.length, perMonth: Money.sum(monthly, currency) };
}
