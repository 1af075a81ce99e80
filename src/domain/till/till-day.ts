import { Difference } from '../money/difference.ts';
import { Money } from '../money/money.ts';
import type { ServedBy } from '../people/served-by.ts';
import type { Day, Instant } from '../shared/calendar.ts';
import { InvalidValue, NotAllowed } from '../shared/errors.ts';
import { Moment } from '../shared/moment.ts';
import { Observable } from '../shared/observable.ts';

/** A payment that the seller took, and gave back because its sale was never made. */
export interface HandedBack {
  readonly label: string;
  readonly amount: Money;
  readonly inDrawer: boolean;
}

/** Cash that was put into the drawer or taken out of it for something other than a sale, such as change or milk. */
export interface CashMovement {
  readonly direction: 'in' | 'out';
  readonly amount: Money;
  readonly reason: string;
  readonly at: Instant;
  readonly servedBy?: ServedBy;
}

export interface TillDayState {
  readonly id: string;
  readonly day: Day;
  readonly openedAt: Instant;
  readonly float: Money;
  readonly cashIn: Money;
  readonly cashOut: Money;
  readonly handedBack?: readonly HandedBack[];
  readonly movements?: readonly CashMovement[];
  readonly openedBy?: ServedBy;
  readonly closedBy?: ServedBy;
  /** True of the time from one day's closing to the next one's opening, which has no float and no count. */
  readonly isBetweenDays?: boolean;
  readonly closedAt?: Instant;
  /** The shop's day at closing, which is later than `day` when selling went on past midnight. */
  readonly closedOn?: Day;
  readonly counted?: Money;
}

/** The cash drawer, from opening to closing. It knows what should be in it, and is counted once. */
export class TillDay extends Observable {
  #state: TillDayState;

  constructor(state: TillDayState) {
    super();
    this.#state = Object.freeze({ ...state });
  }

  static open(float: Money, now: Moment, openedBy?: ServedBy): TillDay {
    const zero = Money.zero(float.currency);
    const { day, at: openedAt } = now;
    return new TillDay({ id: now.newId(), day, openedAt, openedBy, float, cashIn: zero, cashOut: zero });
  }

  /** Keeps count of the cash that moves while no day is open. */
  static betweenDays(currency: string, now: Moment): TillDay {
    return new TillDay({ ...TillDay.open(Money.zero(currency), now).state, isBetweenDays: true });
  }

  get state(): TillDayState {
    return this.#state;
  }

  get isOpen(): boolean {
    return this.#state.closedAt === undefined;
  }

  /** Below zero when refunds have paid out more than the drawer was said to hold. */
  get expected(): Difference {
    return new Difference(this.#state.float.plus(this.#paidIn), this.#paidOut);
  }

  get cashHandedBack(): Money {
    const { float, handedBack = [] } = this.#state;
    const cash = handedBack.filter(({ inDrawer }) => inDrawer).map(({ amount }) => amount);
    return Money.sum(cash, float.currency);
  }

  /** The sum of the cash that was moved one way for something other than a sale. */
  moved(direction: CashMovement['direction']): Money {
    const { float, movements = [] } = this.#state;
    const amounts = movements.filter((movement) => movement.direction === direction).map(({ amount }) => amount);
    return Money.sum(amounts, float.currency);
  }

  /** The shop's days that it covers. A day that was closed before version 3 has only its closing time to go by. */
  span(timeZone: string): { from: Day; to: Day } {
    const { day, closedOn, closedAt } = this.#state;
    const last = closedOn ?? (closedAt ? new Moment(new Date(closedAt), timeZone, () => '').day : day);
    return { from: day, to: last < day ? day : last };
  }

  /** How far over or short the day closed. */
  get difference(): Difference | undefined {
    return this.#state.counted && this.differenceFrom(this.#state.counted);
  }

  /** How far over or short a count is. */
  differenceFrom(counted: Money): Difference {
    return new Difference(counted.plus(this.#paidOut), this.#state.float.plus(this.#paidIn));
  }

  /** What a drawer that started with `cash` holds after these takings and refunds. It cannot hold less than nothing. */
  appliedTo(cash: Money): Money {
    const withTakings = cash.plus(this.#paidIn);
    return withTakings.minus(this.#paidOut.atMost(withTakings));
  }

  takeIn(amount: Money): void {
    this.#update({ cashIn: this.#state.cashIn.plus(amount) });
  }

  payOut(amount: Money): void {
    this.#update({ cashOut: this.#state.cashOut.plus(amount) });
  }

  handBack({ label, amount, inDrawer }: HandedBack): void {
    this.#update({ handedBack: [...(this.#state.handedBack ?? []), { label, amount, inDrawer }] });
  }

  /** With no day open nobody knows what the drawer holds, so any amount can be taken out. */
  move(movement: CashMovement): void {
    const { direction, amount } = movement;
    const { float, isBetweenDays, movements = [] } = this.#state;
    if (amount.isZero) throw new InvalidValue('amount', 'Enter an amount above zero.');
    const held = this.appliedTo(float);
    if (direction === 'out' && !isBetweenDays && amount.isGreaterThan(held)) {
      throw new InvalidValue('amount', `The drawer should hold only ${held}.`);
    }
    this.#update({ movements: [...movements, movement] });
  }

  close(counted: Money, now: Moment, closedBy?: ServedBy): Difference {
    const difference = this.differenceFrom(counted);
    this.#update({ counted, closedAt: now.at, closedOn: now.day, closedBy });
    return difference;
  }

  /** Ends the time between two days. The new day's float is a count of the drawer, so none is needed here. */
  closeUncounted(now: Moment): void {
    this.#update({ closedAt: now.at, closedOn: now.day });
  }

  toJSON(): TillDayState {
    return this.#state;
  }

  get #paidIn(): Money {
    return this.#state.cashIn.plus(this.moved('in'));
  }

  get #paidOut(): Money {
    return this.#state.cashOut.plus(this.cashHandedBack).plus(this.moved('out'));
  }

  #update(changes: Partial<TillDayState>): void {
    if (!this.isOpen) throw new NotAllowed('This day is already closed.');
    this.#state = Object.freeze({ ...this.#state, ...changes });
    this.changed();
  }
}
