import { zipSync } from 'fflate';
import type { CatalogFiles, ExportFormat } from '../app/transfer/catalog-files.ts';
import { readCustomers } from './customer-list.ts';
import type { FormatWriter, KnownFormat } from './formats/catalog-format.ts';
import { ebayFormat } from './formats/ebay-reader.ts';
import { etsyFormat } from './formats/etsy-reader.ts';
import { guessableHeaders } from './formats/guess-columns.ts';
import { lightspeedFormat } from './formats/lightspeed-reader.ts';
import { lightspeedXFormat } from './formats/lightspeed-x-reader.ts';
import { loyverseFormat } from './formats/loyverse-reader.ts';
import { NO_SHOP_COLUMNS } from './formats/shop-columns.ts';
import { shopifyFormat } from './formats/shopify-reader.ts';
import { writeShopify } from './formats/shopify-writer.ts';
import { squareFormat } from './formats/square-reader.ts';
import { squarespaceFormat } from './formats/squarespace-reader.ts';
import { withStockAtExport } from './formats/stock-at-export.ts';
import { writeVitrine } from './formats/vitrine-writer.ts';
import { wixFormat } from './formats/wix-reader.ts';
import { wooCommerceFormat } from './formats/woocommerce-reader.ts';
import { writeWooCommerce } from './formats/woocommerce-writer.ts';
import { OpenedCatalog, type RoundTrip } from './opened-catalog.ts';
import { withHeader } from './table/headed-table.ts';
import { withOneLineEnd } from './table/read-csv.ts';
import { readTable } from './table/read-table.ts';
import type { HeaderScore } from './table/table.ts';
import { writeCsv, written } from './table/write-csv.ts';

/** The registry of formats. A file that none of these recognises is read by matching its columns to Vitrine's. */
const KNOWN_FORMATS: readonly KnownFormat[] = [
  shopifyFormat,
  wooCommerceFormat,
  squareFormat,
  loyverseFormat,
  etsyFormat,
  wixFormat,
  squarespaceFormat,
  lightspeedFormat,
  lightspeedXFormat,
  ebayFormat,
];
const WRITERS: Record<ExportFormat, FormatWriter> = {
  vitrine: writeVitrine,
  shopify: writeShopify,
  woocommerce: writeWooCommerce,
};

const headerScore: HeaderScore = (cells) =>
  Math.max(guessableHeaders(cells), ...KNOWN_FORMATS.map((format) => format.knownHeaders(cells)));

const roundTrip: RoundTrip = (format) => {
  const write = WRITERS[format.toLowerCase() as ExportFormat] as FormatWriter | undefined;
  if (!write) return undefined;
  return (items) => {
    const { headers, rows: body } = write(items);
    const rows = [headers, ...body].map((cells, at) => ({
      number: at + 1,
      cells: cells.map((cell) => withOneLineEnd(written(cell))),
    }));
    const table = { rows, isDelimited: true, isHeaderless: false, warnings: [] };
    return new OpenedCatalog(table, KNOWN_FORMATS, roundTrip, NO_SHOP_COLUMNS).read({ format }).items;
  };
};

export const spreadsheetFiles: CatalogFiles = {
  async open(file, shopColumns = NO_SHOP_COLUMNS) {
    const table = await readTable(file, headerScore);
    return new OpenedCatalog(withHeader(table, headerScore), KNOWN_FORMATS, roundTrip, shopColumns);
  },

  write(format, items, units) {
    const { headers, rows, notes } = withStockAtExport(WRITERS[format](items, units));
    return { blob: writeCsv(headers, rows), notes };
  },

  async zip(files) {
    const entries = await Promise.all(
      Object.entries(files).map(async ([name, blob]) => [name, new Uint8Array(await blob.arrayBuffer())] as const),
    );
    return new Blob([zipSync(Object.fromEntries(entries))], { type: 'application/zip' });
  },

  readCustomers,
  writeTable: writeCsv,
};
