import { AmbiguousCell, type Question } from '../../app/transfer/catalog-files.ts';
import type { Row } from '../table/table.ts';
import { dateInWords, parseDate, provenOrder, type DateOrder } from './dates.ts';
import { parseNumber, toDecimal, type DecimalMark } from './numbers.ts';

// What to do with a cell that can be read in two ways, such as `1,800` or `3/4/2026`. Nothing is guessed in silence.

interface DoubtedColumn {
  readonly index: number;
  text(row: Row): string;
  quote(row: Row): string;
}

/** What settling a doubt needs to know about the sheet. */
export interface DoubtContext {
  readonly rows: readonly Row[];
  readonly answers: Readonly<Record<string, string>>;
  readonly priceColumn: DoubtedColumn | undefined;
  warn(row: Row, message: string): void;
}

/** The column's other values decide. Failing that the prices do, with a warning. Failing that, the seller. */
export function decideMark(sheet: DoubtContext, column: DoubtedColumn, row: Row, figure: string): DecimalMark {
  const id = `decimal-mark:${column.index}`;
  const answer = sheet.answers[id];
  if (answer === '.' || answer === ',') return answer;
  const [own, ...conflicting] = provenMarks(sheet, column);
  if (own && conflicting.length === 0) return own;

  const [borrowed, ...others] = sheet.priceColumn && !own ? provenMarks(sheet, sheet.priceColumn) : [];
  if (borrowed && others.length === 0) {
    sheet.warn(row, `${column.quote(row)} was read as ${toDecimal(figure, borrowed)}, to match the prices.`);
    return borrowed;
  }
  const marks: DecimalMark[] = figure.includes(',') ? ['.', ','] : [',', '.'];
  const choices = marks.map((mark) => ({ answer: mark, label: toDecimal(figure, mark) }));
  throw askSeller(column, row, { id, choices }, `Write it as ${choices[0]!.label} or ${figure}0`);
}

/** The column's other dates decide. Failing that, the seller. */
export function decideDateOrder(
  sheet: DoubtContext,
  column: DoubtedColumn,
  row: Row,
  [dayFirst, monthFirst]: readonly [string, string],
): DateOrder {
  const id = `date-order:${column.index}`;
  const answer = sheet.answers[id];
  if (answer === 'day-first' || answer === 'month-first') return answer;
  const orders = sheet.rows.map((other) => provenOrder(parseDate(column.text(other), '00:00:00')));
  const [proven, ...conflicting] = new Set(orders.filter(Boolean));
  if (proven && conflicting.length === 0) return proven;

  const choices = [
    { answer: 'day-first', label: dateInWords(dayFirst) },
    { answer: 'month-first', label: dateInWords(monthFirst) },
  ];
  throw askSeller(column, row, { id, choices }, `Write it as ${dayFirst.slice(0, 10)} or ${monthFirst.slice(0, 10)}`);
}

function provenMarks({ rows }: DoubtContext, column: DoubtedColumn): Set<DecimalMark> {
  const marks = new Set<DecimalMark>();
  for (const row of rows) {
    const mark = typeof row.cells[column.index] === 'string' ? parseNumber(column.text(row))?.mark : undefined;
    if (mark) marks.add(mark);
  }
  return marks;
}

function askSeller(
  column: DoubtedColumn,
  row: Row,
  { id, choices }: Omit<Question, 'text'>,
  remedy: string,
): AmbiguousCell {
  const text = `Row ${row.number}: ${column.quote(row)} could mean ${choices.map(({ label }) => label).join(' or ')}.`;
  return new AmbiguousCell({ id, text, choices }, `${remedy}, or use the import page, which asks.`);
}
