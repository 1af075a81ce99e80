import type { MeasureUnit } from '../../domain/catalog/product-data.ts';
import type { Column } from '../cells/column.ts';
import { cleanDescription } from '../cells/description.ts';
import type { Sheet } from '../cells/sheet.ts';
import type { Row } from '../table/table.ts';
import type { KnownFormat } from './catalog-format.ts';
import { HeaderNames, numberIn } from './header-names.ts';
import {
  readListings,
  rowsByKey,
  type Listing,
  type ListingReader,
  type ListingRows,
  type Variant,
} from './listings.ts';
import { modifierReader, putCost, putPrice, taxReader, tillCount } from './prices-and-counts.ts';
import { optionsFrom, put, putBarcode, type Fields } from './shared-fields.ts';

const NAMES = {
  handle: 'Handle',
  sku: 'SKU',
  name: 'Name',
  category: 'Category',
  description: 'Description',
  byWeight: 'Sold by weight',
  name1: 'Option 1 name',
  value1: 'Option 1 value',
  name2: 'Option 2 name',
  value2: 'Option 2 value',
  name3: 'Option 3 name',
  value3: 'Option 3 value',
  defaultPrice: 'Default price',
  cost: 'Cost',
  barcode: 'Barcode',
  part: 'SKU of included item',
  partQuantity: 'Quantity of included item',
  tracked: 'Track stock',
  available: 'Available for sale',
  price: 'Price',
  stock: 'In stock',
  lowStock: 'Low stock',
};
type Field = keyof typeof NAMES;
const HEADERS = new HeaderNames(NAMES, /^(?:modifier|tax|optimalstock|supplier|purchasecost|useproduction)/);
const OPTION_FIELDS = ['name1', 'value1', 'name2', 'value2', 'name3', 'value3'] as const;
const STORE_FIELDS: readonly Field[] = ['available', 'price', 'stock', 'lowStock'];

const storeIn = (header: string): string | undefined => /\[(.+)\]$/.exec(header)?.[1];

/** Loyverse's item list: a row for each variant, and a set of columns for each store. */
export const loyverseFormat: KnownFormat = {
  name: 'Loyverse',
  knownHeaders: (headers) => HEADERS.count(headers, fieldsOf(headers)),
  recognises(headers) {
    const fields = fieldsOf(headers);
    const hasStorePrice = headers.some((header, at) => fields[at] === 'price' && storeIn(header));
    return fields.includes('byWeight') || (fields.includes('handle') && (hasStorePrice || fields.includes('tracked')));
  },
  read: (sheet) => readListings(sheet, new LoyverseRows(sheet)),
};

/** In every language the columns have one order, which the six numbered options and the stores' brackets give away. */
function fieldsOf(headers: readonly string[]): (Field | undefined)[] {
  const optionsAt = [5, 6].find(
    (at) =>
      headers
        .slice(at, at + 6)
        .map(numberIn)
        .join() === '1,1,2,2,3,3',
  );
  const stores = headers.map(storeIn);
  const storesAt = stores.findIndex(Boolean);
  if (!optionsAt || storesAt < optionsAt + 11) return HEADERS.fieldsOf(headers);

  // A paid add-on puts three more columns before the stores, and several stores bring a default price.
  const hasDefaultPrice = new Set(stores.filter(Boolean)).size > 1 || [12, 15].includes(storesAt - optionsAt);
  const order: (Field | undefined)[] = ['handle', 'sku', 'name', 'category'];
  if (optionsAt === 6) order.push('description');
  order.push('byWeight', ...OPTION_FIELDS);
  if (hasDefaultPrice) order.push('defaultPrice');
  order.push('cost', 'barcode', 'part', 'partQuantity', 'tracked');
  stores.forEach((store, at) => store && (order[at] = STORE_FIELDS[at - stores.indexOf(store)]));
  return HEADERS.fieldsOf(headers, order);
}

class LoyverseRows implements ListingReader {
  readonly #sheet: Sheet;
  readonly #columns: Record<Field, Column>;
  readonly #putTax: (fields: Fields, row: Row) => void;
  readonly #putModifiers: (fields: Fields, row: Row) => void;
  #unit: MeasureUnit | undefined;

  constructor(sheet: Sheet) {
    const fields = fieldsOf(sheet.headers);
    const stores = sheet.headers.map((header, at) => (fields[at] ? storeIn(header) : undefined));
    const store = sheet.chooseLocation(stores.filter((name) => name !== undefined));
    const ofThisStore = fields.map((field, at) => (stores[at] && stores[at] !== store ? undefined : field));
    this.#sheet = sheet;
    this.#columns = HEADERS.columnsOf(sheet, ofThisStore);
    this.#putTax = taxReader(sheet);
    // In every language it is a word, a dash and the set's name in quotes. A tax's header goes on to give its rate.
    this.#putModifiers = modifierReader(sheet, /^[^-"]+ - "?(.+?)"?(?<!%\))$/);
    sheet.priceColumn = this.#columns.price;
  }

  /** A row that holds only a further part of a composite item is no item. */
  get listings(): ListingRows[] {
    const { handle, sku, name, part, price } = this.#columns;
    const items = this.#sheet.rows.filter(
      (row) => sku.text(row) || name.text(row) || price.text(row) || !part.text(row),
    );
    return rowsByKey(items, (row) => handle.text(row) || (name.text(row) && `row ${row.number}`)).map((variants) => ({
      first: variants.find((row) => name.text(row)) ?? variants[0],
      variants,
    }));
  }

  listing({ first }: ListingRows): Listing {
    const { handle, name, category, description, part } = this.#columns;
    const fields: Fields = {};
    put(fields, 'category', category, category.line(first) || undefined);
    put(fields, 'description', description, cleanDescription(description.text(first)));
    this.#putTax(fields, first);
    this.#putModifiers(fields, first);
    if (part.text(first))
      this.#sheet.warn(first, 'It is made of other items, but selling it will not draw on their stock.');
    return { title: name.line(first), handle: handle.line(first), fields };
  }

  variant(row: Row, { first }: ListingRows): Variant {
    const columns = this.#columns;
    const { sku, price, defaultPrice, cost, barcode, available, byWeight, tracked, stock, lowStock } = columns;
    const fields: Fields = {};
    const openPrice = putPrice(fields, price.text(row) ? price : defaultPrice, row);
    putCost(fields, cost, row);
    putBarcode(fields, this.#sheet, barcode, row);
    if (available.text(row)) fields.status = available.flag(row) ? 'active' : 'draft';
    put(fields, 'lowStockAt', lowStock, tillCount(this.#sheet, lowStock, row));
    put(fields, 'soldBy', byWeight, byWeight.flag(first) ? this.#unitOfWeight() : undefined);
    const isTracked = tracked.flag(row) ?? tracked.flag(first) ?? true;
    if (!isTracked) fields.stockPolicy = undefined;
    const pairs = ([1, 2, 3] as const).map(
      (n) => [columns[`name${n}`].line(first) || `Option ${n}`, columns[`value${n}`].line(row)] as const,
    );
    return {
      sku: sku.code(row),
      fields,
      options: optionsFrom(pairs),
      soldAs: openPrice,
      stock: isTracked ? tillCount(this.#sheet, stock, row, fields.soldBy) : undefined,
    };
  }

  #unitOfWeight(): MeasureUnit {
    const question = 'The file does not say which unit its goods by weight are priced in.';
    return (this.#unit ??= this.#sheet.choose<MeasureUnit>('weight-unit', question, ['kg', 'lb']));
  }
}
