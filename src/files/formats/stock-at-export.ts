import type { Sheet } from '../cells/sheet.ts';
import type { Row } from '../table/table.ts';
import type { WrittenCatalog } from './catalog-format.ts';

/**
 * Every export repeats its counts in a last column. When the file comes back, that tells a count which the seller has
 * typed from one which is merely old, and which would bring sold units back.
 */
export const STOCK_AT_EXPORT = 'stock_at_export';

export function withStockAtExport({ headers, rows, notes }: WrittenCatalog): WrittenCatalog {
  const at = headers.findIndex((header) => /^(?:stock|variant inventory qty)$/i.test(header));
  return {
    headers: [...headers, STOCK_AT_EXPORT],
    rows: (function* () {
      for (const row of rows) yield [...row, row[at]];
    })(),
    notes,
  };
}

export function stockAtExportReader(sheet: Sheet): (row: Row) => number | undefined {
  const column = sheet.columnNamed(STOCK_AT_EXPORT);
  return (row) => (column.text(row) ? parseFloat(column.text(row).replace(',', '.')) : undefined);
}
