import type { SubscriptionRepository } from '../../app/ports/repositories.ts';
import type { Day } from '../../domain/shared/calendar.ts';
import { Subscription, type Billing, type Plan } from '../../domain/subscriptions/subscription.ts';
import { exactly, type Rows } from '../row-store.ts';
import { RowRepository } from './row-repository.ts';
import { stateMapper, type StateRow } from './state-mapper.ts';

export class StoredSubscriptions extends RowRepository<Subscription, StateRow> implements SubscriptionRepository {
  constructor(rows: Rows) {
    const mapper = stateMapper<Subscription, { plan: Plan; billing: Billing }>({
      table: 'subscriptions',
      noun: 'subscription',
      idOf: (subscription) => subscription.id,
      stateOf: ({ plan, billing }) => ({ plan, billing }),
      build: ({ plan, billing }) => new Subscription(plan, billing),
      lookups: ({ plan, wakesOn }) => [`customer:${plan.customerId}`, wakesOn && `wakes:${wakesOn}`],
    });
    super(rows, mapper);
  }

  ofCustomer(customerId: string): Promise<Subscription[]> {
    return this.lookUp(exactly(`customer:${customerId}`));
  }

  wakingBy(day: Day): Promise<Subscription[]> {
    return this.lookUp({ from: 'wakes:', to: `wakes:${day}` });
  }
}
