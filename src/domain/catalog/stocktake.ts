import type { Instant } from '../shared/calendar.ts';
import { exactQuantity } from '../stock/quantity.ts';

/** What was found of one product. */
export interface Tally {
  /** The key of its count in the ledger. */
  readonly key: string;
  readonly sku: string;
  readonly found: number;
  /** What the ledger had on the shelf at the time. */
  readonly expected: number;
  readonly at: Instant;
}

export interface StocktakeState {
  readonly startedAt: Instant;
  /** The latest first. */
  readonly tallies: readonly Tally[];
}

/**
 * A count of the shelves that is under way. The shop goes on selling meanwhile, so each tally keeps what the ledger said
 * when it was made, and only the difference between the two is ever applied.
 */
export class Stocktake {
  constructor(readonly state: StocktakeState) {}

  tallyOf(key: string): Tally | undefined {
    return this.state.tallies.find((tally) => tally.key === key);
  }

  /** Adds to what was found earlier, as when a second box turns up. */
  withMore(more: Tally): Stocktake {
    const earlier = this.tallyOf(more.key);
    return this.with(earlier ? { ...earlier, found: exactQuantity(earlier.found + more.found) } : more);
  }

  /** A stocktake in which this tally replaces any earlier one of the same product. */
  with(tally: Tally): Stocktake {
    return new Stocktake({ ...this.state, tallies: [tally, ...this.without(tally.key).state.tallies] });
  }

  without(key: string): Stocktake {
    return new Stocktake({ ...this.state, tallies: this.state.tallies.filter((tally) => tally.key !== key) });
  }
}

export const differenceOf = ({ found, expected }: Tally): number => exactQuantity(found - expected);

/**
 * What is on the shelf now: what was found, with whatever has been sold, returned or received since.
 * When more has been sold than was found, the count missed some, and must not leave the shop owing stock.
 */
export const correctedStock = (tally: Tally, onHandNow: number): number =>
  Math.max(exactQuantity(onHandNow + differenceOf(tally)), Math.min(onHandNow, 0));
