import type { MoneyJson } from '../../../domain/money/money.ts';
import type { Period } from '../../../domain/reports/date-range.ts';

/** An amount as a float. That is exact enough to draw, and it is never shown or added. */
export const lengthOf = (amount: { toJSON(): MoneyJson }): number => Number(amount.toJSON().amount);

/** Round, evenly spaced marks for an axis, lowest first. They take in zero and every value. */
export function axisMarks(values: readonly number[]): number[] {
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const rough = (high - low || 1) / 4;
  const magnitude = 10 ** Math.floor(Math.log10(rough));
  const step = magnitude * ([1, 2, 5].find((multiple) => multiple * magnitude >= rough) ?? 10);
  const first = Math.floor(low / step);
  const count = Math.max(Math.ceil(high / step) - first, 1) + 1;
  return Array.from({ length: count }, (_, i) => (first + i) * step);
}

const FORMATS: Record<Period, Record<'short' | 'long', Intl.DateTimeFormatOptions>> = {
  day: { short: { day: 'numeric', month: 'short' }, long: { weekday: 'short', day: 'numeric', month: 'short' } },
  month: { short: { month: 'short', year: 'numeric' }, long: { month: 'long', year: 'numeric' } },
  year: { short: { year: 'numeric' }, long: { year: 'numeric' } },
};

/** `2026-01-31`, `2026-01` or `2026`, in the reader's language. */
export function periodName(key: string, period: Period, length: 'short' | 'long'): string {
  return new Date(key).toLocaleDateString(undefined, { ...FORMATS[period][length], timeZone: 'UTC' });
}
