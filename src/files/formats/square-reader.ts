import type { Column } from '../cells/column.ts';
import { cleanDescription } from '../cells/description.ts';
import { readList } from '../cells/lists.ts';
import type { Sheet } from '../cells/sheet.ts';
import { KILOGRAMS } from '../cells/units.ts';
import { keyOf } from '../cells/words.ts';
import type { Row } from '../table/table.ts';
import type { KnownFormat } from './catalog-format.ts';
import { HeaderNames, numberedColumns, splitUnit } from './header-names.ts';
import { readListings, type Listing, type ListingReader, type ListingRows, type Variant } from './listings.ts';
import { modifierReader, putCost, putPrice, putUnit, readStock, taxReader, tillCount } from './prices-and-counts.ts';
import {
  fieldNameFrom,
  optionsFrom,
  put,
  putBarcode,
  putCategories,
  unlessZero,
  type Fields,
} from './shared-fields.ts';

const NAMES = {
  token: 'Token',
  name: 'Item Name',
  variation: 'Variation Name',
  unit: 'Unit and Precision',
  sku: 'SKU',
  description: 'Description',
  categories: 'Categories|Category|Additional Categories',
  mainCategory: 'Reporting Category',
  barcode: 'GTIN',
  visibility: 'Square Online Item Visibility',
  type: 'Item Type',
  weight: 'Weight',
  price: 'Price',
  salePrice: 'Online Sale Price',
  archived: 'Archived',
  sellable: 'Sellable',
  cost: 'Default Unit Cost',
};
const HEADERS = new HeaderNames(
  NAMES,
  /^(?:referencehandle|option(?:name|value)\d|(?:current|new)quantity|stockalert|enabled|price|modifierset|tax|seo)/,
);
const UNSHIPPED = /^(?:digital|service|event|donation|membership)/i;
/** Square adds its own id to a category whose name another has. */
const CATEGORY_ID = / \([A-Z0-9]{24}\)/g;
/** Square's name for an item's only variation, and Shopify's, which items that came from there still have. */
const NO_VARIATION = /^(?:regular|default title)$/i;
/** An app that adds products to Square names their options like `#size` and then an id. */
const OPTION_WITH_ID = /^#(.+?)[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/;

function optionName(given: string): string {
  const name = OPTION_WITH_ID.exec(given)?.[1];
  return name ? fieldNameFrom(name.replaceAll('-', ' ')) : given;
}

/** Square's item library: a row for each variation, and a set of columns for each location. */
export const squareFormat: KnownFormat = {
  name: 'Square',
  knownHeaders: (headers) => HEADERS.count(headers),
  recognises: (headers) => HEADERS.has(headers, 'name') && HEADERS.hasAny(headers, 'token', 'variation'),
  read: (sheet) => readListings(sheet, new SquareRows(sheet)),
};

class SquareRows implements ListingReader {
  readonly #sheet: Sheet;
  readonly #columns: Record<keyof typeof NAMES, Column>;
  readonly #local: Record<'enabled' | 'count' | 'newCount' | 'lowStock' | 'price', Column>;
  readonly #options: Column[][];
  readonly #putTax: (fields: Fields, row: Row) => void;
  readonly #putModifiers: (fields: Fields, row: Row) => void;

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
    this.#columns = HEADERS.columnsOf(sheet);
    this.#options = numberedColumns(sheet, 'Option Name #', 'Option Value #');
    this.#putTax = taxReader(sheet);
    this.#putModifiers = modifierReader(sheet, /^modifier[ _]set[ _-]+(.+)/i);
    sheet.priceColumn = this.#columns.price;

    const locations = sheet.headers.flatMap(
      (header) => /^(?:current|new)[ _]+quantity[ _]*(.*)/i.exec(header)?.[1] ?? [],
    );
    const location = sheet.chooseLocation(locations);
    const local = (name: string): Column => sheet.columnNamed(`${name} ${location}`);
    this.#local = {
      enabled: local('Enabled'),
      count: local('Current Quantity'),
      newCount: local('New Quantity'),
      lowStock: local('Stock Alert Count'),
      price: local('Price'),
    };
  }

  /** Two items may share a name. The second begins where a variation's name comes round again. */
  get listings(): ListingRows[] {
    const { name, variation } = this.#columns;
    const listings: ListingRows[] = [];
    const latest = new Map<string, { first: Row; variants: Row[]; names: Set<string> }>();
    for (const row of this.#sheet.rows) {
      const label = [variation, ...this.#options.flat()].map((column) => column.text(row)).join();
      const title = name.text(row).replace(/\s+/g, ' ');
      let listing = latest.get(title);
      if (!listing || !title || listing.names.has(label)) {
        listing = { first: row, variants: [], names: new Set() };
        latest.set(title, listing);
        listings.push(listing);
      }
      listing.variants.push(row);
      listing.names.add(label);
    }
    return listings;
  }

  listing({ first, variants }: ListingRows): Listing {
    const { name, description, categories, mainCategory } = this.#columns;
    const fields: Fields = {};
    const described = variants.find((row) => description.text(row)) ?? first;
    put(fields, 'description', description, cleanDescription(description.text(described)));
    const paths = [mainCategory.line(first), ...readList(categories.line(first), ',')];
    const names = paths.flatMap((path) => path.replace(CATEGORY_ID, '').split('>').reverse());
    putCategories(fields, categories.exists ? categories : mainCategory, names);
    return { title: name.line(first), fields };
  }

  variant(row: Row, { variants }: ListingRows): Variant {
    const { sku, price, salePrice, cost, barcode, weight, type } = this.#columns;
    const { price: localPrice, lowStock } = this.#local;
    const fields = this.#availability(row);
    const openPrice = putPrice(fields, localPrice.text(row) ? localPrice : price, row);
    put(fields, 'salePrice', salePrice, unlessZero(salePrice.amount(row)));
    put(fields, 'weightKg', weight, unlessZero(weight.measure(row, KILOGRAMS, splitUnit(weight.header).unit ?? 'lb')));
    put(fields, 'lowStockAt', lowStock, tillCount(this.#sheet, lowStock, row));
    putCost(fields, cost, row);
    putBarcode(fields, this.#sheet, barcode, row);
    this.#putTax(fields, row);
    this.#putModifiers(fields, row);
    const otherUnit = this.#putUnit(fields, row);
    return {
      sku: sku.code(row),
      fields,
      options: this.#optionsOf(row, variants.length),
      soldAs: otherUnit ?? openPrice,
      isUnshipped: UNSHIPPED.test(type.text(row)),
      ...this.#stock(fields, row),
    };
  }

  /** An item that is hidden or unavailable online is still sold at the till. */
  #availability(row: Row): Fields {
    const { archived, sellable, visibility } = this.#columns;
    const fields: Fields = {};
    put(fields, 'hidden', visibility, ['hidden', 'unavailable'].includes(keyOf(visibility.text(row))) || undefined);
    if (archived.flag(row)) fields.status = 'archived';
    else if (sellable.flag(row) === false || this.#local.enabled.flag(row) === false) fields.status = 'draft';
    else put(fields, 'status', archived, 'active');
    return fields;
  }

  #optionsOf(row: Row, variantCount: number): Fields['options'] {
    const variation = this.#columns.variation.line(row);
    if (variantCount === 1 && NO_VARIATION.test(variation)) return undefined;
    const options = this.#options.map(([name, value]) => [optionName(name!.line(row)), value!.line(row)] as const);
    return optionsFrom(options) ?? optionsFrom([['Variation', variation]]);
  }

  /** The cell is a unit and then its precision: `lb 1.00` is weighed out, and `Pack 1` is counted. */
  #putUnit(fields: Fields, row: Row): Variant['soldAs'] {
    if (!this.#columns.unit.exists) return undefined;
    const text = this.#columns.unit.line(row);
    const name = text.replace(/ *[01]?(?:[.,]\d+)?$/, '');
    if (putUnit(fields, name) || (!fields.soldBy && /[.,]\d+$/.test(text))) return 'by-measure';
    if (name && !fields.soldBy) this.#sheet.warn(row, `Its price is for one “${name}”.`, 'unit');
    return undefined;
  }

  #stock(fields: Fields, row: Row): Pick<Variant, 'stock' | 'isInStock'> {
    const column = this.#local.newCount.text(row) ? this.#local.newCount : this.#local.count;
    if (keyOf(column.text(row)) === 'no') return {};
    return readStock(fields, column, row, () => tillCount(this.#sheet, column, row, fields.soldBy));
  }
}
