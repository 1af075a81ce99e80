import type { CsvCell } from '../../app/transfer/catalog-files.ts';
import type { BillingCycleName, ProductData, ProductStatus, StockPolicy } from '../../domain/catalog/product-data.ts';
import type { Column } from '../cells/column.ts';
import { cleanDescription } from '../cells/description.ts';
import { escapeEntry, orNothing, readList, splitEscaped, unescapeEntry } from '../cells/lists.ts';
import { unmistakable } from '../cells/numbers.ts';
import type { Sheet } from '../cells/sheet.ts';
import { CENTIMETRES, KILOGRAMS, MEGABYTES, PERCENT, unitName, type Units } from '../cells/units.ts';
import { keyOf, NO, Vocabulary, YES } from '../cells/words.ts';
import type { Row } from '../table/table.ts';
import { splitUnit } from './header-names.ts';
import { optionsFrom, usableAddresses } from './shared-fields.ts';

/** How one sort of value is read from a column, and written to one. */
interface Codec<Value> {
  reader(column: Column, sheet: Sheet): (row: Row) => Value | undefined;
  write(value: Value): CsvCell;
}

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
  ['digital', 'digital, download, downloadable, virtual'],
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

function codec<Value>(
  read: (column: Column, row: Row, sheet: Sheet) => Value | undefined,
  write: (value: Value) => CsvCell,
): Codec<Value> {
  return { reader: (column, sheet) => (row) => read(column, row, sheet), write };
}

const line = codec((column, row) => column.line(row) || undefined, String);
const code = codec<string>(
  (column, row) => column.code(row) || undefined,
  (text) => ({ code: text }),
);
const sku = codec((column, row) => column.code(row).toUpperCase() || undefined, code.write);
const amount = codec<string>((column, row) => column.amount(row), unmistakable);
const whole = codec((column, row) => column.whole(row), Number);
const flag = codec<boolean>(
  (column, row) => column.flag(row) || undefined,
  (isSet) => (isSet ? 'yes' : ''),
);
const description = codec((column, row) => cleanDescription(column.text(row)), String);
const address = codec((column, row, sheet) => usableAddresses(sheet, row, [column.text(row)])?.[0], String);
const word = <Word extends string>(words: Vocabulary<Word>): Codec<Word> =>
  codec<Word>((column, row) => column.word(row, words), String);
const date = (bareTime: '00:00:00' | '23:59:59'): Codec<string> =>
  codec((column, row) => column.date(row, bareTime), String);

/** A kind that Vitrine does not ship passes through, for the shop to accept or refuse. */
const kind = codec((column, row) => KINDS.meaningOf(column.text(row)) ?? (column.line(row) || undefined), String);

/** The unit may be in the header, as `Weight (lb)` or `weight_g`. */
function measure(units: Units): Codec<string> {
  return {
    reader(column) {
      const lastWord = unitName(column.header.split(/[ _-]/).at(-1)!);
      const unit = splitUnit(column.header).unit ?? (units.has(lastWord) ? lastWord : undefined);
      return (row) => column.measure(row, units, unit);
    },
    write: unmistakable,
  };
}

const tags = codec<string[]>(
  (column, row) => orNothing(readList(column.line(row), ';,')),
  (list) => list.map((tag) => escapeEntry(tag, ';,')).join('; '),
);

/** An address may hold a comma, so one separates only where a new address follows it. */
const images = codec<string[]>(
  (column, row, sheet) =>
    usableAddresses(sheet, row, readList(column.text(row).replace(/[,|\s] ?(?=https?:\/\/)/g, ';'), ';')),
  (list) => list.map((image) => escapeEntry(image, ';')).join('; '),
);

/** `Colour: Moss; Size: M` */
const options = codec<Record<string, string>>(
  (column, row) =>
    optionsFrom(
      splitEscaped(column.line(row), ';')
        .filter(Boolean)
        .map((pair) => {
          const [name = '', ...value] = splitEscaped(pair, ':').map(unescapeEntry);
          return name && value.length > 0
            ? [name, value.join(':')]
            : column.refuse(row, 'is not like “Colour: Moss; Size: M”');
        }),
    ),
  (chosen) =>
    Object.entries(chosen)
      .map((pair) => pair.map((text) => escapeEntry(text, ';:')).join(': '))
      .join('; '),
);

/** `MUG-001*2; TEA-004` */
const bundleItems = codec<NonNullable<ProductData['bundleItems']>>(
  (column, row) =>
    orNothing(
      readList(column.line(row), ';').map((entry) => {
        const star = entry.lastIndexOf('*');
        const [part, quantity] = star < 0 ? [entry, '1'] : [entry.slice(0, star), entry.slice(star + 1)];
        if (!/^ *[1-9]\d{0,8}$/.test(quantity)) column.refuse(row, 'is not like “MUG-001*2; TEA-004*1”');
        return { sku: part.trim().toUpperCase(), quantity: Number(quantity) };
      }),
    ),
  (parts) => parts.map((part) => `${escapeEntry(part.sku, ';')}*${part.quantity}`).join('; '),
);

const extra = codec<NonNullable<ProductData['extra']>>((column, row) => {
  if (!column.text(row)) return undefined;
  return parseFlatObject(column.text(row)) ?? column.refuse(row, 'is not a JSON object of texts, numbers and booleans');
}, JSON.stringify);

function parseFlatObject(json: string): ProductData['extra'] {
  try {
    const isFlat = json.startsWith('{') && Object.values(JSON.parse(json)).every((value) => typeof value !== 'object');
    return isFlat ? JSON.parse(json) : undefined;
  } catch {
    return undefined;
  }
}

function column<Key extends keyof ProductData>(
  id: string,
  label: string,
  key: Key,
  { reader, write }: Codec<NonNullable<ProductData[Key]>>,
): VitrineColumn {
  return { id, label, key, reader, write: (data) => (data[key] === undefined ? '' : write(data[key]!)) };
}

/** Vitrine's own format, in the order that it is written. Any other sheet is read by matching its columns to these. */
export const VITRINE_COLUMNS: readonly VitrineColumn[] = [
  column('sku', 'SKU', 'sku', sku),
  column('name', 'Name', 'name', line),
  column('type', 'Kind of product', 'type', kind),
  column('price', 'Price', 'price', amount),
  column('category', 'Category', 'category', line),
  { id: 'stock', label: 'Stock', reader: whole.reader, write: (_data, stock) => stock },
  column('weight_kg', 'Weight', 'weightKg', measure(KILOGRAMS)),
  column('length_cm', 'Length', 'lengthCm', measure(CENTIMETRES)),
  column('width_cm', 'Width', 'widthCm', measure(CENTIMETRES)),
  column('height_cm', 'Height', 'heightCm', measure(CENTIMETRES)),
  column('file_size_mb', 'Download size', 'fileSizeMb', measure(MEGABYTES)),
  column('max_downloads', 'Download limit', 'maxDownloads', whole),
  column('billing_cycle', 'Billing cycle', 'billingCycle', word(CYCLES)),
  column('trial_days', 'Trial days', 'trialDays', whole),
  column('bundle_items', 'Bundle parts', 'bundleItems', bundleItems),
  column('bundle_discount', 'Bundle discount', 'bundleDiscount', measure(PERCENT)),
  column('status', 'Status', 'status', word(STATUSES)),
  column('description', 'Description', 'description', description),
  column('tags', 'Tags', 'tags', tags),
  column('barcode', 'Barcode', 'barcode', code),
  column('images', 'Pictures', 'images', images),
  column('hidden', 'Hidden', 'hidden', flag),
  column('featured', 'Featured', 'featured', flag),
  column('rating', 'Own rating', 'rating', whole),
  column('compare_at_price', 'Compare-at price', 'compareAtPrice', amount),
  column('sale_price', 'Sale price', 'salePrice', amount),
  column('sale_starts', 'Sale starts', 'saleStarts', date('00:00:00')),
  column('sale_ends', 'Sale ends', 'saleEnds', date('23:59:59')),
  column('tax_rate', 'Tax rate', 'taxRate', measure(PERCENT)),
  column('stock_policy', 'Stock policy', 'stockPolicy', word(POLICIES)),
  column('stock_sku', 'Shares stock with', 'stockSku', sku),
  column('low_stock_at', 'Low stock level', 'lowStockAt', whole),
  column('group', 'Variant group', 'group', line),
  column('group_name', 'Variant group name', 'groupName', line),
  column('options', 'Variant options list', 'options', options),
  column('file', 'Download file', 'file', address),
  column('file_name', 'Download file name', 'fileName', line),
  column('extra', 'Extra fields', 'extra', extra),
];

const IDS_BY_KEY = new Map(VITRINE_COLUMNS.map(({ id }) => [keyOf(id), id]));

/** The id of the column that Vitrine itself calls by this name. */
export function vitrineColumnId(header: string): string | undefined {
  return IDS_BY_KEY.get(keyOf(header));
}
