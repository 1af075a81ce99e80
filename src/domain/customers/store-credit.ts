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
  /** What had been spent beyond the balance by then, as when two devices spent the same credit. */
  readonly owed?: Money;
}

/** An entry, without the figures that follow from those before it. */
export type CreditChange = Omit<CreditEntry, 'balance' | 'owed'>;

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

  /** It comes out of the next credit that is added. */
  get owed(): Money {
    return this.#entries.at(-1)?.owed ?? Money.zero(this.#currency);
  }

  get statement(): readonly CreditEntry[] {
    return Object.freeze([...this.#entries]);
  }

  canCover(amount: Money): boolean {
    return !this.balance.isLessThan(amount);
  }

  add(amount: Money, cause: Cause, now: Moment): void {
    this.balance.plus(amount).recordable();
    this.#record('added', amount, cause, now);
  }

  spend(amount: Money, cause: Cause, now: Moment): void {
    if (!this.canCover(amount)) throw new InsufficientCredit(this.balance, amount);
    this.#record('spent', amount, cause, now);
  }

  eraseReasons(): void {
    this.#entries = this.#entries.map(withoutOwnWords);
    this.changed();
  }

  /** The one way in which credit changes. It refuses nothing, because an entry has already happened. */
  apply(changes: readonly CreditChange[]): void {
    for (const change of changes) {
      const held = change.kind === 'added' ? this.balance.plus(change.amount) : this.balance;
      const due = change.kind === 'spent' ? this.owed.plus(change.amount) : this.owed;
      const owed = held.isLessThan(due) ? due.minus(held) : undefined;
      this.#entries.push(Object.freeze({ ...change, balance: held.minus(due.atMost(held)), owed }));
    }
    this.changed();
  }

  #record(kind: CreditEntry['kind'], amount: Money, cause: Cause, now: Moment): void {
    const explanation = explain(cause);
    if (amount.isZero) throw new InvalidValue('amount', 'Enter an amount above zero.');
    this.apply([{ kind, amount, ...explanation, id: now.newId(), at: now.at }]);
  }
}
