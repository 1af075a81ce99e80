import type { Instant } from '../../domain/shared/calendar.ts';

export { formatDay } from '../../domain/shared/calendar.ts';

/** `Jan 31, 2026, 9:30 AM`, as the shop's own clock showed it. */
export function formatInstant(at: Instant, timeZone: string): string {
  return new Date(at).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short', timeZone });
}
