import type { Column } from '../cells/column.ts';
import { cleanDescription } from '../cells/description.ts';
import { plainText } from '../cells/entities.ts';
import { orNothing, readList } from '../cells/lists.ts';
import type { Sheet } from '../cells/sheet.ts';
import { CENTIMETRES, KILOGRAMS } from '../cells/units.ts';
import { keyOf, NO, Vocabulary, YES } from '../cells/words.ts';
import type { Row } from '../table/table.ts';
import { splitUnit } from './header-names.ts';
import { putCost } from './prices-and-counts.ts';
import { put, putBarcode, unlessZero, usableAddresses, type Fields } from './shared-fields.ts';
import type { WooField } from './woocommerce-headers.ts';

const PUBLISHED = new Vocabulary([
  [true, `1, publish, published, ${YES}`],
  [false, `0, -1, 2, draft, private, pending, ${NO}`],
]);
const HIDDEN = new Vocabulary([
  [false, 'visible, catalog, search'],
  [true, 'hidden, invisible'],
]);
const IN_STOCK = new Vocabulary([
  [true, `1, backorder, onbackorder, instock, ${YES}`],
  [false, `0, outofstock, ${NO}`],
]);
const BACKORDERS = new Vocabulary([
  [true, `1, notify, ${YES}`],
  [false, `0, ${NO}`],
]);
const TAXED = new Vocabulary([
  [true, 'taxable'],
  [false, 'none, shipping'],
]);
const MEASURES = [
  ['weightKg', 'weight', KILOGRAMS],
  ['lengthCm', 'length', CENTIMETRES],
  ['widthCm', 'width', CENTIMETRES],
  ['heightCm', 'height', CENTIMETRES],
] as const;

/** Reads what one row of a WooCommerce file says, leaving aside how rows relate to each other. */
export class WooFields {
  readonly #sheet: Sheet;
  readonly #columns: Record<WooField, Column>;
  readonly #units: (string | undefined)[];

  constructor(sheet: Sheet, columns: Record<WooField, Column>) {
    this.#sheet = sheet;
    this.#columns = columns;
    this.#units = MEASURES.map(([, field]) => splitUnit(columns[field].header).unit);
  }

  /** What a variation takes from its parent unless it has its own. */
  inheritable(row: Row): Fields {
    const { published, visibility, featured, summary, description, images, lowStock } = this.#columns;
    const fields = this.#grouping(row);
    const isPublished = published.word(row, PUBLISHED);
    if (isPublished !== undefined) fields.status = isPublished ? 'active' : 'draft';
    put(fields, 'hidden', visibility, visibility.word(row, HIDDEN) || undefined);
    put(fields, 'featured', featured, featured.flag(row) || undefined);
    put(fields, 'lowStockAt', lowStock, lowStock.whole(row));
    put(fields, 'images', images, usableAddresses(this.#sheet, row, readList(images.text(row), ',')));
    const text = withLineBreaks(description.text(row) || summary.text(row));
    put(fields, 'description', description.exists ? description : summary, cleanDescription(text));
    MEASURES.forEach(([key, field, units], at) => {
      const column = this.#columns[field];
      put(fields, key, column, unlessZero(column.measure(row, units, this.#units[at])));
    });
    return fields;
  }

  /** What belongs to an item alone. */
  own(row: Row): Fields {
    const { price, salePrice, saleStarts, saleEnds, cost, barcode, file, fileName, downloadLimit } = this.#columns;
    const fields: Fields = {};
    const amount = price.amount(row);
    if (amount !== undefined) fields.price = amount;
    put(fields, 'salePrice', salePrice, salePrice.amount(row));
    put(fields, 'saleStarts', saleStarts, saleStarts.date(row, '00:00:00'));
    put(fields, 'saleEnds', saleEnds, saleEnds.date(row, '23:59:59'));
    if (amount !== undefined && Number(fields.salePrice) >= Number(amount)) {
      this.#sheet.warn(row, 'The sale price is not below the regular price, so it was left out, as WooCommerce does.');
      fields.salePrice = undefined;
    }
    putCost(fields, cost, row);
    putBarcode(fields, this.#sheet, barcode, row);
    // An empty cell does not take away a file that the seller has attached since.
    const address = usableAddresses(this.#sheet, row, [file.text(row)])?.[0];
    if (address) Object.assign(fields, { file: address, fileName: fileName.line(row) || undefined });
    const limit = keyOf(downloadLimit.text(row)) === 'na' ? undefined : downloadLimit.whole(row);
    put(fields, 'maxDownloads', downloadLimit, limit !== undefined && limit > 0 ? limit : undefined);
    return fields;
  }

  /** A variation has its parent's tax status, and its parent's tax class only when its own is `parent`. */
  isTaxed(row: Row, parent = row): boolean | undefined {
    const { taxStatus, taxClass } = this.#columns;
    if (taxStatus.word(parent, TAXED) === false) return false;
    const classed = keyOf(taxClass.text(row)) === 'parent' ? parent : row;
    const rate = keyOf(taxClass.text(classed));
    if (rate === 'zerorate') return false;
    if (!['', 'parent', 'standard'].includes(rate)) {
      this.#sheet.warn(
        row,
        `The file does not give the rate of the tax class “${taxClass.line(classed)}”, so the shop’s rate applies.`,
        'tax class',
      );
    }
    return taxStatus.word(row, TAXED) ?? taxStatus.word(parent, TAXED);
  }

  /** A variation with no count of its own draws on its parent's, when that has one. */
  sharesParentsStock(row: Row, parent?: Row): boolean {
    const { stock } = this.#columns;
    if (!stock.text(row)) return parent !== undefined && stock.text(parent) !== '';
    return stock.text(row).toLowerCase() === 'parent';
  }

  isInStockUncounted(row: Row): boolean {
    const { stock, inStock } = this.#columns;
    return !stock.text(row) && inStock.word(row, IN_STOCK) === true;
  }

  /** Sets the stock policy in `fields`, and gives the count. */
  stock(fields: Fields, row: Row): number | undefined {
    const { stock, inStock, backorders } = this.#columns;
    const isSoldOut = inStock.word(row, IN_STOCK) === false;
    const count = this.sharesParentsStock(row) ? undefined : stock.whole(row);
    // An empty cell says nothing, so a product that is counted stays so.
    if (count === undefined && !isSoldOut) return undefined;
    put(fields, 'stockSku', stock, undefined);
    if (count === undefined) {
      fields.stockPolicy = 'tracked';
      return 0;
    }
    if (keyOf(inStock.text(row)).endsWith('backorder')) fields.stockPolicy = 'backorder';
    else put(fields, 'stockPolicy', backorders, backorders.word(row, BACKORDERS) ? 'backorder' : 'tracked');
    return count;
  }

  /** A product has one category here: the end of its longest path. The others become tags, so search finds them. */
  #grouping(row: Row): Fields {
    const { categories, tags } = this.#columns;
    const paths = readList(categories.line(row), ',').map((path) =>
      path.split('>').map((name) => plainText(name.trim())),
    );
    const category = paths.toSorted((a, b) => b.length - a.length)[0]?.at(-1);
    const labels = [
      ...readList(tags.line(row), ',').map(plainText),
      ...paths.flat().filter((name) => name !== category),
    ];
    const fields: Fields = {};
    put(fields, 'category', categories, category || undefined);
    put(fields, 'tags', tags, orNothing([...new Set(labels)].filter(Boolean)));
    return fields;
  }
}

/** A line break is written `\n`, and a real `\n` is written `\\n`. WordPress shows the breaks even amid HTML. */
function withLineBreaks(written: string): string {
  const text = written
    .replace(/^&#(?:39|43|45|61|64);/, plainText)
    .replace(/\\\\n|\n?\\n/g, (found) => (found === '\\\\n' ? '\\n' : '\n'));
  const hasOnlyInlineTags = /<\/[a-z]/i.test(text) && !/<(?:p|br|li|div|tr)\b/i.test(text);
  return hasOnlyInlineTags ? text.replaceAll('\n', '<br>') : text;
}
