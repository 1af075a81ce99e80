import { InvalidValue } from './errors.ts';

/** A calendar day as `2026-01-31`. Days compare as text, and no clock change can lengthen or shorten one. */
export type Day = string;

/** A point in time as `2026-01-31T09:30:00.000Z`. Unlike a `Date`, it cannot be changed by whoever holds it. */
export type Instant = string;

const midnight = (day: Day): Date => new Date(`${day}T00:00:00Z`);
const dayOf = (date: Date): Day => date.toISOString().slice(0, 10);

export function validDay(field: string, value: unknown): Day {
  const date = midnight(String(value));
  if (Number.isNaN(date.getTime()) || dayOf(date) !== value) {
    throw new InvalidValue(field, `"${String(value)}" is not a date. Write it like 2026-01-31.`);
  }
  return dayOf(date);
}

export function addDays(day: Day, days: number): Day {
  const date = midnight(day);
  date.setUTCDate(date.getUTCDate() + days);
  return dayOf(date);
}

/** Keeps the day of the month, or takes the last day of a month that is too short. */
export function addMonths(day: Day, months: number): Day {
  const start = midnight(day);
  const end = new Date(Date.UTC(start.getUTCFullYear(), start.getUTCMonth() + months + 1, 0));
  end.setUTCDate(Math.min(start.getUTCDate(), end.getUTCDate()));
  return dayOf(end);
}

/** `Jan 31, 2026`, in the reader's language. A day belongs to no time zone, so it is never shifted. */
export function formatDay(day: Day): string {
  return midnight(day).toLocaleDateString(undefined, { dateStyle: 'medium', timeZone: 'UTC' });
}

/** `Jan 31, 2026, 9:30 AM`, as the shop's own clock showed it. */
export function formatInstant(at: Instant, timeZone: string): string {
  return new Date(at).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short', timeZone });
}
