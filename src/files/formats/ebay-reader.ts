import type { Sheet } from '../cells/sheet.ts';
import type { Row } from '../table/table.ts';
import type { KnownFormat } from './catalog-format.ts';
import { HeaderNames } from './header-names.ts';
import { readListings, rowsByKey, type ListingReader } from './listings.ts';
import { putPrice, readStock } from './prices-and-counts.ts';
import { bareDigits, isRuined, optionsFrom, put, putBarcode, type Fields } from './shared-fields.ts';

/** Seller Hub's name for a column comes first, and then that of the older File Exchange. */
const NAMES = {
  id: 'Item number|Item ID',
  title: 'Title|Item Title',
  variation: 'Variation details',
  sku: 'Custom label (SKU)|Custom label',
  stock: 'Available quantity|Quantity Available',
  format: 'Format|Type',
  currency: 'Currency',
  startPrice: 'Start price',
  buyItNow: 'Auction Buy It Now price',
  price: 'Current price|Price',
  category: 'eBay category 1 name|Category Leaf Name',
  upc: 'P:UPC',
  ean: 'P:EAN',
  isbn: 'P:ISBN',
  condition: 'Condition',
};
type Field = keyof typeof NAMES;
const HEADERS = new HeaderNames(
  NAMES,
  /^(?:ebay|cd|productid|(?:reserveprice|soldquantity|purchases|watchers|bids|startdate|enddate|listingsite)$)/,
);
/** File Exchange gives the format as a number. */
const AUCTION = /^1$|auction|auktion|enchère|asta|veiling/i;
const CATEGORIES_AT = 16;

/** eBay's report of active listings: a row for each listing, followed by one for each of its variations. */
export const ebayFormat: KnownFormat = {
  name: 'eBay',
  knownHeaders: (headers) => HEADERS.count(headers, fieldsOf(headers)),
  recognises(headers) {
    const has = (field: Field): boolean => fieldsOf(headers).includes(field);
    return has('id') && has('title') && (has('variation') || has('startPrice') || has('sku'));
  },
  read: (sheet) => readListings(sheet, ebayRows(sheet)),
};

/** In any language, Seller Hub's report is known by its four columns of categories, which have eBay's name in them. */
function fieldsOf(headers: readonly string[]): (Field | undefined)[] {
  const categories = headers.slice(CATEGORIES_AT, CATEGORIES_AT + 4).filter((header) => /ebay/i.test(header));
  if (categories.length < 4) return HEADERS.fieldsOf(headers);
  const order: Field[] = ['id', 'title', 'variation', 'sku', 'stock', 'format', 'currency', 'startPrice', 'buyItNow'];
  return HEADERS.fieldsOf(headers, Object.assign(order, { 10: 'price', [CATEGORIES_AT]: 'category', 20: 'condition' }));
}

function ebayRows(sheet: Sheet): ListingReader {
  const columns = HEADERS.columnsOf(sheet, fieldsOf(sheet.headers));
  const { id, title, variation, sku, stock, format, startPrice, buyItNow, price, category, upc, ean, isbn } = columns;
  sheet.priceColumn = startPrice.exists ? startPrice : price;
  sheet.noteCurrenciesIn(columns.currency);

  /** `Colour=Red|Size=S`. A listing's own row has every value, as `Colour=Red;Blue`. */
  const detailsOf = (row: Row): [string, string][] =>
    variation
      .line(row)
      .split('|')
      .map((detail) => [detail.split('=', 1)[0]!.trim(), detail.slice(detail.indexOf('=') + 1).trim()]);
  // A spreadsheet shortens item numbers until they are all alike, so the title is part of the key.
  const keyOf = (row: Row): string =>
    variation.text(row) ? `${id.text(row)} ${title.text(row)}` : `row ${row.number}`;

  return {
    listings: rowsByKey(sheet.rows, keyOf).map(([first, ...others]) => ({
      first,
      variants: others.length > 0 ? others : [first],
    })),
    listing({ first, variants }) {
      const fields: Fields = {};
      put(fields, 'category', category, category.line(first) || undefined);
      const handle = isRuined(id.code(first)) ? undefined : bareDigits(id.code(first));
      const choices =
        variants[0] === first ? detailsOf(first).map(([name, values]) => [name, values.split(';')] as const) : [];
      return { title: title.line(first), handle, fields, choices };
    },
    variant(row, { first }) {
      const fields: Fields = {};
      const isAuction = AUCTION.test(format.text(first));
      const prices = [...(isAuction ? [buyItNow] : []), ...(row === first ? [price, startPrice] : [startPrice, price])];
      putPrice(fields, prices.find((column) => column.text(row)) ?? price, row);
      putBarcode(fields, sheet, upc, row, ean, isbn);
      return {
        sku: sku.code(row),
        fields,
        options: row === first ? undefined : optionsFrom(detailsOf(row)),
        ownFields: columns.condition.text(first) ? { Condition: columns.condition.line(first) } : undefined,
        soldAs: isAuction && !buyItNow.text(row) ? 'auction' : undefined,
        ...readStock(fields, stock, row),
      };
    },
  };
}
