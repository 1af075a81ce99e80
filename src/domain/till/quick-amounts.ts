import { Money } from '../money/money.ts';

/** Each currency's everyday notes, and the coins that stand in for small ones, in whole units. */
const NOTES: Readonly<Record<string, readonly number[]>> = {
  AUD: [1, 5, 10, 20, 50, 100],
  BRL: [2, 5, 10, 20, 50, 100, 200],
  CAD: [1, 5, 10, 20, 50, 100],
  CHF: [1, 5, 10, 20, 50, 100, 200],
  DKK: [10, 20, 50, 100, 200, 500],
  EUR: [1, 5, 10, 20, 50, 100, 200],
  GBP: [1, 5, 10, 20, 50],
  INR: [10, 20, 50, 100, 200, 500],
  JPY: [100, 500, 1000, 5000, 10_000],
  MXN: [10, 20, 50, 100, 200, 500, 1000],
  NOK: [10, 20, 50, 100, 200, 500, 1000],
  NZD: [1, 5, 10, 20, 50, 100],
  PLN: [1, 5, 10, 20, 50, 100, 200, 500],
  SEK: [10, 20, 50, 100, 200, 500, 1000],
  USD: [1, 5, 10, 20, 50, 100],
};
const USUAL_NOTES = [1, 5, 10, 20, 50, 100];
/** Nobody counts out more notes of one kind than this. */
const MOST_OF_A_KIND = 20n;

/** What a customer is likely to hand over for `due`: what it takes of each kind of note, smallest sum first. */
export function quickAmounts(due: Money, count = 4): Money[] {
  if (due.isZero) return [];
  const owed = due.minorUnits;
  const notes = notesFor(due);
  const handy = notes.filter((note) => note * MOST_OF_A_KIND >= owed || note === notes.at(-1));
  const sums = new Set(handy.map((note) => ((owed + note - 1n) / note) * note));
  return [...sums]
    .filter((amount) => amount > owed)
    .sort((a, b) => Number(a - b))
    .slice(0, count)
    .map((amount) => Money.fromMinorUnits(amount, due.currency));
}

/** In minor units. For a currency that is not listed, the notes grow with the sum: 14,800 suggests 15,000. */
function notesFor({ currency, minorUnits: owed }: Money): bigint[] {
  let unit = Money.of('1', currency).minorUnits;
  const listed = NOTES[currency];
  while (!listed && unit * 100n < owed) unit *= 10n;
  return (listed ?? USUAL_NOTES).map((note) => BigInt(note) * unit);
}
