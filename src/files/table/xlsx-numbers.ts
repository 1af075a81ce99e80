import type { Cell } from './table.ts';

/** The built-in number formats that change what a cell means, from ECMA-376 part 1, 18.8.30. */
export const BUILT_IN_FORMATS: Readonly<Record<string, string>> = {
  2: '0.00',
  9: '0%',
  10: '0.00%',
  14: 'mm-dd-yy',
  15: 'd-mmm-yy',
  16: 'd-mmm',
  17: 'mmm-yy',
  22: 'm/d/yy h:mm',
  // These are dates in Chinese, Japanese, Korean and Thai, each spelled in the language of whoever opens the file.
  ...Object.fromEntries(
    [27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58, 71, 72, 73, 74, 77, 81].map((id) => [id, 'y/m/d']),
  ),
};

const DAY_MS = 86_400_000;
const LAST_DAY = 2_900_000;

/** Turns a stored number into what the seller sees: a date, a percentage, or a code such as 0017. */
export function numberFormat(code: string, uses1904: boolean): (stored: number) => Cell {
  const pattern = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
  if (/[dy]/i.test(pattern)) return (days) => serialDate(days, uses1904);
  if (pattern.includes('%')) return (share) => ({ value: plain(share * 100), shown: `${plain(share * 100)}%` });

  const [, wholeZeros, decimalZeros = ''] = /^(0{1,30})(?:\.(0{1,20}))?$/.exec(code) ?? [];
  return (stored) => {
    const value = plain(stored);
    if (!wholeZeros || stored < 0) return { value, shown: value };
    const width = wholeZeros.length + (decimalZeros ? decimalZeros.length + 1 : 0);
    return { value, shown: stored.toFixed(decimalZeros.length).padStart(width, '0') };
  };
}

/** A spreadsheet shows 15 digits, which hides the binary noise in 19.989999999999998. */
function plain(stored: number): string {
  return String(Number.isInteger(stored) ? stored : Number(stored.toPrecision(15)));
}

export function serialDate(days: number, uses1904 = false): string {
  if (days < 0 || days > LAST_DAY) return '#DATE!';
  const dayZero = uses1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const moment = new Date(dayZero + Math.round((days * DAY_MS) / 1000) * 1000).toISOString();
  return moment.slice(0, Number.isInteger(days) ? 10 : 19);
}
