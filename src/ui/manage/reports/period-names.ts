import type { Period } from '../../../domain/reports/date-range.ts';

const FORMATS: Record<Period, Record<'short' | 'long', Intl.DateTimeFormatOptions>> = {
  day: { short: { day: 'numeric', month: 'short' }, long: { weekday: 'short', day: 'numeric', month: 'short' } },
  month: { short: { month: 'short', year: 'numeric' }, long: { month: 'long', year: 'numeric' } },
  year: { short: { year: 'numeric' }, long: { year: 'numeric' } },
};

/** `2026-01-31`, `2026-01` or `2026`, in the reader's language. */
export function periodName(key: string, period: Period, length: 'short' | 'long'): string {
  return new Date(key).toLocaleDateString(undefined, { ...FORMATS[period][length], timeZone: 'UTC' });
}
