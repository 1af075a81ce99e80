import { Difference } from '../money/difference.ts';
import { Money } from '../money/money.ts';
import { splitBetween, type Share, type Tender } from './tender.ts';

/** A payment, or a part of a refund. */
export interface Rounded {
  /** What changed hands. */
  readonly amount: Money;
  /** What it stands for, where cash rounding has made the two differ. */
  readonly beforeRounding?: Money;
}

export const settledBy = ({ amount, beforeRounding }: Rounded): Money => beforeRounding ?? amount;

const sumOf = (parts: readonly { amount?: Money }[], currency: string): Money =>
  Money.sum(
    parts.flatMap(({ amount }) => amount ?? []),
    currency,
  );

/** How much more changed hands than was owed. */
export function roundingOf(parts: readonly Rounded[], currency: string): Difference {
  return new Difference(sumOf(parts, currency), Money.sum(parts.map(settledBy), currency));
}

/** Rounds cash to the smallest coin, half up. It changes what is handed over, and never a total or its tax. */
export class CashRounding {
  readonly #step: Money;

  /** An empty step rounds nothing. */
  constructor(step: string | undefined, currency: string) {
    this.#step = Money.rounded(step || '0', currency, 'cashRounding');
  }

  round(amount: Money): Money {
    if (this.#step.isZero) return amount;
    return this.#step.times(amount.amount.dividedBy(this.#step.amount).round());
  }

  /** The cash to take for `due`. It is all of a sale's cash that is rounded, and not each part of it. */
  cashFor(due: Money, takenSoFar = Money.zero(due.currency)): Money {
    const all = this.round(takenSoFar.plus(due));
    return all.minus(takenSoFar.atMost(all));
  }

  /**
   * Rounds the sum of `cash`, which is some of `parts`, and lets the difference fall on `last`. `before` is the cash of
   * an order's earlier refunds: rounding the running total means that they never add up to more than was taken.
   */
  applyTo<Part extends Rounded>(
    parts: readonly Part[],
    cash: readonly Part[],
    { last = cash.at(-1), before }: { last?: Part; before?: Money },
  ): Part[] {
    if (!last) return [...parts];
    const inCash = sumOf(cash, last.amount.currency);
    const all = before ? this.round(before.plus(inCash)).minus(this.round(before)) : this.round(inCash);
    const amount = all.minus(inCash.minus(last.amount).atMost(all));
    const isChanged = !amount.equals(last.amount);
    return parts.map((part) => (part === last && isChanged ? { ...part, amount, beforeRounding: part.amount } : part));
  }

  /** Like `splitBetween`, with the cash rounded. Cash that the till has taken already stays as it was counted. */
  split(tenders: readonly Tender[], due: Money): Share[] {
    const ready = this.#roundedAlready(tenders, due);
    if (ready) return ready;
    const shares = splitBetween(tenders, due);
    const cash = shares.filter(({ inDrawer }) => inDrawer);
    const open = tenders.find(({ amount }) => !amount);
    const last = cash.find(({ method }) => method === open?.method) ?? cash.at(-1);
    return last?.inPerson?.isOnTicket ? shares : this.applyTo(shares, cash, { last });
  }

  /** The tenders as shares, if each names its amount and they miss `due` by exactly the rounding of their cash. */
  #roundedAlready(tenders: readonly Tender[], due: Money): Share[] | undefined {
    const named = tenders.filter((tender): tender is Share => tender.amount !== undefined);
    const cash = named.filter(({ inDrawer }) => inDrawer).sort((a, b) => b.amount.compareTo(a.amount));
    const [all, inCash, largest] = [sumOf(named, due.currency), sumOf(cash, due.currency), cash[0]];
    const others = all.minus(inCash);
    if (!largest || named.length < tenders.length || all.equals(due) || others.isGreaterThan(due)) return undefined;
    if (!inCash.equals(this.round(due.minus(others))) || all.isGreaterThan(due.plus(largest.amount))) return undefined;
    const beforeRounding = largest.amount.plus(due).minus(all);
    return named.flatMap((part) => (part === largest ? { ...part, beforeRounding } : part.amount.isZero ? [] : part));
  }
}
