import type { SubscriptionRepository } from '../../app/ports/repositories.ts';
import type { Day } from '../../domain/shared/calendar.ts';
import { Subscription, type Billing, type Plan } from '../../domain/subscriptions/subscription.ts';
import { exactly, type Rows } from '../row-store.ts';
import { idsOfCustomer } from './joined-customers.ts';
import { RowRepository } from './row-repository.ts';
import { stateMapper, type StateRow } from './state-mapper.ts';

export class StoredSubscriptions extends RowRepository<Subscription, StateRow> implements SubscriptionRepository {
  readonly #renewsHere: boolean;

  constructor(rows: Rows, renewsHere: boolean) {
    const mapper = stateMapper<Subscription, { plan: Plan; billing: Billing }>({
      table: 'subscriptions',
      noun: 'subscription',
      idOf: (subscription) => subscription.id,
      stateOf: ({ plan, billing }) => ({ plan, billing }),
      build: ({ plan, billing }) => new Subscription(plan, billing),
      lookups: ({ plan, wakesOn }) => [`customer:${plan.customerId}`, wakesOn && `wakes:${wakesOn}`],
    });
    super(rows, mapper);
    this.#renewsHere = renewsHere;
  }

  async ofCustomer(customerId: string): Promise<Subscription[]> {
    const ids = await idsOfCustomer(this.rows, customerId);
    return (await Promise.all(ids.map((id) => this.lookUp(exactly(`customer:${id}`))))).flat();
  }

  async wakingBy(day: Day): Promise<Subscription[]> {
    return this.#renewsHere ? this.lookUp({ from: 'wakes:', to: `wakes:${day}` }) : [];
  }
}
