import type { Day, Instant } from '../../domain/shared/calendar.ts';

/** `Jan 31, 2026`, in the reader's language. A day belongs to no time zone, so it is never shifted. */
export function formatDay(day: Day): string {
  return new Date(`${day}T00:00:00Z`).toLocaleDateString(undefined, { dateStyle: 'medium', timeZone: 'UTC' });
}

/** `Jan 31, 2026, 9:30 AM`, as the shop's own clock showed it. */
export function formatInstant(at: Instant, timeZone: string): string {
  return new Date(at).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short', timeZone });
}
