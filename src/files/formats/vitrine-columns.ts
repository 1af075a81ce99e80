import type { CsvCell } from '../../app/transfer/catalog-files.ts';
import type { BillingCycleName, ProductData, ProductStatus, StockPolicy } from '../../domain/catalog/product-data.ts';
import type { Column } from '../cells/column.ts';
import { unmistakable } from '../cells/numbers.ts';
import type { Sheet } from '../cells/sheet.ts';
import { CENTIMETRES, KILOGRAMS, MEGABYTES, PERCENT } from '../cells/units.ts';
import { keyOf, NO, Vocabulary, YES } from '../cells/words.ts';
import type { Row } from '../table/table.ts';
import * as codecs from './codecs.ts';
import { unitOf } from './prices-and-counts.ts';
import { KIND_FIELD } from './shop-columns.ts';

export interface VitrineColumn {
  readonly id: string;
  readonly label: string;
  /** Absent for `stock`, which is not part of a product. */
  readonly key?: keyof ProductData;
  reader(column: Column, sheet: Sheet): (row: Row) => unknown;
  write(data: ProductData, stock: number | null): CsvCell;
}

export const KINDS = new Vocabulary([
  ['physical', 'physical, simple, goods'],
  ['digital', 'digital, download, downloadable'],
  ['service', 'service, virtual, ticket'],
  ['subscription', 'subscription'],
  ['bundle', 'bundle, kit'],
]);
export const STATUSES = new Vocabulary<ProductStatus>([
  ['active', `active, published, live, enabled, aktiv, actif, activo, ${YES}`],
  ['draft', `draft, inactive, disabled, entwurf, inaktiv, brouillon, borrador, ${NO}`],
  ['archived', 'archived, discontinued, archiviert, archivé, archivado'],
]);
const CYCLES = new Vocabulary<BillingCycleName>([
  ['monthly', 'monthly, month'],
  ['quarterly', 'quarterly, quarter'],
  ['annual', 'annual, annually, yearly, year'],
]);
const POLICIES = new Vocabulary<StockPolicy>([
  ['tracked', 'tracked'],
  ['backorder', 'backorder'],
  ['untracked', 'untracked'],
]);

/** A kind that Vitrine does not ship passes through, for the shop to accept or refuse. */
const kind = codecs.codec(
  (column, row) => KINDS.meaningOf(column.text(row)) ?? (column.line(row) || undefined),
  String,
);

const unit = codecs.codec((column, row) => unitOf(column.text(row)), String);

const stockCell = (stock: number | null): CsvCell =>
  stock === null || Number.isInteger(stock) ? stock : unmistakable(String(stock));

function column<Key extends keyof ProductData>(
  id: string,
  label: string,
  key: Key,
  { reader, write }: codecs.Codec<NonNullable<ProductData[Key]>>,
): VitrineColumn {
  return { id, label, key, reader, write: (data) => (data[key] === undefined ? '' : write(data[key]!)) };
}

/** Vitrine's own format, in the order that it is written. Any other sheet is read by matching its columns to these. */
export const VITRINE_COLUMNS: readonly VitrineColumn[] = [
  column('sku', 'SKU', 'sku', codecs.sku),
  column('name', 'Name', 'name', codecs.line),
  column('type', 'Kind of product', 'type', kind),
  column('price', 'Price', 'price', codecs.amount),
  column('category', 'Category', 'category', codecs.line),
  { id: 'stock', label: 'Stock', reader: codecs.whole.reader, write: (_data, stock) => stockCell(stock) },
  column('weight_kg', 'Weight', 'weightKg', codecs.measure(KILOGRAMS)),
  column('length_cm', 'Length', 'lengthCm', codecs.measure(CENTIMETRES)),
  column('width_cm', 'Width', 'widthCm', codecs.measure(CENTIMETRES)),
  column('height_cm', 'Height', 'heightCm', codecs.measure(CENTIMETRES)),
  column('file_size_mb', 'Download size', 'fileSizeMb', codecs.measure(MEGABYTES)),
  column('max_downloads', 'Download limit', 'maxDownloads', codecs.whole),
  column('billing_cycle', 'Billing cycle', 'billingCycle', codecs.word(CYCLES)),
  column('trial_days', 'Trial days', 'trialDays', codecs.whole),
  column('bundle_items', 'Bundle parts', 'bundleItems', codecs.bundleItems),
  column('bundle_discount', 'Bundle discount', 'bundleDiscount', codecs.measure(PERCENT)),
  column('status', 'Status', 'status', codecs.word(STATUSES)),
  column('description', 'Description', 'description', codecs.description),
  column('tags', 'Tags', 'tags', codecs.tags),
  column('barcode', 'Barcode', 'barcode', codecs.code),
  column('images', 'Pictures', 'images', codecs.images),
  column('hidden', 'Hidden', 'hidden', codecs.flag),
  column('featured', 'Featured', 'featured', codecs.flag),
  column('rating', 'Own rating', 'rating', codecs.whole),
  column('compare_at_price', 'Compare-at price', 'compareAtPrice', codecs.amount),
  column('sale_price', 'Sale price', 'salePrice', codecs.amount),
  column('sale_starts', 'Sale starts', 'saleStarts', codecs.date('00:00:00')),
  column('sale_ends', 'Sale ends', 'saleEnds', codecs.date('23:59:59')),
  column('tax_rate', 'Tax rate', 'taxRate', codecs.measure(PERCENT)),
  column('stock_policy', 'Stock policy', 'stockPolicy', codecs.word(POLICIES)),
  column('stock_sku', 'Shares stock with', 'stockSku', codecs.sku),
  column('low_stock_at', 'Low stock level', 'lowStockAt', codecs.whole),
  column('group', 'Variant group', 'group', codecs.line),
  column('group_name', 'Variant group name', 'groupName', codecs.line),
  column('options', 'Variant options list', 'options', codecs.options),
  column('file', 'Download file', 'file', codecs.address),
  column('file_name', 'Download file name', 'fileName', codecs.line),
  column('extra', 'Extra fields', 'extra', codecs.extra),
  column('cost', 'Cost', 'cost', codecs.amount),
  column('sold_by', 'Sold by (piece, kg)', 'soldBy', unit),
  column('open_price', 'Open price', 'openPrice', codecs.flag),
  column('modifiers', 'Modifier sets', 'modifiers', codecs.names),
  column('one_off', 'One of a kind', 'oneOff', codecs.flag),
];

const IDS_BY_KEY = new Map(VITRINE_COLUMNS.map(({ id }) => [keyOf(id), id]));

/** The id of the column that Vitrine itself calls by this name. */
export function vitrineColumnId(header: string): string | undefined {
  return header.startsWith(KIND_FIELD) ? undefined : IDS_BY_KEY.get(keyOf(header));
}
