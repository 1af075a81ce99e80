import { Difference } from '../money/difference.ts';
import { Money } from '../money/money.ts';
import type { Day, Instant } from '../shared/calendar.ts';
import { NotAllowed } from '../shared/errors.ts';
import type { Moment } from '../shared/moment.ts';
import { Observable } from '../shared/observable.ts';

export interface TillDayState {
  readonly id: string;
  readonly day: Day;
  readonly openedAt: Instant;
  readonly float: Money;
  readonly cashIn: Money;
  readonly cashOut: Money;
  readonly closedAt?: Instant;
  readonly counted?: Money;
}

/** The cash drawer, from opening to closing. It knows what should be in it, and is counted once. */
export class TillDay extends Observable {
  #state: TillDayState;

  constructor(state: TillDayState) {
    super();
    this.#state = Object.freeze({ ...state });
  }

  static open(float: Money, now: Moment): TillDay {
    const zero = Money.zero(float.currency);
    return new TillDay({ id: now.newId(), day: now.day, openedAt: now.at, float, cashIn: zero, cashOut: zero });
  }

  get state(): TillDayState {
    return this.#state;
  }

  get isOpen(): boolean {
    return this.#state.closedAt === undefined;
  }

  /** Below zero when refunds have paid out more than the drawer was said to hold. */
  get expected(): Difference {
    return new Difference(this.#state.float.plus(this.#state.cashIn), this.#state.cashOut);
  }

  /** How far over or short the day closed. */
  get difference(): Difference | undefined {
    return this.#state.counted && this.differenceFrom(this.#state.counted);
  }

  /** How far over or short a count is. */
  differenceFrom(counted: Money): Difference {
    const { float, cashIn, cashOut } = this.#state;
    return new Difference(counted.plus(cashOut), float.plus(cashIn));
  }

  takeIn(amount: Money): void {
    this.#update({ cashIn: this.#state.cashIn.plus(amount) });
  }

  payOut(amount: Money): void {
    this.#update({ cashOut: this.#state.cashOut.plus(amount) });
  }

  close(counted: Money, now: Moment): Difference {
    const difference = this.differenceFrom(counted);
    this.#update({ counted, closedAt: now.at });
    return difference;
  }

  toJSON(): TillDayState {
    return this.#state;
  }

  #update(changes: Partial<TillDayState>): void {
    if (!this.isOpen) throw new NotAllowed('This day is already closed.');
    this.#state = Object.freeze({ ...this.#state, ...changes });
    this.changed();
  }
}
