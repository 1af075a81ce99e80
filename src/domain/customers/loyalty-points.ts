import type { Instant } from '../shared/calendar.ts';
import { wholeNumber } from '../shared/checks.ts';
import { InvalidValue } from '../shared/errors.ts';
import type { Moment } from '../shared/moment.ts';
import { Observable } from '../shared/observable.ts';
import { entryFor, withoutOwnWords, type Cause } from './cause.ts';

export interface PointsEntry {
  readonly id: string;
  readonly at: Instant;
  /** What it did to the balance. */
  readonly change: number;
  /** What it did to the lifetime total, which sets the tier. Spending leaves that alone. */
  readonly earned: number;
  readonly reason: string;
  readonly orderId?: string;
}

export class InsufficientPoints extends InvalidValue {
  override name = 'InsufficientPoints';

  constructor(balance: number, wanted: number) {
    super('points', `There are ${balance} points to spend, not ${wanted}.`);
  }
}

/** A customer's points. When the entries add up to less than zero, the balance is 0 and the rest is owed. */
export class LoyaltyPoints extends Observable {
  #entries: PointsEntry[];

  constructor(entries: readonly PointsEntry[] = []) {
    super();
    this.#entries = entries.map((entry) => Object.freeze({ ...entry }));
  }

  get balance(): number {
    return Math.max(0, this.#sum);
  }

  /** Points that a refund took back after they were spent. They come out of the next ones. */
  get owed(): number {
    return Math.max(0, -this.#sum);
  }

  get earned(): number {
    return this.#entries.reduce((sum, entry) => sum + entry.earned, 0);
  }

  get statement(): readonly PointsEntry[] {
    return Object.freeze([...this.#entries]);
  }

  earn(points: number, cause: Cause, now: Moment): void {
    this.#record(wholeNumber('points', points, 1), points, cause, now);
  }

  redeem(points: number, cause: Cause, now: Moment): void {
    if (wholeNumber('points', points, 1) > this.balance) throw new InsufficientPoints(this.balance, points);
    this.#record(-points, 0, cause, now);
  }

  /** Undoes redeeming. */
  giveBack(points: number, cause: Cause, now: Moment): void {
    this.#record(wholeNumber('points', points, 1), 0, cause, now);
  }

  /** Undoes earning. Points that are already spent are owed. */
  takeBack(points: number, cause: Cause, now: Moment): void {
    this.#record(-wholeNumber('points', points, 1), -points, cause, now);
  }

  eraseReasons(): void {
    this.#entries = this.#entries.map(withoutOwnWords);
    this.changed();
  }

  get #sum(): number {
    return this.#entries.reduce((sum, entry) => sum + entry.change, 0);
  }

  #record(change: number, earned: number, cause: Cause, now: Moment): void {
    const entry = { id: now.newId(), at: now.at, change, earned, ...entryFor(cause) };
    this.#entries.push(Object.freeze(entry));
    this.changed();
  }
}
