import Papa from 'papaparse';
import type { CsvCell } from '../../app/transfer/catalog-files.ts';
import { guardCode, guardText } from './spreadsheet-text.ts';

/** Without it, Excel reads the file in the computer's old code page. */
const BYTE_ORDER_MARK = '\ufeff';
const LINE_END = '\r\n';
const ROWS_PER_PART = 2000;

/** Excel splits at semicolons or tabs in many countries, and what follows one could then start a formula. */
const needsQuotes = (text: string): boolean => /[;\t]/.test(text);

export function writeCsv(headers: readonly string[], rows: Iterable<readonly CsvCell[]>): Blob {
  const parts = [BYTE_ORDER_MARK];
  let batch = [headers.map(guardText)];
  const flush = (): void => {
    parts.push(Papa.unparse(batch, { newline: LINE_END, quotes: needsQuotes }), LINE_END);
    batch = [];
  };
  for (const row of rows) {
    if (batch.length === ROWS_PER_PART) flush();
    batch.push(row.map(written));
  }
  flush();
  return new Blob(parts, { type: 'text/csv;charset=utf-8' });
}

export function written(cell: CsvCell): string {
  if (cell === null || cell === undefined) return '';
  if (typeof cell === 'string') return guardText(cell);
  if (typeof cell === 'number') return String(cell);
  if ('code' in cell) return guardCode(cell.code);
  return /^-?\d+(\.\d+)?$/.test(cell.amount) ? cell.amount : guardText(cell.amount);
}
