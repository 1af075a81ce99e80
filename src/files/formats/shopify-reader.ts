import type { ProductStatus } from '../../domain/catalog/product-data.ts';
import { BadCell, type Column } from '../cells/column.ts';
import { cleanDescription } from '../cells/description.ts';
import { orNothing, readList } from '../cells/lists.ts';
import type { Sheet } from '../cells/sheet.ts';
import { KILOGRAMS } from '../cells/units.ts';
import { NO, Vocabulary, YES } from '../cells/words.ts';
import type { Row } from '../table/table.ts';
import { slugOf } from './assign-skus.ts';
import type { ItemDraft, KnownFormat } from './catalog-format.ts';
import { HeaderNames } from './header-names.ts';
import { putCost } from './prices-and-counts.ts';
import {
  fittedName,
  optionsFrom,
  put,
  putBarcode,
  readSku,
  unlessZero,
  usableAddresses,
  variantName,
  type Fields,
} from './shared-fields.ts';

/** The older header comes first, then the newer. */
const NAMES = {
  handle: 'Handle|URL handle',
  title: 'Title',
  description: 'Body (HTML)|Description',
  taxonomy: 'Product Category',
  type: 'Type|Custom Product Type',
  tags: 'Tags',
  published: 'Published|Published on online store',
  status: 'Status',
  name1: 'Option1 Name',
  name2: 'Option2 Name',
  name3: 'Option3 Name',
  value1: 'Option1 Value',
  value2: 'Option2 Value',
  value3: 'Option3 Value',
  sku: 'Variant SKU|SKU',
  barcode: 'Variant Barcode|Barcode|Variant Barcodes|Barcodes',
  price: 'Variant Price|Price',
  compareAt: 'Variant Compare At Price|Compare-at price',
  taxable: 'Variant Taxable|Charge tax',
  tracker: 'Variant Inventory Tracker|Inventory tracker',
  quantity: 'Variant Inventory Qty|Inventory quantity',
  oversell: 'Variant Inventory Policy|Continue selling when out of stock',
  grams: 'Variant Grams|Weight value (grams)',
  ships: 'Variant Requires Shipping|Requires shipping',
  image: 'Image Src|Product image URL',
  position: 'Image Position',
  cost: 'Cost per item',
  giftCard: 'Gift Card',
  variantImage: 'Variant Image|Variant image URL',
};
const HEADERS = new HeaderNames(
  NAMES,
  /^(?:variant|option\d|image|seo|googleshopping|vendor$|included|fulfillment|weightunit)/,
);

const STATUSES = new Vocabulary<ProductStatus | 'unlisted'>([
  ['active', 'active'],
  ['draft', 'draft'],
  ['archived', 'archived'],
  ['unlisted', 'unlisted'],
]);
const OVERSELLS = new Vocabulary([
  [true, `continue, ${YES}`],
  [false, `deny, ${NO}`],
]);

export const shopifyFormat: KnownFormat = {
  name: 'Shopify',
  kinds: ['physical', 'digital', 'service'],
  knownHeaders: (headers) => HEADERS.count(headers),
  recognises(headers) {
    const found = HEADERS.fieldsIn(headers);
    const hasOwnWording = headers.some((header) => /^variant.?(sku|price)$/i.test(header));
    return (
      hasOwnWording ||
      (found.has('handle') ? found.has('title') || found.has('value1') : found.has('title') && found.has('value1'))
    );
  },
  read: (sheet) => new ShopifyRows(sheet).items(),
};

/** What the rows with one handle have in common. Only the first of them says it. */
interface Page {
  readonly handle: string;
  readonly title: string;
  readonly optionNames: readonly string[];
  readonly pictures: readonly string[];
  readonly fields: Fields;
  readonly variantCount: number;
  readonly isGiftCard: boolean;
}

class ShopifyRows {
  readonly #sheet: Sheet;
  readonly #columns: Record<keyof typeof NAMES, Column>;

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
    this.#columns = HEADERS.columnsOf(sheet);
    sheet.priceColumn = this.#columns.price;
  }

  items(): ItemDraft[] {
    const items: ItemDraft[] = [];
    for (const [handle, rows] of this.#rowsByHandle()) {
      // Sorting the file in a spreadsheet can move the row with the title down.
      const first = rows.find((row) => this.#columns.title.text(row)) ?? rows[0]!;
      const variants = rows.filter((row) => this.#isVariant(row));
      if (variants.length === 0 && this.#columns.title.text(first)) variants.push(first);
      if (variants.length === 0) this.#sheet.skip(first, 'It has no title, price, SKU or option.');

      const page = this.#sheet.attempt(first, () => this.#page(handle, first, rows, variants.length));
      for (const row of variants) {
        if (!page && row !== first) this.#sheet.skip(row, `It belongs to row ${first.number}, which has a fault.`);
        const item = page && this.#sheet.attempt(row, () => this.#item(page, row));
        if (item) items.push(item);
      }
    }
    return items.sort((a, b) => a.row.number - b.row.number);
  }

  #rowsByHandle(): Map<string, Row[]> {
    const { handle, title, sku } = this.#columns;
    const pages = new Map<string, Row[]>();
    let key = '';
    for (const row of this.#sheet.rows) {
      // Shopify makes a missing handle from the title. A row with neither carries on the product above.
      key =
        handle.text(row).toLowerCase() ||
        (title.text(row) ? slugOf([title.text(row)]) : title.exists ? key : sku.text(row));
      if (!pages.has(key)) pages.set(key, []);
      pages.get(key)!.push(row);
    }
    return pages;
  }

  /** Other rows only add a picture. */
  #isVariant(row: Row): boolean {
    const { price, sku, value1, quantity } = this.#columns;
    return Boolean(price.text(row) || sku.text(row) || value1.text(row) || quantity.text(row));
  }

  #page(handle: string, first: Row, rows: readonly Row[], variantCount: number): Page {
    const { title, description, type, taxonomy, tags, image, name1, name2, name3 } = this.#columns;
    const { position, giftCard } = this.#columns;
    const placeOf = (row: Row): number => parseInt(position.text(row), 10) || rows.length;
    const fields = this.#availability(first);
    put(fields, 'description', description, cleanDescription(description.text(first)));
    put(fields, 'tags', tags, orNothing(readList(tags.line(first), ',')));
    const category = type.line(first) || taxonomy.line(first).split('>').at(-1)!.trim();
    put(fields, 'category', type.exists ? type : taxonomy, category || undefined);
    return {
      handle,
      title: fittedName(this.#sheet, first, title.line(first)),
      optionNames: [name1, name2, name3].map((name, at) => name.line(first) || `Option ${at + 1}`),
      pictures: rows.toSorted((a, b) => placeOf(a) - placeOf(b)).map((row) => image.text(row)),
      isGiftCard: giftCard.flag(first) === true,
      // Without its first row, a file says nothing about the page.
      fields: title.exists && !title.text(first) ? {} : fields,
      variantCount,
    };
  }

  /** An active product that is not published to the online store is still sold in person. */
  #availability(first: Row): Fields {
    const status = this.#columns.status.word(first, STATUSES);
    const isPublished = this.#columns.published.flag(first);
    if (!status) return isPublished === undefined ? {} : { status: isPublished ? 'active' : 'draft' };
    if (status === 'unlisted') return { status: 'active', hidden: true };
    return isPublished === undefined
      ? { status }
      : { status, hidden: (status === 'active' && !isPublished) || undefined };
  }

  #item(page: Page, row: Row): ItemDraft {
    const { sku, barcode, price, compareAt, grams, taxable, ships, image, variantImage } = this.#columns;
    const { value1, value2, value3, cost } = this.#columns;
    if (!page.handle && !sku.text(row)) throw new BadCell('It has no handle, title or SKU.');
    const values = [value1, value2, value3].map((value) => value.line(row));
    const options = /^default( title)?$/i.test(values.join(''))
      ? undefined
      : optionsFrom(values.map((value, at) => [page.optionNames[at]!, value]));

    // Not a spread: adding fields to a spread copy is several times slower in V8.
    const fields: Fields = Object.assign({}, page.fields);
    const whenNew: Fields = { type: 'physical' };
    if (page.title) {
      const isGrouped = page.variantCount > 1 || options !== undefined;
      // Without the option columns a variant's full name is not known, so the one that it has is kept.
      const naming = value1.exists || page.variantCount === 1 ? fields : whenNew;
      naming.name = fittedName(this.#sheet, row, variantName(page.title, options));
      if (value1.exists || isGrouped) {
        naming.group = isGrouped ? page.handle : undefined;
        naming.groupName = isGrouped ? page.title : undefined;
        naming.options = options;
      }
      const pictures = usableAddresses(this.#sheet, row, [variantImage.text(row), ...page.pictures]);
      put(fields, 'images', image.exists ? image : variantImage, pictures);
    }

    const amount = price.amount(row);
    if (amount !== undefined) fields.price = amount;
    put(fields, 'compareAtPrice', compareAt, unlessZero(compareAt.amount(row)));
    put(fields, 'weightKg', grams, unlessZero(grams.measure(row, KILOGRAMS, 'g')));
    putCost(fields, cost, row);
    putBarcode(fields, this.#sheet, barcode, row);
    // A list of barcodes names the kind of each, as `ean:2000000000053; upc:200000000066`.
    fields.barcode &&= fields.barcode.replace(/\b(?:ean|upc|gtin|isbn|asin): */gi, '');
    const isShipped = ships.flag(row);
    if (isShipped !== undefined) fields.type = isShipped ? 'physical' : 'service';
    const isTaxed = taxable.flag(row);
    const stock = this.#stock(fields, row);

    const identity = [page.handle, ...Object.values(options ?? {})];
    const isUnpriced = amount === undefined;
    const [code, isUnshipped] = [readSku(this.#sheet, sku, row), isShipped === false];
    const soldAs = page.isGiftCard ? 'gift-card' : undefined;
    return { row, sku: code, identity, fields, whenNew, stock, isUnpriced, isTaxed, isUnshipped, soldAs };
  }

  #stock(fields: Fields, row: Row): number | undefined {
    const { tracker, quantity, oversell } = this.#columns;
    if (tracker.exists && !tracker.text(row)) {
      fields.stockPolicy = undefined;
      return undefined;
    }
    const count = quantity.whole(row);
    if (count !== undefined)
      put(fields, 'stockPolicy', oversell, oversell.word(row, OVERSELLS) ? 'backorder' : 'tracked');
    else if (tracker.exists) {
      this.#sheet.warn(row, 'The file gives no quantity, so stock is left as it is. A new item starts untracked.');
    }
    return count;
  }
}
