import { addDays, addMonths, validDay, type Day } from '../shared/calendar.ts';
import { InvalidValue } from '../shared/errors.ts';

const DAY_MS = 86_400_000;

export type Period = 'day' | 'month' | 'year';

/** A period is named by the start of its days' own text: `2026-01-31`, `2026-01`, `2026`. */
const NAME_LENGTH: Record<Period, number> = { day: 10, month: 7, year: 4 };

export const periodOf = (day: Day, period: Period): string => day.slice(0, NAME_LENGTH[period]);

/** Some of the shop's days, both ends included. */
export class DateRange {
  readonly from: Day;
  readonly to: Day;

  constructor(from: Day, to: Day) {
    this.from = reportableDay('from', from);
    this.to = reportableDay('to', to);
    if (to < from) throw new InvalidValue('to', 'The last day cannot come before the first.');
    Object.freeze(this);
  }

  static daysUpTo(last: Day, count: number): DateRange {
    return new DateRange(addDays(last, 1 - count), last);
  }

  static monthOf(day: Day): DateRange {
    const first = `${periodOf(day, 'month')}-01`;
    return new DateRange(first, addDays(addMonths(first, 1), -1));
  }

  static quarterOf(day: Day): DateRange {
    const first = addMonths(DateRange.monthOf(day).from, -((Number(day.slice(5, 7)) - 1) % 3));
    return new DateRange(first, addDays(addMonths(first, 3), -1));
  }

  static yearOf(day: Day): DateRange {
    const year = periodOf(day, 'year');
    return new DateRange(`${year}-01-01`, `${year}-12-31`);
  }

  get length(): number {
    return (Date.parse(this.to) - Date.parse(this.from)) / DAY_MS + 1;
  }

  /** The finest period that cuts it into few enough parts to draw. */
  get period(): Period {
    if (this.length <= 93) return 'day';
    return this.length <= 5 * 366 ? 'month' : 'year';
  }

  /** The name of every period that it touches, in order. */
  get periods(): string[] {
    const { period, from, to, length } = this;
    const stride = period === 'day' ? 1 : 28; // No month is shorter, so none is stepped over.
    const days = Array.from({ length: Math.ceil(length / stride) }, (_, i) => addDays(from, i * stride));
    return [...new Set([...days, to].map((day) => periodOf(day, period)))];
  }

  equals(other: DateRange): boolean {
    return this.from === other.from && this.to === other.to;
  }
}

function reportableDay(field: string, day: Day): Day {
  if (!day) throw new InvalidValue(field, 'Choose a day.');
  if (!/^(19|20|21)/.test(validDay(field, day))) throw new InvalidValue(field, 'Choose a year from 1900 to 2199.');
  return day;
}
