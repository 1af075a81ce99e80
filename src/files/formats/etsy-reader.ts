import type { Column } from '../cells/column.ts';
import { cleanDescription } from '../cells/description.ts';
import { plainText } from '../cells/entities.ts';
import { orNothing, readList } from '../cells/lists.ts';
import type { Sheet } from '../cells/sheet.ts';
import type { Row } from '../table/table.ts';
import type { KnownFormat } from './catalog-format.ts';
import { HeaderNames, numberedColumns, numberIn } from './header-names.ts';
import { oneListingEach, readListings, type ListingReader } from './listings.ts';
import { putPrice, readStock } from './prices-and-counts.ts';
import { put, usableAddresses, type Fields } from './shared-fields.ts';

const NAMES = {
  title: 'TITLE',
  description: 'DESCRIPTION',
  price: 'PRICE',
  currency: 'CURRENCY_CODE',
  stock: 'QUANTITY',
  tags: 'TAGS',
  materials: 'MATERIALS',
  sku: 'SKU',
};
type Field = keyof typeof NAMES;
const HEADERS = new HeaderNames(NAMES, /\d/);
const PICTURES_AT = 7;

/** Etsy's listings download: a row for each listing, with no price or count for its variations. */
export const etsyFormat: KnownFormat = {
  name: 'Etsy',
  knownHeaders: (headers) => (isEtsys(headers) ? HEADERS.count(headers, layoutOf(headers).fields) : 0),
  recognises: (headers, firstRows) => {
    const at = layoutOf(headers).fields.indexOf('currency');
    return isEtsys(headers) && firstRows.some((cells) => /^[A-Z]{3}$/i.test(cells[at] ?? ''));
  },
  read: (sheet) => readListings(sheet, etsyRows(sheet)),
};

function isEtsys(headers: readonly string[]): boolean {
  const { fields } = layoutOf(headers);
  return (['title', 'price', 'currency', 'stock'] as const).every((field) => fields.includes(field));
}

/** In every language, seven columns come before the numbered pictures. Three for each variation follow, then the SKU. */
function layoutOf(headers: readonly string[]): {
  fields: (Field | undefined)[];
  ordered?: { pictures: number[]; choices: number[] };
} {
  const numbers = headers.map(numberIn);
  const [pictures, choices]: [number[], number[]] = [[], []];
  let at = PICTURES_AT;
  while (numbers[at] === pictures.length + 1) pictures.push(at++);
  for (; numbers[at] === choices.length + 1 && numbers[at + 2] === numbers[at]; at += 3) choices.push(at + 1);
  if (pictures.length < 5) return { fields: HEADERS.fieldsOf(headers) };
  const order: Field[] = ['title', 'description', 'price', 'currency', 'stock', 'tags', 'materials'];
  order[at] = 'sku';
  return { fields: HEADERS.fieldsOf(headers, order), ordered: { pictures, choices } };
}

function etsyRows(sheet: Sheet): ListingReader {
  const { fields: found, ordered } = layoutOf(sheet.headers);
  const { title, description, price, currency, stock, tags, materials, sku } = HEADERS.columnsOf(sheet, found);
  const pictures = ordered?.pictures.map((at) => sheet.column(at)) ?? numberedColumns(sheet, 'IMAGE#').flat();
  const choices =
    ordered?.choices.map((at) => [sheet.column(at), sheet.column(at + 1)]) ??
    numberedColumns(sheet, 'VARIATION # NAME', 'VARIATION # VALUES');
  const listIn = (column: Column, row: Row): string[] => readList(plainText(column.line(row)), ',');
  sheet.priceColumn = price;
  sheet.noteCurrenciesIn(currency);

  return {
    listings: oneListingEach(sheet.rows),
    listing({ first }) {
      const fields: Fields = {};
      const labels = [...listIn(tags, first), ...listIn(materials, first)].map((tag) => tag.replaceAll('_', ' '));
      put(fields, 'description', description, cleanDescription(plainText(description.text(first))));
      put(fields, 'tags', tags, orNothing([...new Set(labels)]));
      const addresses = pictures.map((column) => column.text(first));
      if (pictures.length > 0) fields.images = usableAddresses(sheet, first, addresses);
      return {
        title: plainText(title.line(first)),
        fields,
        choices: choices.map(([name, values]) => [plainText(name!.line(first)), listIn(values!, first)]),
      };
    },
    variant(row) {
      const fields: Fields = {};
      // A listing with variations has all of their SKUs in one cell, and none of them is the listing's own.
      const [code = '', ...others] = new Set(readList(sku.code(row), ','));
      const soldAs = putPrice(fields, price, row);
      return { sku: others.length > 0 ? '' : code, fields, soldAs, ...readStock(fields, stock, row) };
    },
  };
}
