import { Decimal } from 'decimal.js';
import { BadCell, type Column } from '../cells/column.ts';
import { cleanDescription } from '../cells/description.ts';
import { readList } from '../cells/lists.ts';
import type { Sheet } from '../cells/sheet.ts';
import { PERCENT } from '../cells/units.ts';
import { keyOf, Vocabulary } from '../cells/words.ts';
import type { Row } from '../table/table.ts';
import type { KnownFormat } from './catalog-format.ts';
import { HeaderNames, numberedColumns } from './header-names.ts';
import {
  readListings,
  rowsByKey,
  type Listing,
  type ListingReader,
  type ListingRows,
  type Variant,
} from './listings.ts';
import { measureReader, putCost, readStock } from './prices-and-counts.ts';
import {
  optionsFrom,
  put,
  putBarcode,
  putCategories,
  unlessZero,
  usableAddresses,
  type Fields,
} from './shared-fields.ts';

/** Wix has two catalogue formats. For each column, the older format's name comes first. */
const NAMES = {
  handle: 'handleId|handle',
  rowType: 'fieldType',
  name: 'name',
  description: 'description|plainDescription',
  pictures: 'productImageUrl|media',
  categories: 'collection|categorySlugs',
  sku: 'sku',
  barcode: 'barcode',
  price: 'price',
  surcharge: 'surcharge',
  compareAt: 'strikethroughPrice',
  discountMode: 'discountMode',
  discount: 'discountValue',
  cost: 'cost',
  visible: 'visible',
  stock: 'inventory',
  weight: 'weight',
};
const HEADERS = new HeaderNames(NAMES, /^(?:productoption|additionalinfo|customtext|modifier|ribbon|brand|preorder)/);
const IS_PERCENT = new Vocabulary([
  [true, 'PERCENT'],
  [false, 'AMOUNT'],
]);
const MEDIA_HOST = 'https://static.wixstatic.com/media/';

/** Wix Stores: a row for each product, then one for each of its variants and, in the newer catalogue, its pictures. */
export const wixFormat: KnownFormat = {
  name: 'Wix',
  knownHeaders: (headers) => HEADERS.count(headers),
  recognises: (headers) => HEADERS.has(headers, 'handle', 'rowType'),
  read: (sheet) => readListings(sheet, new WixRows(sheet)),
};

interface WixListing extends ListingRows {
  readonly all: readonly Row[];
}

class WixRows implements ListingReader<WixListing> {
  readonly #sheet: Sheet;
  readonly #columns: Record<keyof typeof NAMES, Column>;
  readonly #options: Column[][];
  readonly #putWeight: (fields: Fields, row: Row) => void;

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
    this.#columns = HEADERS.columnsOf(sheet);
    const values = sheet.columnNamed('productOptionChoices1').exists ? 'Choices' : 'Description';
    this.#options = numberedColumns(sheet, 'productOptionName#', `productOption${values}#`, 'productOptionType#');
    this.#putWeight = measureReader(sheet, { weightKg: this.#columns.weight });
    sheet.priceColumn = this.#columns.price;
  }

  /** Real files give two products one handle, so each product's row begins a listing. */
  get listings(): WixListing[] {
    const { handle } = this.#columns;
    const latest = new Map<string, string>();
    const keyFor = (row: Row): string => {
      if (this.#is(row, 'product')) latest.set(handle.text(row), `row ${row.number}`);
      return latest.get(handle.text(row)) ?? handle.text(row);
    };
    return rowsByKey(this.#sheet.rows, keyFor).map((all) => {
      const variants = all.filter((row) => this.#is(row, 'variant'));
      return { first: all[0], variants: variants.length > 0 ? variants : [all[0]], all };
    });
  }

  listing({ first, variants, all }: WixListing): Listing {
    if (!this.#is(first, 'product')) throw new BadCell('No row above it is the product that it belongs to.');
    const { name, description, categories, pictures, visible } = this.#columns;
    // Its variants draw on this row's price, so a fault in that is named here and not on their rows.
    this.#prices(first, first);
    const fields: Fields = {};
    put(fields, 'description', description, cleanDescription(description.text(first)));
    put(fields, 'hidden', visible, visible.flag(first) === false || undefined);
    putCategories(fields, categories, readList(categories.line(first), ';'));
    const addresses = all
      .flatMap((row) => readList(pictures.text(row), ';'))
      .map((picture) => (/[:/]/.test(picture) ? picture : MEDIA_HOST + picture));
    put(fields, 'images', pictures, usableAddresses(this.#sheet, first, addresses));
    return { title: name.line(first), fields, choices: variants[0] === first ? this.#choices(first, first) : [] };
  }

  variant(row: Row, { first, variants }: WixListing): Variant {
    const { sku, barcode, cost, visible, stock, weight } = this.#columns;
    const rowWith = (column: Column): Row => (column.text(row) ? row : first);
    const fields = this.#prices(row, first);
    putCost(fields, cost, rowWith(cost));
    this.#putWeight(fields, rowWith(weight));
    putBarcode(fields, this.#sheet, barcode, row);
    // A variant that is not visible is a combination which cannot be bought.
    if (row !== first) put(fields, 'status', visible, visible.flag(row) === false ? 'draft' : 'active');
    const isOnlyOne = variants.length === 1;
    return {
      sku: sku.code(isOnlyOne ? rowWith(sku) : row),
      fields,
      options:
        row === first
          ? undefined
          : optionsFrom(this.#choices(row, first).map(([name, labels]) => [name, labels.join(', ')])),
      ...readStock(fields, stock, isOnlyOne ? rowWith(stock) : row),
    };
  }

  #prices(row: Row, product: Row): Fields {
    const { price, surcharge, compareAt, discount } = this.#columns;
    const priced = price.text(row) ? row : product;
    const fields: Fields = {};
    put(fields, 'compareAtPrice', compareAt, unlessZero(compareAt.amount(priced)));
    const base = price.amount(priced);
    if (base === undefined) return fields;
    const regular = new Decimal(base).plus(surcharge.signedAmount(row) ?? 0);
    if (regular.isNegative()) surcharge.refuse(row, 'takes the price below zero');
    fields.price = regular.toFixed();
    put(fields, 'salePrice', discount, this.#discounted(regular, product));
    return fields;
  }

  #discounted(regular: Decimal, product: Row): string | undefined {
    const { discountMode, discount } = this.#columns;
    const isPercent = discountMode.word(product, IS_PERCENT);
    const size = unlessZero(isPercent ? discount.measure(product, PERCENT) : discount.amount(product));
    if (size === undefined) return undefined;
    if (isPercent === undefined) discount.refuse(product, 'has no discountMode to say whether it is a percentage');
    const reduced = regular.minus(isPercent ? regular.times(size).dividedBy(100) : size);
    return Decimal.max(0, reduced).toDecimalPlaces(2, Decimal.ROUND_HALF_UP).toFixed();
  }

  /** A colour is written with its swatch before it, as `#ffc0cb:Pink`. */
  #choices(row: Row, product: Row): [string, string[]][] {
    return this.#options.map(([name, values, type]) => {
      const hasSwatch = /color|swatch/i.test(type!.text(product));
      const labels = readList(values!.line(row), ';').map((value) =>
        hasSwatch ? value.replace(/^[^:]*:/, '') : value,
      );
      return [name!.line(product), labels];
    });
  }

  #is(row: Row, type: 'product' | 'variant'): boolean {
    return (keyOf(this.#columns.rowType.text(row)) || 'product') === type;
  }
}
