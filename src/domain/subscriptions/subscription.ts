import { OneOffItem } from '../catalog/one-off-item.ts';
import type { Product } from '../catalog/product.ts';
import { Money } from '../money/money.ts';
import { Percentage } from '../money/percentage.ts';
import type { OnLine } from '../orders/order-line.ts';
import type { OrderItem, OrderTerms, SavedPayment } from '../orders/order-terms.ts';
import { RENEWAL_FALLBACK } from '../payments/method-names.ts';
import { addDays, addMonths, formatDay, type Day } from '../shared/calendar.ts';
import { NotAllowed } from '../shared/errors.ts';
import { deepFreeze } from '../shared/freeze.ts';
import type { Moment } from '../shared/moment.ts';
import { Observable } from '../shared/observable.ts';

/** A `cancelled` subscription keeps its access until the paid period is over, and is then `ended`. */
export type SubscriptionStatus = 'trial' | 'active' | 'past-due' | 'cancelled' | 'ended';

const TRIAL_NOTICE_DAYS = 3;

/** What was subscribed to. The price is the one agreed then, so a renewal never charges one unseen. */
export interface Plan extends OnLine {
  readonly id: string;
  readonly customerId: string;
  readonly inbox: string;
  readonly orderId: string;
  readonly lineSku: string;
  readonly sku: string;
  readonly name: string;
  readonly category: string;
  readonly price: Money;
  readonly taxRate?: string;
  readonly months: number;
  /** Every due day is counted from this one, so a short month does not move the later ones. */
  readonly firstBillingDay: Day;
  readonly payment: SavedPayment;
}

export interface Billing {
  readonly status: SubscriptionStatus;
  readonly periodsPaid: number;
  /** The days on which the present period's payment failed. */
  readonly failures: readonly Day[];
  readonly retryOn?: Day;
  /** The renewal that is being paid for. While there is one, no other starts. */
  readonly openOrderId?: string;
  readonly isReminded?: boolean;
}

/** A customer's running plan. Each period is billed exactly once, whatever the clock does. */
export class Subscription extends Observable {
  #plan: Plan;
  #billing: Billing;

  constructor(plan: Plan, billing: Billing) {
    super();
    this.#plan = deepFreeze(plan);
    this.#billing = deepFreeze(billing);
  }

  static start(item: OrderItem, order: OrderTerms, now: Moment): Subscription {
    const { line, lineSku, sku, name, trialDays, terms } = item;
    // Its id follows from the order's, so two devices that each mark the order as paid start the same subscription.
    const place = order.items.indexOf(item) + 1;
    const { customerId = '', inbox, renewWith = { method: RENEWAL_FALLBACK, details: {} } } = order;
    const plan = {
      id: `SUB-${place > 0 ? `${order.id.replace(/^ORD-/, '')}-${place}` : now.newId()}`,
      customerId,
      inbox,
      orderId: order.id,
      line,
      lineSku,
      sku,
      name,
      category: String(terms.category),
      price: Money.of(String(terms.price), order.quote.total.currency),
      taxRate: String(terms.taxRate ?? '') || undefined,
      months: Number(terms.months),
      firstBillingDay: addDays(now.day, trialDays),
      payment: renewWith,
    };
    const isTrial = trialDays > 0;
    return new Subscription(plan, { status: isTrial ? 'trial' : 'active', periodsPaid: isTrial ? 0 : 1, failures: [] });
  }

  get id(): string {
    return this.plan.id;
  }

  get plan(): Plan {
    return this.#plan;
  }

  get billing(): Billing {
    return this.#billing;
  }

  get status(): SubscriptionStatus {
    return this.#billing.status;
  }

  get isRunning(): boolean {
    return this.status !== 'cancelled' && this.status !== 'ended';
  }

  /** The first day that is not paid for. */
  get dueOn(): Day {
    return this.#startOfPeriod(this.#billing.periodsPaid);
  }

  /** The next day on which it has something to do: remind, renew, retry or end. */
  get wakesOn(): Day | undefined {
    const { status, retryOn, openOrderId, isReminded } = this.#billing;
    if (status === 'ended' || openOrderId) return undefined;
    if (status === 'trial' && !isReminded) return addDays(this.dueOn, -TRIAL_NOTICE_DAYS);
    return retryOn ?? this.dueOn;
  }

  /** The same for as long as the same attempt at the same period is meant. */
  get renewalKey(): string {
    return `${this.id}/${this.dueOn}/${this.#billing.failures.length + 1}`;
  }

  /** One period, as a thing that can be put on an order. */
  get nextPeriod(): Product {
    const { sku, name, category, price, taxRate } = this.plan;
    const period = `${[...name].slice(0, 160).join('')}, from ${formatDay(this.dueOn)}`;
    return new OneOffItem({
      sku,
      name: period,
      category,
      price,
      taxRate: taxRate ? new Percentage(taxRate) : undefined,
    });
  }

  /** The first day of each period that has begun by `today` and is still to be billed. */
  daysDueBy(today: Day): Day[] {
    const days: Day[] = [];
    if (!this.isRunning) return days;
    for (let period = this.#billing.periodsPaid; this.#startOfPeriod(period) <= today; period += 1) {
      days.push(this.#startOfPeriod(period));
    }
    return days;
  }

  hasAccessOn(day: Day): boolean {
    return this.isRunning || (this.status === 'cancelled' && day < this.dueOn);
  }

  /** Moves on to `today`, and says what the shop must do about it. */
  wake(today: Day): 'remind' | 'renew' | undefined {
    if (!this.wakesOn || today < this.wakesOn) return undefined;
    if (this.status === 'cancelled') return void this.end();
    if (today >= this.dueOn) return 'renew';
    this.#update({ isReminded: true });
    return 'remind';
  }

  awaitRenewal(orderId: string): void {
    this.#update({ openOrderId: orderId });
  }

  renewed(): void {
    const status = this.isRunning ? 'active' : this.status;
    const periodsPaid = this.#billing.periodsPaid + 1;
    this.#update({ status, periodsPaid, failures: [], retryOn: undefined, openOrderId: undefined });
  }

  /** `retryDays` count from the first failure. After the last of them, the subscription ends. */
  renewalFailed(today: Day, retryDays: readonly number[]): void {
    const failures = [...this.#billing.failures, today];
    const wait = retryDays[failures.length - 1];
    if (wait === undefined || !this.isRunning)
      return this.#update({ status: 'ended', failures, openOrderId: undefined });
    const planned = addDays(failures[0] ?? today, wait);
    const retryOn = planned > today ? planned : addDays(today, 1);
    this.#update({ status: 'past-due', failures, retryOn, openOrderId: undefined });
  }

  /** Later renewals are paid this way. One that is past due is tried again today. */
  payWith(payment: SavedPayment, today: Day): void {
    if (!this.isRunning) throw new NotAllowed(`${this.plan.name} is ${this.status}, so nothing more is paid for it.`);
    this.#plan = deepFreeze({ ...this.#plan, payment });
    this.#update(this.status === 'past-due' ? { retryOn: today } : {});
  }

  cancel(today: Day): void {
    if (!this.isRunning) throw new NotAllowed(`${this.plan.name} is already ${this.status}.`);
    const mayHaveTimeLeft = today < this.dueOn || this.#billing.openOrderId;
    this.#update({ status: mayHaveTimeLeft ? 'cancelled' : 'ended', retryOn: undefined });
  }

  end(): void {
    this.#update({ status: 'ended', retryOn: undefined });
  }

  toJSON(): Plan & Billing & { dueOn: Day } {
    return { ...this.plan, ...this.#billing, dueOn: this.dueOn };
  }

  #startOfPeriod(index: number): Day {
    return addMonths(this.plan.firstBillingDay, this.plan.months * index);
  }

  #update(changes: Partial<Billing>): void {
    this.#billing = deepFreeze({ ...this.#billing, ...changes });
    this.changed();
  }
}
