import type { Day } from '../shared/calendar.ts';

/** `Jan 31, 2026`, in the reader's language. A day belongs to no time zone, so it is never shifted. */
export function formatDay(day: Day): string {
  return new Date(`${day}T00:00:00Z`).toLocaleDateString(undefined, { dateStyle: 'medium', timeZone: 'UTC' });
}
