/** A workbook's number cell. Its `value` is exact, so its decimal mark is never in doubt. */
export interface NumberCell {
  readonly value: string;
  readonly shown: string;
}

export type Cell = string | NumberCell;

export interface Row {
  /** As a spreadsheet numbers it, from 1. */
  readonly number: number;
  readonly cells: readonly (Cell | undefined)[];
}

/** The rows of a file that have something in them, whatever kind of file it was. */
export interface Table {
  readonly rows: readonly Row[];
  /** In delimited text, a row of the wrong length means that a separator is out of place. */
  readonly isDelimited: boolean;
  readonly warnings: readonly string[];
}

/** Says how many of a row's cells are known column names. */
export type HeaderScore = (cells: readonly string[]) => number;

/** How far down a header is looked for, below titles and export details. */
export const HEADER_SEARCH_ROWS = 40;

export function textOf(cell: Cell | undefined): string {
  return typeof cell === 'string' ? cell.trim() : (cell?.shown ?? '');
}

export function textsOf(row: Row): string[] {
  return Array.from(row.cells, textOf);
}

export function isFilled(cell: Cell | undefined): boolean {
  return textOf(cell) !== '';
}

/** The row with most known column names or, when fewer than two are known, the first that spans the table. */
export function findHeader(rows: readonly Row[], score: HeaderScore): { index: number; known: number } {
  const top = rows.slice(0, HEADER_SEARCH_ROWS);
  const scores = top.map((row) => score(textsOf(row)));
  const known = Math.max(0, ...scores);
  if (known >= 2) return { index: scores.indexOf(known), known };

  const widths = top.map((row) => row.cells.filter(isFilled).length);
  const widest = Math.max(0, ...widths);
  return { index: widths.findIndex((width) => width > widest * 0.6), known };
}
