import type { ProductData } from '../../domain/catalog/product-data.ts';
import type { ProductKinds } from '../../domain/catalog/product-kinds.ts';
import { Currency } from '../../domain/money/currency.ts';
import type { Books, Store } from '../ports/store.ts';
import type { CatalogFiles, ExportedFile, ExportedItem, ExportFormat } from './catalog-files.ts';
import { orderLineTable, orderPaymentTable, orderTable } from './order-tables.ts';
import { customerTable } from './record-tables.ts';
import { withWebAddresses } from './web-pictures.ts';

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
export async function exportFile(
  name: ExportName,
  store: Store,
  kinds: ProductKinds,
  files: CatalogFiles,
): Promise<NamedExport> {
  if (isRecords(name)) {
    const [{ headers, rows }, day] = await store.read(
      async (books) => [await RECORDS[name](books), books.now.day] as const,
    );
    return { blob: files.writeTable(headers, rows), notes: [], fileName: `${name}-${day}.csv` };
  }
  const [items, day] = await store.read(async (books) => [await catalogItems(books, kinds), books.now.day] as const);
  return { ...files.write(name, items), fileName: `products-${name}-${day}.csv` };
}

async function catalogItems(books: Books, kinds: ProductKinds): Promise<ExportedItem[]> {
  const products = new Map((await books.products.allData()).map((data) => [data.sku, data]));
  const balances = await books.stock.balances();
  const build = kinds.builder((sku) => products.get(sku), books.productContext);

  return Array.from(products.values(), (data) => {
    const product = build(data.sku)!;
    const hasOwnCount = product.stockDemands.some(({ sku }) => sku === data.sku);
    return {
      data: withFullPrices(withWebAddresses(data), Currency.of(books.settings.currency)),
      stock: hasOwnCount ? (balances.get(data.sku)?.onHand ?? 0) : null,
      priceNow: product.finalPrice(1).toJSON().amount,
      ships: product.requiresShipping,
    };
  });
}

/** `16.5` is written `16.50`. Nothing is rounded away. */
function withFullPrices(data: ProductData, { decimals }: Currency): ProductData {
  const inFull = (amount?: string): string | undefined => {
    const [whole, fraction = ''] = amount?.split('.') ?? [];
    return whole && decimals > 0 ? `${whole}.${fraction.padEnd(decimals, '0')}` : amount;
  };
  const { price, salePrice, compareAtPrice } = data;
  return { ...data, price: inFull(price), salePrice: inFull(salePrice), compareAtPrice: inFull(compareAtPrice) };
}
