import type { Instant } from '../shared/calendar.ts';
import { wholeNumber } from '../shared/checks.ts';
import { InvalidValue } from '../shared/errors.ts';
import type { Moment } from '../shared/moment.ts';
import { Observable } from '../shared/observable.ts';
import { explain, withoutOwnWords, type Cause, type Explanation } from './cause.ts';

export interface PointsEntry extends Explanation {
  readonly id: string;
  readonly at: Instant;
  /** What it did to the balance. */
  readonly change: number;
  /** What it did to the lifetime total, which sets the tier. Spending leaves that alone. */
  readonly earned: number;
}

export type PointsTotals = Pick<PointsEntry, 'change' | 'earned'>;

export const NO_POINTS: PointsTotals = Object.freeze({ change: 0, earned: 0 });

export const pointsAfter = (totals: PointsTotals, { change, earned }: PointsEntry): PointsTotals => ({
  change: totals.change + change,
  earned: totals.earned + earned,
});

export class InsufficientPoints extends InvalidValue {
  override name = 'InsufficientPoints';

  constructor(balance: number, wanted: number) {
    super('points', `There are ${balance} points to spend, not ${wanted}.`);
  }
}

/** A customer's points. When the entries add up to less than zero, the balance is 0 and the rest is owed. */
export class LoyaltyPoints extends Observable {
  #entries: PointsEntry[] = [];
  #totals: PointsTotals;

  /** `broughtForward` is the sum of the entries that came before these. */
  constructor(entries: readonly PointsEntry[] = [], broughtForward = NO_POINTS) {
    super();
    this.#totals = broughtForward;
    this.apply(entries);
  }

  get balance(): number {
    return Math.max(0, this.#totals.change);
  }

  /** Points that a refund took back after they were spent. They come out of the next ones. */
  get owed(): number {
    return Math.max(0, -this.#totals.change);
  }

  get earned(): number {
    return this.#totals.earned;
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

  /** The one way in which points change. It refuses nothing, because an entry has already happened. */
  apply(entries: readonly PointsEntry[]): void {
    for (const entry of entries) this.#entries.push(Object.freeze({ ...entry }));
    this.#totals = entries.reduce(pointsAfter, this.#totals);
    this.changed();
  }

  #record(change: number, earned: number, cause: Cause, now: Moment): void {
    this.apply([{ id: now.newId(), at: now.at, change, earned, ...explain(cause) }]);
  }
}
