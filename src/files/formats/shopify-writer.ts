import { Decimal } from 'decimal.js';
import type { ExportedItem } from '../../app/transfer/catalog-files.ts';
import { barcodesIn } from '../../domain/catalog/barcode.ts';
import { asHtml } from '../cells/description.ts';
import { unmistakable } from '../cells/numbers.ts';
import type { Cells, FormatWriter } from './catalog-format.ts';
import { isOnSaleElsewhere, isPlainKind, LOST_ELSEWHERE, lossNotes, wholeStock, type Loss } from './export-losses.ts';
import { productPages, webPictures, type ProductPage } from './product-pages.ts';

const MOST_OPTIONS = 3;
/** The older headers, which Shopify's importer and most other tools accept. */
const HEADERS = [
  ...['Handle', 'Title', 'Body (HTML)', 'Type', 'Tags', 'Published'],
  ...[1, 2, 3].flatMap((number) => [`Option${number} Name`, `Option${number} Value`]),
  ...['Variant SKU', 'Variant Grams', 'Variant Inventory Tracker', 'Variant Inventory Qty', 'Variant Inventory Policy'],
  ...['Variant Fulfillment Service', 'Variant Price', 'Variant Compare At Price', 'Variant Requires Shipping'],
  ...[
    'Variant Taxable',
    'Variant Barcode',
    'Image Src',
    'Image Position',
    'Variant Image',
    'Variant Weight Unit',
    'Cost per item',
    'Status',
  ],
];

const LOSSES: readonly Loss[] = [
  ...LOST_ELSEWHERE,
  ['Sales are written as today’s price, without their dates', ({ data }) => data.salePrice],
  [
    'Downloads are written as products that need no shipping, without their files',
    ({ data }) => data.type === 'digital',
  ],
  ['Dimensions are left out', ({ data }) => data.lengthCm],
  ['Variants that share another’s stock are written as untracked', ({ data }) => data.stockSku],
  ['Featured marks and low-stock levels are left out', ({ data }) => data.featured || data.lowStockAt],
];

export const writeShopify: FormatWriter = (items) => ({
  headers: HEADERS,
  rows: (function* () {
    // A status belongs to the whole page there, so a draft variant gets a page of its own.
    for (const page of productPages(items, MOST_OPTIONS, statusOf)) {
      for (const cells of pageRows(page)) yield HEADERS.map((header) => cells[header]);
    }
  })(),
  notes: lossNotes(items, LOSSES),
});

/** A row for each variant, and more if the page has more pictures than variants. */
function pageRows(page: ProductPage): Cells[] {
  const pictures = webPictures(page.items);
  return Array.from({ length: Math.max(page.items.length, pictures.length) }, (_, at) => ({
    Handle: page.handle,
    ...(at === 0 && pageCells(page)),
    ...(at < page.items.length && variantCells(page, at)),
    ...(at < pictures.length && { 'Image Src': pictures[at], 'Image Position': at + 1 }),
  }));
}

function pageCells({ title, items: [first], optionNames }: ProductPage): Cells {
  return {
    Title: title,
    'Body (HTML)': asHtml(first.data.description),
    Type: first.data.category,
    Tags: first.data.tags?.map((tag) => tag.replaceAll(',', '')).join(', '),
    Published: trueOrFalse(isOnSaleElsewhere(first) && !first.data.hidden),
    Status: statusOf(first),
    ...optionCells('Name', optionNames, 'Title'),
  };
}

function variantCells(page: ProductPage, at: number): Cells {
  const item = page.items[at]!;
  const { data, priceNow } = item;
  const stock = data.stockSku ? null : wholeStock(item);
  const isReduced = isPlainKind(item) && Number(priceNow) < Number(data.price);
  return {
    ...optionCells('Value', page.optionValues[at]!, 'Default Title'),
    'Variant SKU': { code: data.sku },
    'Variant Grams': new Decimal(data.weightKg ?? 0).times(1000).round().toNumber(),
    'Variant Inventory Tracker': stock === null ? '' : 'shopify',
    'Variant Inventory Qty': stock,
    'Variant Inventory Policy': data.stockPolicy === 'backorder' ? 'continue' : 'deny',
    'Variant Fulfillment Service': 'manual',
    'Variant Price': unmistakable(priceNow),
    'Variant Compare At Price': unmistakable(isReduced ? data.price : data.compareAtPrice),
    'Variant Requires Shipping': trueOrFalse(item.ships),
    'Variant Taxable': trueOrFalse(Number(data.taxRate) !== 0),
    'Variant Barcode': { code: barcodesIn(data.barcode)[0] ?? '' },
    'Variant Image': page.items.length > 1 ? webPictures([item])[0] : '',
    'Variant Weight Unit': 'kg',
    'Cost per item': unmistakable(data.cost),
  };
}

/** Shopify wants a first option even on a product without variants. */
function optionCells(part: string, texts: readonly string[], placeholder: string): Cells {
  return Object.fromEntries(
    (texts.length > 0 ? texts : [placeholder]).map((text, at) => [`Option${at + 1} ${part}`, text]),
  );
}

function statusOf(item: ExportedItem): string {
  if (item.data.status === 'archived') return 'archived';
  return isOnSaleElsewhere(item) ? 'active' : 'draft';
}

function trueOrFalse(isTrue: boolean): string {
  return isTrue ? 'TRUE' : 'FALSE';
}
