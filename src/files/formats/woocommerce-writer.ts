import { LENGTH_UNITS, WEIGHT_UNITS, type ExportedItem, type ExportUnits } from '../../app/transfer/catalog-files.ts';
import { isWebAddress } from '../../app/transfer/web-pictures.ts';
import { barcodesIn } from '../../domain/catalog/barcode.ts';
import type { ProductData } from '../../domain/catalog/product-data.ts';
import { oneOf } from '../../domain/shared/checks.ts';
import { unmistakable } from '../cells/numbers.ts';
import { CENTIMETRES, inUnitsOf, KILOGRAMS } from '../cells/units.ts';
import { guardText } from '../table/spreadsheet-text.ts';
import type { Cells, FormatWriter } from './catalog-format.ts';
import { isOnSaleElsewhere, isPlainKind, LOST_ELSEWHERE, lossNotes, wholeStock, type Loss } from './export-losses.ts';
import { productPages, webPictures, type ProductPage } from './product-pages.ts';

const MOST_OPTIONS = 10;
/** The importer does not recognise its own export's header for a barcode, but it knows the field's name. */
const BARCODE = 'global_unique_id';
const GTIN = /^[\d-]+X?$/i;
/** There is no ID column: an id would point at some other product in the shop that imports the file. */
const headersWith = (measures: readonly string[]): string[] => [
  ...['Type', 'SKU', BARCODE, 'Name', 'Published', 'Is featured?', 'Visibility in catalog'],
  ...['Description', 'Date sale price starts', 'Date sale price ends', 'Tax status', 'Tax class', 'In stock?', 'Stock'],
  ...['Low stock amount', 'Backorders allowed?', ...measures],
  ...['Sale price', 'Regular price', 'Cost of goods', 'Categories', 'Tags', 'Images', 'Download limit', 'Parent'],
  ...['Download 1 name', 'Download 1 URL'],
];

const LOSSES: readonly Loss[] = [
  ...LOST_ELSEWHERE,
  ['Download files that have no web address are left out', ({ data }) => data.file && !isWebAddress(data.file)],
  ['Archived products are written as drafts', ({ data }) => data.status === 'archived'],
  ['A compare-at price becomes the regular price, and the price a sale price', ({ data }) => data.compareAtPrice],
  ['Costs are read only by a shop that has turned on “Cost of Goods Sold”', ({ data }) => data.cost],
  ['A SKU that starts with =, +, - or @ gains an apostrophe', ({ data }) => guardText(data.sku) !== data.sku],
];

type MeasureCells = (data: Partial<ProductData>) => Cells;

export const writeWooCommerce: FormatWriter = (items, units) => {
  const pages = productPages(items, MOST_OPTIONS);
  const measures = measuresIn(units);
  const optionCount = pages.reduce((most, page) => Math.max(most, page.optionNames.length), 0);
  const attributes = attributeCells(Array(optionCount).fill(''), []);
  const headers = [...headersWith(Object.keys(measures({}))), ...Object.keys(attributes)];
  const miscounted = new Set(pages.flatMap(countedOtherwise));
  const barcodes = acceptedBarcodes(items);
  const cellsOf = (item: ExportedItem): Cells => ({ ...measures(item.data), [BARCODE]: barcodes.get(item) });
  return {
    headers,
    rows: (function* () {
      for (const page of pages)
        for (const cells of pageRows(page, cellsOf)) yield headers.map((header) => cells[header]);
    })(),
    notes: lossNotes(items, [
      ...LOSSES,
      [
        'A barcode that has letters, or that an earlier item has, is left out',
        (item) => item.data.barcode && !barcodes.has(item),
      ],
      [
        'A page has one shared count, which every variant without its own draws on. Check their stock',
        (item) => miscounted.has(item),
      ],
    ]),
  };
};

/** The importer refuses a whole row whose barcode another product has, and mangles or refuses one with letters. */
function acceptedBarcodes(items: readonly ExportedItem[]): Map<ExportedItem, string> {
  const holders = new Map<string, ExportedItem>();
  for (const item of items) {
    const [barcode = ''] = barcodesIn(item.data.barcode);
    if (GTIN.test(barcode) && !holders.has(barcode)) holders.set(barcode, item);
  }
  return new Map(Array.from(holders, ([barcode, item]) => [item, barcode]));
}

function pageRows(page: ProductPage, cellsOf: (item: ExportedItem) => Cells): Cells[] {
  const { handle, items, optionNames, optionValues } = page;
  if (optionNames.length === 0) return [{ ...pageCells(page), ...itemCells(items[0], 'simple'), ...cellsOf(items[0]) }];

  const holder = stockHolder(page);
  const allValues = optionNames.map((_, at) => [...new Set(optionValues.map((values) => values[at]!))]);
  const parent = { ...pageCells(page), Type: 'variable', SKU: handle, ...(holder && stockCells(holder)) };
  const variations = items.map((item, at) => ({
    ...itemCells(item, 'variation'),
    ...cellsOf(item),
    ...attributeCells(
      optionNames,
      optionValues[at]!.map((value) => [value]),
    ),
    // An empty cell draws on the parent's count. The importer would read the word `parent` as 0.
    ...(item === holder && { Stock: '' }),
    // A variation has its parent's tax status, so an exempt one among taxed ones needs a tax class.
    ...(isExempt(item) && !items.every(isExempt) && { 'Tax status': 'taxable', 'Tax class': 'zero-rate' }),
    Images: list(webPictures([item]).slice(0, 1)),
    Parent: handle,
  }));
  // Read back, the first variation that shares the count is taken to hold it.
  if (holder) variations.unshift(...variations.splice(items.indexOf(holder), 1));
  return [{ ...parent, ...attributeCells(optionNames, allValues) }, ...variations];
}

/** A variable product has one count that its variations can share. */
function stockHolder({ items }: ProductPage): ExportedItem | undefined {
  const sharedSku = items.find(({ data }) => data.stockSku)?.data.stockSku;
  return items.find(({ data }) => data.sku === sharedSku);
}

function countedOtherwise(page: ProductPage): ExportedItem[] {
  const sharedSku = stockHolder(page)?.data.sku;
  return page.items.filter(({ data, stock }) => stock === null && data.stockSku !== sharedSku);
}

const isExempt = ({ data }: ExportedItem): boolean => Number(data.taxRate) === 0;

function pageCells({ title, items }: ProductPage): Cells {
  const { data } = items[0];
  return {
    Name: shownText(title),
    Published: items.some(isOnSaleElsewhere) ? 1 : -1,
    'Is featured?': data.featured ? 1 : 0,
    'Visibility in catalog': items.every((item) => item.data.hidden) ? 'hidden' : 'visible',
    Description: shownText(data.description?.replaceAll('\\n', '\\\\n').replaceAll('\n', '\\n') ?? ''),
    'Tax status': items.every(isExempt) ? 'none' : 'taxable',
    'In stock?': 1,
    Categories: list(data.category ? [data.category.replaceAll('>', '&gt;')] : []),
    Tags: list(data.tags ?? []),
    Images: list(webPictures(items)),
  };
}

function itemCells(item: ExportedItem, type: 'simple' | 'variation'): Cells {
  const { data } = item;
  const hasWebFile = isWebAddress(data.file);
  return {
    Type: [type, data.type === 'digital' && 'downloadable', !item.ships && 'virtual'].filter(Boolean).join(', '),
    SKU: data.sku,
    Name: shownText(data.name),
    // A variation is never a draft there: it is either enabled or private.
    Published: isOnSaleElsewhere(item) ? 1 : type === 'simple' ? -1 : 0,
    // The importer refuses a row that leaves this empty, even a variation's.
    'Visibility in catalog': data.hidden ? 'hidden' : 'visible',
    'Tax status': isExempt(item) ? 'none' : 'taxable',
    'Cost of goods': unmistakable(data.cost),
    'Download limit': data.maxDownloads,
    'Download 1 name': hasWebFile ? data.fileName : '',
    'Download 1 URL': hasWebFile ? data.file : '',
    ...priceCells(item),
    ...stockCells(item),
  };
}

function measuresIn({ weight = 'kg', length = 'cm' }: ExportUnits = {}): MeasureCells {
  const weightSize = KILOGRAMS.get(oneOf('weight', weight, WEIGHT_UNITS))!;
  const lengthSize = CENTIMETRES.get(oneOf('length', length, LENGTH_UNITS))!;
  const cell = (measure: string | undefined, size: string): Cells[string] =>
    unmistakable(measure && inUnitsOf(measure, size));
  return (data) => ({
    [`Weight (${weight})`]: cell(data.weightKg, weightSize),
    [`Length (${length})`]: cell(data.lengthCm, lengthSize),
    [`Width (${length})`]: cell(data.widthCm, lengthSize),
    [`Height (${length})`]: cell(data.heightCm, lengthSize),
  });
}

/** The importer keeps an apostrophe that guards a formula. An entity guards it too, and WordPress shows its character. */
function shownText(text: string): string {
  return text.replace(/^(?='*[=+\-@])./, (first) => `&#${first.charCodeAt(0)};`);
}

function priceCells(item: ExportedItem): Cells {
  const { price, salePrice, saleStarts, saleEnds, compareAtPrice } = item.data;
  if (!isPlainKind(item)) return { 'Regular price': unmistakable(item.priceNow) };
  if (salePrice === undefined && Number(compareAtPrice) > Number(price)) {
    return { 'Regular price': unmistakable(compareAtPrice), 'Sale price': unmistakable(price) };
  }
  return {
    'Regular price': unmistakable(price),
    'Sale price': unmistakable(salePrice),
    'Date sale price starts': saleStarts?.replace('T', ' '),
    'Date sale price ends': saleEnds?.replace('T', ' '),
  };
}

function stockCells(item: ExportedItem): Cells {
  const [data, stock] = [item.data, wholeStock(item)];
  const allowsBackorders = data.stockPolicy === 'backorder';
  const isSoldOut = stock !== null && stock <= 0;
  return {
    'In stock?': !isSoldOut ? 1 : allowsBackorders ? 'backorder' : 0,
    Stock: stock,
    'Low stock amount': data.lowStockAt,
    'Backorders allowed?': allowsBackorders ? 1 : 0,
  };
}

/** WooCommerce keeps an attribute's values with bars between them, so a bar inside one is written full-width. */
function attributeCells(names: readonly string[], values: readonly (readonly string[])[]): Cells {
  return Object.fromEntries(
    names.flatMap((name, at) => [
      [`Attribute ${at + 1} name`, name],
      [`Attribute ${at + 1} value(s)`, list(values[at] ?? []).replaceAll('|', '｜')],
      [`Attribute ${at + 1} visible`, 1],
      [`Attribute ${at + 1} global`, 0],
    ]),
  );
}

function list(entries: readonly string[]): string {
  return entries.map((entry) => shownText(entry).replaceAll(',', '\\,')).join(', ');
}
