import { Money } from '../money/money.ts';
import type { Instant } from '../shared/calendar.ts';
import { InvalidValue, ShopError } from '../shared/errors.ts';
import type { Moment } from '../shared/moment.ts';
import { Observable } from '../shared/observable.ts';
import { explain, withoutOwnWords, type Cause, type Explanation } from './cause.ts';

export interface CreditEntry extends Explanation {
  readonly id: string;
  readonly at: Instant;
  readonly kind: 'added' | 'spent';
  readonly amount: Money;
  /** What was left after this entry. */
  readonly balance: Money;
}

export class InsufficientCredit extends ShopError {
  override name = 'InsufficientCredit';

  constructor(balance: Money, wanted: Money) {
    super(`There is ${balance} of store credit, which does not cover ${wanted}.`);
  }
}

/** A customer's prepaid money. It never goes below zero, and every change leaves an entry. */
export class StoreCredit extends Observable {
  readonly #currency: string;
  #entries: CreditEntry[];

  constructor(currency: string, entries: readonly CreditEntry[] = []) {
    super();
    this.#currency = currency;
    this.#entries = entries.map((entry) => Object.freeze({ ...entry }));
  }

  get balance(): Money {
    return this.#entries.at(-1)?.balance ?? Money.zero(this.#currency);
  }

  get statement(): readonly CreditEntry[] {
    return Object.freeze([...this.#entries]);
  }

  canCover(amount: Money): boolean {
    return !this.balance.isLessThan(amount);
  }

  add(amount: Money, cause: Cause, now: Moment): void {
    this.#record({ kind: 'added', amount, balance: this.balance.plus(amount).recordable(), ...explain(cause) }, now);
  }

  spend(amount: Money, cause: Cause, now: Moment): void {
    if (!this.canCover(amount)) throw new InsufficientCredit(this.balance, amount);
    this.#record({ kind: 'spent', amount, balance: this.balance.minus(amount), ...explain(cause) }, now);
  }

  eraseReasons(): void {
    this.#entries = this.#entries.map(withoutOwnWords);
    this.changed();
  }

  #record(entry: Omit<CreditEntry, 'id' | 'at'>, now: Moment): void {
    if (entry.amount.isZero) throw new InvalidValue('amount', 'Enter an amount above zero.');
    this.#entries.push(Object.freeze({ ...entry, id: now.newId(), at: now.at }));
    this.changed();
  }
}
