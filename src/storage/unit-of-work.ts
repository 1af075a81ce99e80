import { ShopLost, type Books, type GatewayEntry, type NumberRange, type NumberSeries } from '../app/ports/store.ts';
import { PaymentResult } from '../domain/payments/payment-result.ts';
import { FrontUnitOfWork, type OpenTransaction } from './front-unit-of-work.ts';
import { RowRepository } from './repositories/row-repository.ts';
import { stateMapper, type StateRow } from './repositories/state-mapper.ts';
import { StoredCustomers } from './repositories/stored-customers.ts';
import { StoredOrders } from './repositories/stored-orders.ts';
import { StoredOutbox } from './repositories/stored-outbox.ts';
import { StoredSubscriptions } from './repositories/stored-subscriptions.ts';
import { StoredSummaries } from './repositories/stored-summaries.ts';
import { StoredTillDays } from './repositories/stored-till-days.ts';

const GATEWAY = stateMapper<GatewayEntry, GatewayEntry>({
  table: 'gateway',
  noun: 'payment',
  idOf: (entry) => entry.key,
  build: (entry) => ({ ...entry, result: new PaymentResult(entry.result) }),
});

/** All the books for one transaction: those of the front of the shop, and those of its sales. */
export class UnitOfWork extends FrontUnitOfWork implements Books {
  readonly customers: StoredCustomers;
  readonly orders: StoredOrders;
  readonly subscriptions: StoredSubscriptions;
  readonly tillDays: StoredTillDays;
  readonly summaries: StoredSummaries;
  readonly outbox: StoredOutbox;
  readonly gateway: RowRepository<GatewayEntry, StateRow>;

  constructor(transaction: OpenTransaction) {
    super(transaction);
    const { rows } = transaction;
    this.summaries = this.flushed(new StoredSummaries(rows));
    this.customers = this.flushed(new StoredCustomers(rows, this.settings));
    this.orders = this.flushed(new StoredOrders(rows, () => this.nextNumber('order')));
    this.subscriptions = this.flushed(new StoredSubscriptions(rows));
    this.tillDays = this.flushed(new StoredTillDays(rows));
    this.outbox = this.flushed(new StoredOutbox(rows));
    this.gateway = this.flushed(new RowRepository(rows, GATEWAY));
  }

  moveClock(daysAhead: number): void {
    this.meta.set('daysAhead', daysAhead);
  }

  lastNumber(series: NumberSeries): number {
    return this.meta.get('numbers')[series];
  }

  nextNumber(series: NumberSeries): number {
    if (this.isLost) throw new ShopLost();
    this.meta.set('numbers', { ...this.meta.get('numbers'), [series]: this.lastNumber(series) + 1 });
    return this.lastNumber(series);
  }

  skipNumbersTo(series: NumberSeries, last: number): void {
    const from = this.lastNumber(series) + 1;
    if (last < from) return;
    const skipped = [...this.skippedNumbers(series), { from, to: last }];
    this.meta.set('skippedNumbers', { ...this.meta.get('skippedNumbers'), [series]: skipped });
    this.meta.set('numbers', { ...this.meta.get('numbers'), [series]: last });
  }

  skippedNumbers(series: NumberSeries): readonly NumberRange[] {
    return this.meta.get('skippedNumbers')[series] ?? [];
  }
}
