import { Difference } from '../money/difference.ts';
import { Money } from '../money/money.ts';
import type { Day } from '../shared/calendar.ts';
import type { Subscription, SubscriptionStatus } from '../subscriptions/subscription.ts';
import { periodOf, type DateRange } from './date-range.ts';
import { addTally, emptyTally, SalesSummary, type Dimension, type Tally } from './sales-summary.ts';

export type Figure =
  | 'subtotal'
  | 'discount'
  | 'tax'
  | 'shipping'
  | 'total'
  | 'fees'
  | 'recurring'
  | 'simulated'
  | 'rounding'
  | 'uncosted'
  | 'checked';

/** A tally, in money. */
export interface Takings {
  readonly key: string;
  readonly label: string;
  readonly soldCount: number;
  readonly sold: Money;
  readonly refundedCount: number;
  readonly refunded: Money;
  readonly net: Difference;
}

/** What the lines that have a cost brought in. A refund takes back both what they sold for and what they cost. */
export interface Margin {
  readonly key: string;
  readonly label: string;
  /** After discounts, and without tax. */
  readonly sales: Difference;
  readonly cost: Difference;
  readonly margin: Difference;
}

/** A list that may be long. Its `Money` is made only for the rows that are asked for. */
export interface Rows<Row> {
  readonly size: number;
  slice(start?: number, end?: number): Row[];
}

/** What a range of days took. A sale counts on the day of its invoice, and a refund on that of its credit note. */
export class SalesReport {
  readonly #days: readonly (readonly [Day, Tally])[];
  readonly #whole = new SalesSummary();

  constructor(
    readonly range: DateRange,
    days: readonly (readonly [Day, SalesSummary])[],
    readonly currency: string,
  ) {
    this.#days = days.map(([day, { tallies }]) => [day, tallies.figure.get('total') ?? emptyTally()]);
    for (const [, summary] of days) this.#whole.addSummary(summary);
  }

  get isEmpty(): boolean {
    return this.#days.length === 0;
  }

  get averageSale(): Money {
    const { sold, soldCount } = this.figure('total');
    return sold.share(1, Math.max(soldCount, 1));
  }

  figure(name: Figure): Takings {
    return this.of('figure', name);
  }

  of(dimension: Dimension, key: string): Takings {
    return this.#takings(key, this.#whole.tallies[dimension].get(key) ?? emptyTally());
  }

  /** Largest net takings first. */
  by(dimension: Dimension): Rows<Takings> {
    return this.#ranked(this.#whole.tallies[dimension], (_, tally) => netOf(tally));
  }

  /** All of a dimension's rows as one. */
  sumOf(dimension: Dimension): Takings {
    return this.#takings('', this.#sum(dimension));
  }

  /** The sales and refunds that name no person, or no device. */
  notRecordedBy(dimension: 'person' | 'device'): Takings {
    const [all, named] = [this.#whole.tallies.figure.get('total') ?? emptyTally(), this.#sum(dimension)];
    return this.#takings('', {
      label: 'Not recorded',
      soldCount: all.soldCount - named.soldCount,
      sold: all.sold - named.sold,
      refundedCount: all.refundedCount - named.refundedCount,
      refunded: all.refunded - named.refunded,
    });
  }

  get margin(): Margin {
    return marginOf(this.sumOf('costed'), this.sumOf('cost'));
  }

  /** By product, the largest margin first. */
  get margins(): Rows<Margin> {
    const { costed, cost } = this.#whole.tallies;
    const { size, slice } = this.#ranked(costed, (key, sales) => netOf(sales) - netOf(cost.get(key)));
    return { size, slice: (start, end) => slice(start, end).map((one) => marginOf(one, this.of('cost', one.key))) };
  }

  /** What `margin` leaves out: the lines with no cost, and whole sales from before costs were recorded. */
  get withoutCost(): { lines: number; earlierSales: number } {
    const earlierSales = this.figure('total').soldCount - this.figure('checked').soldCount;
    return { lines: this.figure('uncosted').soldCount, earlierSales };
  }

  /** The days that had a sale or a refund, oldest first. */
  get byDay(): Rows<Takings> {
    return this.#rows(this.#days);
  }

  /** Every day, month or year of the range, the quiet ones too. */
  get overTime(): Takings[] {
    const { periods, period } = this.range;
    const tallies = new Map(periods.map((name) => [name, emptyTally()]));
    for (const [day, tally] of this.#days) addTally(tallies.get(periodOf(day, period)) ?? emptyTally(), tally);
    return this.#rows([...tallies]).slice();
  }

  #ranked(tallies: ReadonlyMap<string, Tally>, worthOf: (key: string, tally: Tally) => bigint): Rows<Takings> {
    // Floats are only compared here, never added or shown, and they sort several times faster than bigints.
    const ranked = Array.from(tallies, (entry) => ({ entry, worth: Number(worthOf(...entry)) }));
    return this.#rows(ranked.sort((a, b) => b.worth - a.worth).map(({ entry }) => entry));
  }

  #sum(dimension: Dimension): Tally {
    const sum = emptyTally();
    for (const tally of this.#whole.tallies[dimension].values()) addTally(sum, tally);
    return sum;
  }

  #rows(entries: readonly (readonly [string, Tally])[]): Rows<Takings> {
    return {
      size: entries.length,
      slice: (start, end) => entries.slice(start, end).map(([key, tally]) => this.#takings(key, tally)),
    };
  }

  #takings(key: string, tally: Tally): Takings {
    const sold = Money.fromMinorUnits(tally.sold, this.currency);
    const refunded = Money.fromMinorUnits(tally.refunded, this.currency);
    return { ...tally, key, sold, refunded, net: new Difference(sold, refunded) };
  }
}

const netOf = ({ sold, refunded }: Tally = emptyTally()): bigint => sold - refunded;

function marginOf(sales: Takings, cost: Takings): Margin {
  const margin = new Difference(sales.sold.plus(cost.refunded), sales.refunded.plus(cost.sold));
  return { key: sales.key, label: sales.label, sales: sales.net, cost: cost.net, margin };
}

export interface MonthlyValue {
  readonly count: number;
  /** At the plans' own prices, so before any tax that is added. */
  readonly perMonth: Money;
}

/** What the subscriptions in one state bring in a month. A yearly plan counts as a twelfth of its price. */
export function monthlyValue(
  subscriptions: readonly Subscription[],
  status: SubscriptionStatus,
  currency: string,
): MonthlyValue {
  const plans = subscriptions.filter((one) => one.status === status).map(({ plan }) => plan);
  const monthly = plans.map(({ price, months }) => price.share(1, months));
  return { count: plans.length, perMonth: Money.sum(monthly, currency) };
}
