export type DateOrder = 'day-first' | 'month-first';

/** A date as someone typed it. `3/4/2026` has two readings, and `2026-04-03` the same one twice. */
export type TypedDate = Readonly<Record<DateOrder, string | undefined>>;

const DATE = /^(\d{1,4})([-/.])(\d{1,2})\2(\d{1,4})(?:[T, ]+(\d{1,2}):(\d\d)(?::(\d\d))?(?:\.\d+)? ?([ap]m)?)?$/i;
const DAY_THEN_MONTH = /^(\d{1,2})[ -]([a-z]{3,9})[ -](\d{4}|\d\d)/i;
const MONTH_THEN_DAY = /^([a-z]{3,9}) (\d{1,2}),?/i;
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

/** Gives wall-clock times such as `2026-03-01T00:00:00`. A date with no time takes `bareTime`. */
export function parseDate(text: string, bareTime: string): TypedDate {
  const [, first = '', mark, second = '', third = '', hour, minute, seconds = '00', half] =
    DATE.exec(inFigures(text)) ?? [];
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : Number(hour);
  const time = hour ? `${twoDigits(hours)}:${minute}:${seconds}` : bareTime;

  if (first.length === 4) {
    const only = wallClock(first, second, third, time);
    return { 'day-first': only, 'month-first': only };
  }
  const year = third.length === 2 ? `20${third}` : third;
  const dayFirst = wallClock(year, second, first, time);
  // Nobody who writes dates with points puts the month first.
  return { 'day-first': dayFirst, 'month-first': mark === '.' ? dayFirst : wallClock(year, first, second, time) };
}

/** The order that a date proves, by having only one reading. */
export function provenOrder(date: TypedDate): DateOrder | undefined {
  if (date['day-first'] && !date['month-first']) return 'day-first';
  if (date['month-first'] && !date['day-first']) return 'month-first';
  return undefined;
}

export function dateInWords(wallClockTime: string): string {
  return new Date(`${wallClockTime}Z`).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
}

/** Rewrites `31 Mar 2026` and `March 31, 2026` as `2026-3-31`. */
function inFigures(text: string): string {
  const dayFirst = text.replace(MONTH_THEN_DAY, '$2 $1');
  const [date = '', day, month = '', year] = DAY_THEN_MONTH.exec(dayFirst) ?? [];
  const number = MONTHS.indexOf(month.slice(0, 3).toLowerCase()) + 1;
  return number === 0 ? text : `${year!.padStart(4, '20')}-${number}-${day}${dayFirst.slice(date.length)}`;
}

function wallClock(year: string, month: string, day: string, time: string): string | undefined {
  const text = `${year}-${twoDigits(month)}-${twoDigits(day)}T${time}`;
  const moment = new Date(`${text}Z`);
  return !Number.isNaN(moment.getTime()) && moment.toISOString().startsWith(text) ? text : undefined;
}

function twoDigits(number: string | number): string {
  return String(number).padStart(2, '0');
}
