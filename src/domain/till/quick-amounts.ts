import { Money } from '../money/money.ts';

const NOTES = [1n, 5n, 10n, 20n, 50n, 100n];

/** What a customer is likely to hand over for `due`: the next round sums above it, smallest first. */
export function quickAmounts(due: Money, count = 3): Money[] {
  if (due.isZero) return [];
  const owed = due.minorUnits;
  // Coins are not worth offering for a large sum, so the steps grow with it: ¥1,480 suggests ¥1,500, not ¥1,481.
  let unit = Money.of('1', due.currency).minorUnits;
  while (unit * 100n < owed) unit *= 10n;

  const steps = NOTES.map((note) => note * unit);
  const roundedUp = new Set(steps.map((step) => ((owed + step - 1n) / step) * step));
  return [...roundedUp]
    .filter((amount) => amount > owed)
    .sort((a, b) => Number(a - b))
    .slice(0, count)
    .map((amount) => Money.fromMinorUnits(amount, due.currency));
}
