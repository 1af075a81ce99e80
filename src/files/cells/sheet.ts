import type { Question, RowNote } from '../../app/transfer/catalog-files.ts';
import { RowWarnings } from '../../app/transfer/row-warnings.ts';
import { oneOf } from '../../domain/shared/checks.ts';
import { isFilled, textOf, textsOf, type Row, type Table } from '../table/table.ts';
import { BadCell, Column, type ColumnContext } from './column.ts';
import { endsInTotals } from './totals.ts';
import { keyOf } from './words.ts';

/** The rows under a header, for one reading, and all that there is to say about them. */
export class Sheet implements ColumnContext {
  readonly headers: readonly string[];
  readonly rows: readonly Row[];
  readonly skipped: RowNote[] = [];
  readonly faults: RowNote[] = [];
  readonly warnings = new RowWarnings();
  readonly currencySigns = new Set<string>();
  /** What the seller has yet to answer, and what was assumed meanwhile. */
  readonly questions: Question[] = [];
  readonly assumptions: string[] = [];
  readonly #keys: string[];
  readonly #readColumns = new Set<number>();
  /** Set by the format. It settles the decimal mark of other columns that leave theirs in doubt. */
  priceColumn: Column | undefined;

  constructor(
    table: Table,
    readonly answers: Readonly<Record<string, string>> = {},
  ) {
    this.headers = textsOf(table.rows[0]!);
    this.#keys = this.headers.map(keyOf);
    const body = table.rows.slice(1).filter((row) => this.#holdsData(row));
    if (endsInTotals(body)) this.skip(body.pop()!, 'It is a row of totals.');
    this.rows = table.isDelimited ? this.#withoutShiftedRows(body) : body;
  }

  /** An index of -1 gives a column that does not exist, whose cells are all empty. */
  column(index: number): Column {
    this.#readColumns.add(index);
    return new Column(this, index, this.headers[index] ?? '');
  }

  columnNamed(header: string): Column {
    return this.column(this.#keys.indexOf(keyOf(header)));
  }

  /** The columns that nothing has asked for so far. */
  unreadColumns(): Column[] {
    return this.headers.flatMap((header, at) => (this.#readColumns.has(at) ? [] : new Column(this, at, header)));
  }

  /** The seller's answer. Until there is one it is the first choice, and the reading says so. */
  choose<Choice extends string>(id: string, text: string, choices: readonly Choice[]): Choice {
    const answer = this.answers[id];
    if (answer !== undefined) return oneOf(id, answer as Choice, choices);
    this.questions.push({ id, text, choices: choices.map((choice) => ({ answer: choice, label: choice })) });
    this.assumptions.push(`${text} Of ${choices.map((choice) => `“${choice}”`).join(', ')}, the first was taken.`);
    return choices[0]!;
  }

  /** A shop here has one stock, so it takes the prices and counts of one location. */
  chooseLocation(names: readonly string[]): string {
    const [first = '', ...others] = new Set(names);
    if (others.length === 0) return first;
    return this.choose('location', 'The file has prices and stock for several locations.', [first, ...others]);
  }

  noteCurrenciesIn(column: Column): void {
    for (const row of this.rows) if (column.text(row)) this.currencySigns.add(column.text(row).slice(0, 20));
  }

  /** Runs `read`. If it meets a bad cell, the row becomes a fault. */
  attempt<Result>(row: Row, read: () => Result): Result | undefined {
    try {
      return read();
    } catch (problem) {
      if (!(problem instanceof BadCell)) throw problem;
      this.faults.push(noteOn(row, problem.message));
      return undefined;
    }
  }

  skip(row: Row, reason: string, label?: string): void {
    this.skipped.push(noteOn(row, reason, label));
  }

  warn(row: Row, message: string, topic?: string): void {
    this.warnings.add(row.number, message, topic);
  }

  /** Files that were joined repeat their header, and text copied from a page may end with its code fence. */
  #holdsData(row: Row): boolean {
    const isHeader = this.headers.every((header, at) => textOf(row.cells[at]) === header);
    return !isHeader && !(row.cells.length === 1 && textOf(row.cells[0]) === '```');
  }

  /** An unquoted `19,99` in a comma file pushes every later cell into the wrong column. */
  #withoutShiftedRows(body: readonly Row[]): Row[] {
    const width = this.headers.length;
    const allEndInSeparator = body.length > 1 && body.every(({ cells }) => cells.length > width);
    return body.filter((row) => {
      const { length } = row.cells;
      if (length < width && this.headers[length]) {
        this.warn(row, 'It has fewer cells than the header, so the rest were read as empty.');
      }
      if (length <= width || (allEndInSeparator && !row.cells.slice(width).some(isFilled))) return true;
      const cause = 'A cell that contains the separator needs quotation marks around it.';
      this.faults.push(noteOn(row, `It has ${length} cells, but the header has ${width}. ${cause}`));
      return false;
    });
  }
}

function noteOn(row: Row, reason: string, label?: string): RowNote {
  const firstWords = textsOf(row).filter(Boolean).slice(0, 2).join(', ');
  return { row: row.number, label: (label || firstWords).slice(0, 80), reason };
}
