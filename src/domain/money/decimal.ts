import { Decimal } from 'decimal.js';
import { InvalidValue } from '../shared/errors.ts';

/**
 * The shop's own copy of decimal.js, so that no other user of the library can change how it rounds.
 * Without `defaults`, a copy would start from whatever the host program has set on the original.
 */
export const Exact = Decimal.clone({
  defaults: true,
  precision: 60,
  rounding: Decimal.ROUND_HALF_UP,
  toExpNeg: -60,
  toExpPos: 60,
});

/** The smallest number that `decimalOf` refuses. */
export const TOO_LARGE = new Exact('1e15');

/** A catalogue repeats a few prices and weights. A decimal never changes, so one can serve them all. */
const parsed = new Map<string, Decimal>();
const MOST_KEPT = 10_000;

/** Reads plain digits with an optional decimal point. Signs, exponents, `NaN` and `Infinity` are refused. */
export function decimalOf(field: string, value: Decimal.Value): Decimal {
  const text = String(value).trim();
  const known = parsed.get(text);
  if (known) return known;
  const decimal = parse(field, text);
  if (parsed.size === MOST_KEPT) parsed.clear();
  parsed.set(text, decimal);
  return decimal;
}

function parse(field: string, text: string): Decimal {
  if (/^(\d{1,15}(\.\d*)?|\.\d+)$/.test(text)) return new Exact(text);
  if (text === '') throw new InvalidValue(field, 'Enter a number.');
  if (/^-[\d.]+$/.test(text)) throw new InvalidValue(field, `${text} is negative. Enter 0 or more.`);
  if (/^\d{16}/.test(text)) throw new InvalidValue(field, 'That number is too large.');
  throw new InvalidValue(field, `"${text.slice(0, 40)}" is not a number. Write it like 12.50.`);
}
