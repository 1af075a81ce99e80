import type { Shop } from '../../../app/shop.ts';
import type { CsvCell } from '../../../app/transfer/catalog-files.ts';
import { saveFile } from '../../components/save-file.ts';

/** Downloads any table as `name.csv`, written so that a spreadsheet opens it correctly and runs none of it. */
export async function saveCsv(
  shop: Shop,
  name: string,
  headers: readonly string[],
  rows: Iterable<readonly CsvCell[]>,
): Promise<void> {
  saveFile((await shop.context.transfer()).exportTable(headers, rows), `${name}.csv`);
}
