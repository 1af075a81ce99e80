import type { Sheet } from '../cells/sheet.ts';
import type { Row } from '../table/table.ts';
import type { KnownFormat } from './catalog-format.ts';
import { HeaderNames, numberedColumns } from './header-names.ts';
import { oneListingEach, readListings, type ListingReader } from './listings.ts';
import { putCost, putPrice, readStock, tillCount } from './prices-and-counts.ts';
import { bareDigits, isRuined, put, putBarcode, putCategories, type Fields } from './shared-fields.ts';

const HEADERS = new HeaderNames(
  {
    id: 'System ID',
    upc: 'UPC',
    ean: 'EAN',
    sku: 'Custom SKU',
    name: 'Item',
    stock: 'Qty.',
    price: 'Price',
    taxed: 'Tax',
    taxClass: 'Tax Class',
    published: 'Publish to eCom',
    cost: 'Default Cost',
    category: 'Category',
  },
  /^(?:manufactsku|vendor|vendorid|brand|season|department|msrp|subcategory\d)$/,
);
/** `-$5.00`, or `($5.00)` once a spreadsheet has saved it. */
const NEGATIVE = /^\D*[-(]\D*\d/;

/** Lightspeed Retail's item list (R-Series): a row for each item. */
export const lightspeedFormat: KnownFormat = {
  name: 'Lightspeed',
  knownHeaders: (headers) => HEADERS.count(headers),
  recognises: (headers) => HEADERS.has(headers, 'name') && HEADERS.hasAny(headers, 'id', 'published'),
  read: (sheet) => readListings(sheet, lightspeedRows(sheet)),
};

function lightspeedRows(sheet: Sheet): ListingReader {
  const { id, upc, ean, sku, name, stock, price, taxed, taxClass, published, cost, category } =
    HEADERS.columnsOf(sheet);
  const levels = [category, ...numberedColumns(sheet, 'Subcategory #').flat()].reverse();
  sheet.priceColumn = price;

  function isForSale(row: Row): boolean {
    const isCredit = NEGATIVE.test(price.text(row));
    if (isCredit) sheet.skip(row, 'Its price is below zero, so it is a credit and not a product.', name.text(row));
    return !isCredit;
  }

  return {
    listings: oneListingEach(sheet.rows.filter(isForSale)),
    listing({ first }) {
      const fields: Fields = {};
      const names = levels.map((level) => level.line(first));
      putCategories(fields, category, names);
      put(fields, 'hidden', published, published.flag(first) === false || undefined);
      return {
        title: name.line(first),
        handle: isRuined(id.code(first)) ? undefined : bareDigits(id.code(first)),
        fields,
      };
    },
    variant(row) {
      const fields: Fields = {};
      const openPrice = putPrice(fields, price, row);
      if (!NEGATIVE.test(cost.text(row))) putCost(fields, cost, row);
      putBarcode(fields, sheet, upc.exists ? upc : ean, row, ean);
      const [isTaxed, className] = [taxed.flag(row), taxClass.line(row)];
      if (isTaxed && !/^(?:item)?$/i.test(className)) {
        sheet.warn(
          row,
          `The file does not give the rate of the tax class “${className}”, so the shop’s rate applies.`,
          'tax class',
        );
      }
      return {
        sku: sku.code(row),
        fields,
        isTaxed,
        soldAs: /^gift card$/i.test(className) ? 'gift-card' : openPrice,
        ...readStock(fields, stock, row, () => tillCount(sheet, stock, row)),
      };
    },
  };
}
