import { DateRange } from '../../domain/reports/date-range.ts';
import type { Store } from '../ports/store.ts';
import { accountantFiles } from '../reports/accountant-files.ts';
import { catalogItems } from './catalog-export.ts';
import type { CatalogFiles, ExportedFile, ExportFormat, ExportUnits } from './catalog-files.ts';
import { orderLineTable, orderPaymentTable, orderTable } from './order-tables.ts';
import { customerTable } from './record-tables.ts';

const RECORDS = {
  orders: orderTable,
  'order-lines': orderLineTable,
  'order-payments': orderPaymentTable,
  customers: customerTable,
};

/** A range of days stands for the accountant's files of those days. */
export type ExportName = ExportFormat | keyof typeof RECORDS | Pick<DateRange, 'from' | 'to'>;
export type NamedExport = ExportedFile & { readonly fileName: string };

const isRecords = (name: string): name is keyof typeof RECORDS => Object.hasOwn(RECORDS, name);

/** Each export is read in one transaction, so its figures agree with each other. */
export async function namedExport(
  name: ExportName,
  store: Store,
  files: CatalogFiles,
  units?: ExportUnits,
): Promise<NamedExport> {
  if (typeof name === 'object') return accountsExport(new DateRange(name.from, name.to), store, files);
  if (isRecords(name)) {
    const [{ headers, rows }, day] = await store.read(
      async (books) => [await RECORDS[name](books), books.now.day] as const,
    );
    return { blob: files.writeTable(headers, rows), notes: [], fileName: `${name}-${day}.csv` };
  }
  const [items, day] = await store.read(async (books) => [await catalogItems(books), books.now.day] as const);
  return { ...files.write(name, items, units), fileName: `products-${name}-${day}.csv` };
}

async function accountsExport(range: DateRange, store: Store, files: CatalogFiles): Promise<NamedExport> {
  const tables = Object.entries(await store.read((books) => accountantFiles(books, range)));
  const written = tables.map(([name, { headers, rows }]) => [name, files.writeTable(headers, rows)]);
  return {
    blob: await files.zip(Object.fromEntries(written)),
    notes: [],
    fileName: `accounts-${range.from}-to-${range.to}.zip`,
  };
}
