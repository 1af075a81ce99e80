import type { Customer } from '../../domain/customers/customer.ts';
import type { Day } from '../../domain/shared/calendar.ts';
import type { Subscription, SubscriptionStatus } from '../../domain/subscriptions/subscription.ts';
import type { Page } from '../ports/repositories.ts';
import type { Store } from '../ports/store.ts';

export interface SubscriptionList {
  readonly total: number;
  readonly rows: readonly { subscription: Subscription; customer?: Customer }[];
}

/** Everybody's subscriptions, as the seller sees them. `Renewals` bills them. */
export class SubscriptionDesk {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  /** Those that are running come first, and the soonest due first among them. */
  list({ status, offset = 0, limit = 50 }: Page & { status?: SubscriptionStatus } = {}): Promise<SubscriptionList> {
    return this.#store.read(async (books) => {
      const found = (await books.subscriptions.all())
        .filter((subscription) => !status || subscription.status === status)
        .sort((a, b) => Number(b.isRunning) - Number(a.isRunning) || a.dueOn.localeCompare(b.dueOn));
      const rows = [];
      for (const subscription of found.slice(offset, offset + limit)) {
        rows.push({ subscription, customer: await books.customers.find(subscription.plan.customerId) });
      }
      return { total: found.length, rows };
    });
  }

  cancel(id: string): Promise<void> {
    return this.#store.change(async (books) => (await books.subscriptions.get(id)).cancel(books.now.day));
  }

  /** How many days it is until one of them reminds, renews, retries or ends. Nothing, when none ever will. */
  daysToNextEvent(): Promise<number | undefined> {
    return this.#store.read(async ({ subscriptions, now }) => {
      const [next] = (await subscriptions.all()).flatMap(({ wakesOn }) => wakesOn ?? []).sort();
      return next === undefined ? undefined : Math.max(1, daysBetween(now.day, next));
    });
  }
}

const daysBetween = (from: Day, to: Day): number => (Date.parse(to) - Date.parse(from)) / 86_400_000;
