import { parseNumber } from '../cells/numbers.ts';
import { isCurrency, isUnit } from '../cells/units.ts';
import { findHeader, textsOf, type HeaderScore, type Row, type Table } from './table.ts';

/** A table whose first row is its header, and its only one. */
export interface HeadedTable extends Table {
  /** The file has no header, so its columns were given numbers for names. */
  readonly isHeaderless: boolean;
}

/** Drops the titles above the header, joins a header that is on two rows, and supplies one that is missing. */
export function withHeader(table: Table, score: HeaderScore): HeadedTable {
  const { rows } = table;
  const { index } = findHeader(rows, score);
  const found = rows[index];
  if (!found) return { ...table, isHeaderless: false };

  let cells = textsOf(found);
  if (score(cells) === 0 && looksLikeData(cells, rows[index + 1])) {
    const header = { number: 0, cells: cells.map((_, at) => `Column ${at + 1}`) };
    return { ...table, rows: [header, ...rows.slice(index)], isHeaderless: true };
  }

  const [above, below] = [wordsOf(rows[index - 1]), wordsOf(rows[index + 1])];
  const hasUnitsRow = below && isUnitsRow(below, cells);
  const goesOnBelow = below && (hasUnitsRow || score(joined(cells, below)) > score(cells));
  if (hasUnitsRow) cells = withUnits(cells, below, score);
  else if (goesOnBelow) cells = joined(cells, below);
  else if (above && score(joined(above, cells)) > score(cells)) cells = joined(above, cells);
  const body = rows.slice(index + (goesOnBelow ? 2 : 1));
  return { ...table, rows: [{ number: found.number, cells }, ...body], isHeaderless: false };
}

const isNumber = (text = ''): boolean => {
  const number = parseNumber(text);
  return number !== undefined && (!number.unit || isCurrency(number.unit));
};

/** A header has no number above a column of numbers. */
function looksLikeData(cells: readonly string[], next: Row | undefined): boolean {
  const under = next && textsOf(next);
  return cells.length > 1 && cells.some((text, at) => isNumber(text) && (!under || isNumber(under[at])));
}

/** A row's cells, unless it has a number in it and so cannot be part of a header. */
function wordsOf(row: Row | undefined): string[] | undefined {
  const cells = row && textsOf(row);
  return cells?.some(isNumber) ? undefined : cells;
}

const withoutBrackets = (text: string): string => text.replace(/^[([](.*)[)\]]$/, '$1');
const namesUnit = (text: string): boolean => isUnit(withoutBrackets(text)) || isCurrency(withoutBrackets(text));

/** A heading such as "Cup" or "Pen" is also a currency's code, but it stands alone in the first column. */
function isUnitsRow(cells: readonly string[], headers: readonly string[]): boolean {
  const filled = cells.filter((text) => !/^[-–]*$/.test(text));
  // No product has a bare currency sign in a cell, so beside one the other cells may be units that are not known here.
  if (filled.some((text) => /^\p{Sc}$/u.test(withoutBrackets(text))) && filled.every((text) => text.length <= 6))
    return true;
  return filled.every(namesUnit) && (filled.length !== 1 || !cells[headers.findIndex(Boolean)]);
}

/** A header that a format knows only as it stands, such as `Price [Quay]`, is left so. */
function withUnits(headers: readonly string[], units: readonly string[], score: HeaderScore): string[] {
  const named = joined(
    headers,
    units.map((unit) => (namesUnit(unit) ? unit : '')),
  );
  return score(named) < score(headers) ? [...headers] : named;
}

function joined(upper: readonly string[], lower: readonly string[]): string[] {
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, at) => {
    const [first = '', second = ''] = [upper[at], lower[at]];
    if (first && second && namesUnit(second)) return `${first} (${withoutBrackets(second)})`;
    return first.endsWith('-') ? first.slice(0, -1) + second : `${first} ${second}`.trim();
  });
}
