import type { RowNote } from '../../app/transfer/catalog-files.ts';
import { RowWarnings } from '../../app/transfer/row-warnings.ts';
import { isFilled, textOf, textsOf, type Row, type Table } from '../table/table.ts';
import { BadCell, Column, type ColumnContext } from './column.ts';
import { keyOf } from './words.ts';

const TOTAL = /^(?:(?:grand |sub)?totals?|sum|summe|gesamt(?:summe)?|totaux|totales):?$/i;

/** The rows under a header, for one reading, and all that there is to say about them. */
export class Sheet implements ColumnContext {
  readonly headers: readonly string[];
  readonly rows: readonly Row[];
  readonly skipped: RowNote[] = [];
  readonly faults: RowNote[] = [];
  readonly warnings = new RowWarnings();
  readonly currencySigns = new Set<string>();
  /** Set by the format. It settles the decimal mark of other columns that leave theirs in doubt. */
  priceColumn: Column | undefined;

  constructor(
    table: Table,
    headerIndex: number,
    readonly answers: Readonly<Record<string, string>> = {},
  ) {
    this.headers = textsOf(table.rows[headerIndex]!);
    const body = table.rows.slice(headerIndex + 1).filter((row) => this.#holdsData(row));
    this.#dropTotals(body);
    this.rows = table.isDelimited ? this.#withoutShiftedRows(body) : body;
  }

  /** An index of -1 gives a column that does not exist, whose cells are all empty. */
  column(index: number): Column {
    return new Column(this, index, this.headers[index] ?? '');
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

  /** A last row that says "Total" and has only figures beside that is no product. */
  #dropTotals(body: Row[]): void {
    const last = body.at(-1);
    if (!last || body.length < 2) return;
    const [first = '', ...rest] = textsOf(last).filter(Boolean);
    if (!TOTAL.test(first) || rest.some((text) => /\p{L}{4}|^\D+$/u.test(text) && keyOf(text) !== '')) return;
    this.skip(last, 'It is a row of totals.');
    body.pop();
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
