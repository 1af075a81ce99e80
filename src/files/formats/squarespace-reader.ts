import { cleanDescription } from '../cells/description.ts';
import { orNothing, readList } from '../cells/lists.ts';
import type { Sheet } from '../cells/sheet.ts';
import { keyOf } from '../cells/words.ts';
import type { KnownFormat } from './catalog-format.ts';
import { HeaderNames, numberedColumns } from './header-names.ts';
import { readListings, rowsByKey, type ListingReader } from './listings.ts';
import { measureReader, putPrice, readStock } from './prices-and-counts.ts';
import { optionsFrom, put, putBarcode, putCategories, usableAddresses, type Fields } from './shared-fields.ts';

const HEADERS = new HeaderNames(
  {
    id: 'Product ID [Non Editable]',
    variantId: 'Variant ID [Non Editable]',
    type: 'Product Type [Non Editable]',
    page: 'Product Page',
    address: 'Product URL',
    title: 'Title',
    description: 'Description',
    sku: 'SKU',
    barcode: 'GTIN',
    price: 'Price',
    salePrice: 'Sale Price',
    onSale: 'On Sale',
    stock: 'Stock',
    categories: 'Categories',
    tags: 'Tags',
    weightKg: 'Weight',
    lengthCm: 'Length',
    widthCm: 'Width',
    heightCm: 'Height',
    visible: 'Visible',
    pictures: 'Hosted Image URLs',
  },
  /^(?:option(?:name|value)\d|mpn$)/,
);

/** Squarespace's products: a row for each variant, of which only the first describes the product. */
export const squarespaceFormat: KnownFormat = {
  name: 'Squarespace',
  knownHeaders: (headers) => HEADERS.count(headers),
  recognises: (headers) =>
    HEADERS.hasAny(headers, 'id', 'variantId', 'pictures') || HEADERS.has(headers, 'title', 'salePrice', 'onSale'),
  read: (sheet) => readListings(sheet, squarespaceRows(sheet)),
};

function squarespaceRows(sheet: Sheet): ListingReader {
  const columns = HEADERS.columnsOf(sheet);
  const { id, type, title, description, categories, tags, visible, pictures } = columns;
  const { sku, barcode, price, salePrice, onSale, stock, weightKg, lengthCm, widthCm, heightCm } = columns;
  const options = numberedColumns(sheet, 'Option Name #', 'Option Value #');
  const putMeasures = measureReader(sheet, { weightKg, lengthCm, widthCm, heightCm });
  sheet.priceColumn = price;

  const listings = rowsByKey(
    sheet.rows,
    (row) => id.text(row) || (title.text(row) || !title.exists ? `row ${row.number}` : ''),
  );
  return {
    listings: listings.map((variants) => ({ first: variants[0], variants })),
    listing({ first }) {
      const fields: Fields = {};
      put(fields, 'description', description, cleanDescription(description.text(first)));
      put(fields, 'tags', tags, orNothing(readList(tags.line(first), ',')));
      put(fields, 'hidden', visible, visible.flag(first) === false || undefined);
      put(fields, 'images', pictures, usableAddresses(sheet, first, pictures.text(first).split(/\s+/)));
      // A category may be written as its path in the site, such as `/flowers/dried-stems`.
      const names = readList(categories.line(first), ',').flatMap((name) =>
        name.startsWith('/') ? name.replaceAll('-', ' ').split('/').reverse() : name,
      );
      putCategories(fields, categories, names);
      return { title: title.line(first), fields };
    },
    variant(row, { first }) {
      const fields: Fields = {};
      const openPrice = putPrice(fields, price, row);
      // The sale price stays in the file after the sale, and is 0.00 for a product that never had one.
      put(fields, 'salePrice', onSale, onSale.flag(row) ? salePrice.amount(row) : undefined);
      if (!onSale.exists && /[1-9]/.test(salePrice.text(row))) {
        sheet.warn(row, 'The file has no “On Sale” column, so its sale price was left out.');
      }
      putBarcode(fields, sheet, barcode, row);
      putMeasures(fields, row);
      const kind = keyOf(type.text(first));
      return {
        sku: sku.code(row),
        fields,
        options: optionsFrom(options.map(([name, value]) => [name!.line(row) || name!.line(first), value!.line(row)])),
        soldAs: kind === 'giftcard' ? 'gift-card' : openPrice,
        isUnshipped: ['service', 'digital', 'download'].includes(kind),
        ...readStock(fields, stock, row),
      };
    },
  };
}
