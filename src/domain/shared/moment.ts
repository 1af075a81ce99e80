import type { Day, Instant } from './calendar.ts';

const wallClocks = new Map<string, Intl.DateTimeFormat>();

/** When something happens. The domain reads no clock and draws no random number: it is handed one of these. */
export class Moment {
  readonly at: Instant;
  /** What a clock on the shop's wall shows, as `2026-01-31T09:30:00`. */
  readonly wallClock: string;
  readonly day: Day;

  constructor(
    date: Date,
    timeZone: string,
    readonly newId: () => string,
  ) {
    this.at = date.toISOString();
    this.wallClock = wallClockIn(timeZone).format(date).replace(' ', 'T');
    this.day = this.wallClock.slice(0, 10);
  }

  /** Noon on a day, with ids that count up. For examples and tests. */
  static on(day: Day): Moment {
    let count = 0;
    return new Moment(new Date(`${day}T12:00:00Z`), 'UTC', () => `${day}-${++count}`);
  }
}

/** A browser that cannot tell where it is calls its own zone `Etc/Unknown`, and then refuses that name. */
export function isTimeZone(name: string | undefined): name is string {
  try {
    return name !== undefined && Boolean(wallClockIn(name));
  } catch {
    return false;
  }
}

function wallClockIn(timeZone: string): Intl.DateTimeFormat {
  // Making a formatter costs a hundred times more than using one. Swedish dates are written in ISO order.
  const format =
    wallClocks.get(timeZone) ?? new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'medium' });
  wallClocks.set(timeZone, format);
  return format;
}
