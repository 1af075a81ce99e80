import type { ExportedItem } from '../../app/transfer/catalog-files.ts';
import { isWebAddress } from '../../app/transfer/web-pictures.ts';
import { unmistakable } from '../cells/numbers.ts';
import type { Cells, FormatWriter } from './catalog-format.ts';
import { isOnSaleElsewhere, isPlainKind, LOST_ELSEWHERE, lossNotes, type Loss } from './export-losses.ts';
import { productPages, webPictures, type ProductPage } from './product-pages.ts';

const MOST_OPTIONS = 10;
/** There is no ID column: an id would point at some other product in the shop that imports the file. */
const HEADERS = [
  ...['Type', 'SKU', 'GTIN, UPC, EAN, or ISBN', 'Name', 'Published', 'Is featured?', 'Visibility in catalog'],
  ...['Description', 'Date sale price starts', 'Date sale price ends', 'Tax status', 'In stock?', 'Stock'],
  ...['Low stock amount', 'Backorders allowed?', 'Weight (kg)', 'Length (cm)', 'Width (cm)', 'Height (cm)'],
  ...['Sale price', 'Regular price', 'Categories', 'Tags', 'Images', 'Download limit', 'Parent'],
  ...['Download 1 name', 'Download 1 URL'],
];

const LOSSES: readonly Loss[] = [
  ...LOST_ELSEWHERE,
  ['Download files that have no web address are left out', ({ data }) => data.file && !isWebAddress(data.file)],
  ['Archived products are written as drafts', ({ data }) => data.status === 'archived'],
  ['A compare-at price becomes the regular price, and the price a sale price', ({ data }) => data.compareAtPrice],
];

export const writeWooCommerce: FormatWriter = (items) => {
  const pages = productPages(items, MOST_OPTIONS);
  const optionCount = pages.reduce((most, page) => Math.max(most, page.optionNames.length), 0);
  const headers = [...HEADERS, ...Object.keys(attributeCells(Array(optionCount).fill(''), []))];
  return {
    headers,
    rows: (function* () {
      for (const page of pages) for (const cells of pageRows(page)) yield headers.map((header) => cells[header]);
    })(),
    notes: lossNotes(items, LOSSES),
  };
};

function pageRows(page: ProductPage): Cells[] {
  const { handle, items, optionNames, optionValues } = page;
  if (optionNames.length === 0) return [Object.assign(pageCells(page), itemCells(items[0], 'simple'))];

  // A variable product has one count that its variations can share.
  const sharedSku = items.find(({ data }) => data.stockSku)?.data.stockSku;
  const holder = items.find(({ data }) => data.sku === sharedSku);
  const allValues = optionNames.map((_, at) => [...new Set(optionValues.map((values) => values[at]!))]);
  const parent = { ...pageCells(page), Type: 'variable', SKU: handle, ...(holder && stockCells(holder)) };
  const variations = items.map((item, at) => ({
    ...itemCells(item, 'variation'),
    ...attributeCells(
      optionNames,
      optionValues[at]!.map((value) => [value]),
    ),
    ...(holder && (item === holder || item.data.stockSku === sharedSku) && { Stock: 'parent' }),
    Images: list(webPictures([item]).slice(0, 1)),
    Parent: handle,
  }));
  return [{ ...parent, ...attributeCells(optionNames, allValues) }, ...variations];
}

function pageCells({ title, items }: ProductPage): Cells {
  const { data } = items[0];
  return {
    Name: title,
    Published: items.some(isOnSaleElsewhere) ? 1 : -1,
    'Is featured?': data.featured ? 1 : 0,
    'Visibility in catalog': items.every((item) => item.data.hidden) ? 'hidden' : 'visible',
    Description: data.description?.replaceAll('\\n', '\\\\n').replaceAll('\n', '\\n'),
    'Tax status': items.every((item) => Number(item.data.taxRate) === 0) ? 'none' : 'taxable',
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
    'GTIN, UPC, EAN, or ISBN': data.barcode,
    Name: data.name,
    // A variation is never a draft there: it is either enabled or private.
    Published: isOnSaleElsewhere(item) ? 1 : type === 'simple' ? -1 : 0,
    'Tax status': Number(data.taxRate) === 0 ? 'none' : 'taxable',
    'Weight (kg)': unmistakable(data.weightKg),
    'Length (cm)': unmistakable(data.lengthCm),
    'Width (cm)': unmistakable(data.widthCm),
    'Height (cm)': unmistakable(data.heightCm),
    'Download limit': data.maxDownloads,
    'Download 1 name': hasWebFile ? data.fileName : '',
    'Download 1 URL': hasWebFile ? data.file : '',
    ...priceCells(item),
    ...stockCells(item),
  };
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

function stockCells({ data, stock }: ExportedItem): Cells {
  const allowsBackorders = data.stockPolicy === 'backorder';
  const isSoldOut = stock !== null && stock <= 0;
  return {
    'In stock?': !isSoldOut ? 1 : allowsBackorders ? 'backorder' : 0,
    Stock: stock,
    'Low stock amount': data.lowStockAt,
    'Backorders allowed?': allowsBackorders ? 1 : 0,
  };
}

function attributeCells(names: readonly string[], values: readonly (readonly string[])[]): Cells {
  return Object.fromEntries(
    names.flatMap((name, at) => [
      [`Attribute ${at + 1} name`, name],
      [`Attribute ${at + 1} value(s)`, list(values[at] ?? [])],
      [`Attribute ${at + 1} visible`, 1],
      [`Attribute ${at + 1} global`, 0],
    ]),
  );
}

function list(entries: readonly string[]): string {
  return entries.map((entry) => entry.replaceAll(',', '\\,')).join(', ');
}
