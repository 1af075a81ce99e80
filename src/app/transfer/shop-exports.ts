import type { Store } from '../ports/store.ts';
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

export type ExportName = ExportFormat | keyof typeof RECORDS;
export type NamedExport = ExportedFile & { readonly fileName: string };

const isRecords = (name: ExportName): name is keyof typeof RECORDS => Object.hasOwn(RECORDS, name);

/** Each export is read in one transaction, so its figures agree with each other. */
export async function namedExport(
  name: ExportName,
  store: Store,
  files: CatalogFiles,
  units?: ExportUnits,
): Promise<NamedExport> {
  if (isRecords(name)) {
    const [{ headers, rows }, day] = await store.read(
      async (books) => [await RECORDS[name](books), books.now.day] as const,
    );
    return { blob: files.writeTable(headers, rows), notes: [], fileName: `${name}-${day}.csv` };
  }
  const [items, day] = await store.read(async (books) => [await catalogItems(books), books.now.day] as const);
  return { ...files.write(name, items, units), fileName: `products-${name}-${day}.csv` };
}
