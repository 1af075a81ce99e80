import { UnreadableFile, type ColumnMatching } from '../../app/transfer/catalog-files.ts';
import { LONGEST_FIELD_NAME, LONGEST_FIELD_VALUE, MOST_OWN_FIELDS } from '../../domain/catalog/own-fields.ts';
import { MEASURE_UNITS } from '../../domain/catalog/product-data.ts';
import { BadCell, type Column } from '../cells/column.ts';
import type { Sheet } from '../cells/sheet.ts';
import { isCurrency } from '../cells/units.ts';
import { cutTo, keyOf } from '../cells/words.ts';
import { isFilled, type Row } from '../table/table.ts';
import { slugOf } from './assign-skus.ts';
import type { FormatReader, ItemDraft } from './catalog-format.ts';
import { isMeasure, putPrice, putUnit, readStock, tillCount } from './prices-and-counts.ts';
import { fieldNameFrom, optionsFrom, putBarcode, readSku, variantName, type Fields } from './shared-fields.ts';
import { KIND_FIELD, OWN_FIELD, ownFieldIn } from './shop-columns.ts';
import { ON_SALE, OPTION, UNIT } from './usual-names.ts';
import { VITRINE_COLUMNS } from './vitrine-columns.ts';

/** A product cannot be without these, and must not stop being counted by accident, so an empty cell leaves them. */
const NEVER_CLEARED = new Set(['name', 'type', 'price', 'status', 'stockPolicy']);
const READ_APART = new Set(['sku', 'barcode', 'price', UNIT]);
const PIECE = /^(?:each|ea|items?|pieces?|pcs?|units?)$/i;

type NamedColumn = readonly [name: string, column: Column];

/** Reads Vitrine's own files, and any sheet whose columns have been matched to Vitrine's. */
export class MatchedFormat implements FormatReader {
  readonly name: string;
  readonly #matching: ColumnMatching;
  /** In such a sheet a row may be a heading or await its price, and a sale price of 0 means no sale. */
  readonly #isHomeMade: boolean;

  constructor(name: string, matching: ColumnMatching) {
    this.name = name;
    this.#matching = matching;
    // A seller's own list may happen to use Vitrine's column names. Unlike an export, it does not give each row's kind.
    this.#isHomeMade = name !== 'Vitrine' || (matching.includes('name') && !matching.includes('type'));
  }

  read(sheet: Sheet): ItemDraft[] {
    this.#checkMatching(sheet.headers);
    const columnFor = (id: string): Column => sheet.column(this.#matching.indexOf(id));
    const [sku, barcode, stock] = [columnFor('sku'), columnFor('barcode'), columnFor('stock')];
    const [kind, price, unit, onSale] = [columnFor('type'), columnFor('price'), columnFor(UNIT), columnFor(ON_SALE)];
    sheet.priceColumn = price;
    const priceUnit = notePriceHeader(sheet, price);
    // Under Vitrine's exact column names, a SKU alone on its row is no heading: it asks to clear the other fields.
    const mayHaveHeadings =
      (this.#isHomeMade && !sku.exists) ||
      this.#matching.some((id, at) => id && id !== sheet.headers[at] && !ownFieldIn(sheet.headers[at] ?? ''));
    const readers = VITRINE_COLUMNS.flatMap(({ id, key, reader }) =>
      key && !READ_APART.has(id) && this.#matching.includes(id)
        ? [{ key, at: this.#matching.indexOf(id), read: reader(columnFor(id), sheet) }]
        : [],
    );
    const ownFields = this.#namedColumns(sheet, (id, header) => id === OWN_FIELD && ownFieldName(header));
    const kindFields = this.#namedColumns(sheet, (id) => id.startsWith(KIND_FIELD) && id.slice(KIND_FIELD.length));
    // A list of counts may be about goods that the shop sells by measure, without saying so.
    const isUpdate = !unit.exists && !this.#matching.includes('name');
    const isSingleCopy = !stock.exists && !isUpdate && hasSingleCopies(sheet, ownFields);

    const readItem = (row: Row): ItemDraft => {
      const fields: Fields = {};
      const openPrice = putPrice(fields, price, row);
      const otherUnit = unit.exists || priceUnit ? readUnit(fields, unit, row, priceUnit) : undefined;
      for (const { key, at, read } of readers) {
        const value = row.cells[at] ? read(row) : undefined;
        if (value !== undefined || !NEVER_CLEARED.has(key)) (fields as Record<string, unknown>)[key] = value;
      }
      if (this.#isHomeMade && fields.salePrice && !isSaleOn(fields.salePrice, onSale, row))
        fields.salePrice = undefined;
      putBarcode(fields, sheet, barcode, row);
      const count = readStock(fields, stock, row, () => {
        if (otherUnit) return tillCount(sheet, stock, row);
        return fields.soldBy || isUpdate ? stock.quantity(row, fields.soldBy) : stock.whole(row);
      });
      const code = readSku(sheet, sku, row);
      if (!code && !fields.name) throw new BadCell('It has no SKU and no name.');
      const awaitsPrice = this.#isHomeMade && price.exists && fields.price === undefined && !fields.bundleItems;
      return {
        row,
        sku: code,
        identity: [fields.name ?? ''],
        fields,
        whenNew: { type: impliedKind(fields) },
        stock: count.stock,
        isInStock: count.isInStock,
        isUnpriced: openPrice !== undefined || awaitsPrice,
        soldAs: otherUnit ?? openPrice,
        ownFields: textsIn(sheet, row, ownFields),
        kindFields: textsIn(sheet, row, kindFields, Infinity),
        isSingleCopy,
        isUnshipped: fields.type === 'service' && keyOf(kind.text(row)) === 'virtual',
        isSkuFromName: true,
      };
    };
    const items = sheet.rows.flatMap((row) =>
      mayHaveHeadings && this.#isHeading(sheet, row) ? [] : (sheet.attempt(row, () => readItem(row)) ?? []),
    );
    return this.#matching.includes(OPTION) ? this.#withVariants(sheet, items) : items;
  }

  #namedColumns(sheet: Sheet, nameOf: (id: string, header: string) => string | false): NamedColumn[] {
    return this.#matching.flatMap((id, at) => {
      const name = nameOf(id, sheet.headers[at] || `Column ${at + 1}`);
      return name ? [[name, sheet.column(at)] as const] : [];
    });
  }

  #checkMatching(headers: readonly string[]): void {
    const chosen = this.#matching.filter((id) => id && id !== OPTION);
    const twice = VITRINE_COLUMNS.find(({ id }) => chosen.indexOf(id) !== chosen.lastIndexOf(id));
    if (twice) throw new UnreadableFile(`Two columns hold “${twice.label}”. Leave one of them out.`);
    if (chosen.filter((id) => id === OWN_FIELD).length > MOST_OWN_FIELDS) {
      throw new UnreadableFile(`A shop can have at most ${MOST_OWN_FIELDS} fields of its own. Leave some columns out.`);
    }
    if (chosen.includes('sku') ? chosen.length > 1 : chosen.includes('name') && chosen.includes('price')) return;

    const found = headers
      .filter(Boolean)
      .slice(0, 8)
      .map((header) => `“${header.slice(0, 30)}”`);
    const missing = ['name', 'price'].filter((id) => !chosen.includes(id)).join(' or ');
    throw new UnreadableFile(`No column was found for the ${missing}. The header has ${found.join(', ')}.`);
  }

  /** A price list often has a line such as "Mugs" above each group, or a note at its foot. */
  #isHeading(sheet: Sheet, row: Row): boolean {
    const at = row.cells.findIndex(isFilled);
    const isAlone = at === row.cells.findLastIndex(isFilled);
    // Alone, a price has lost its name, and a SKU in a list of two columns has nothing to change.
    const isKept = this.#matching[at] === 'price' || (this.#matching[at] === 'sku' && sheet.headers.length < 3);
    const isHeading = isAlone && !isKept;
    if (isHeading) sheet.skip(row, 'It has only one cell, so it looks like a heading or a note.');
    return isHeading;
  }

  /** Rows that share a name and differ in an option column are variants on one page. */
  #withVariants(sheet: Sheet, items: readonly ItemDraft[]): ItemDraft[] {
    const columns = this.#matching.flatMap((id, at) => (id === OPTION ? [sheet.column(at)] : []));
    const timesNamed = new Map<string | undefined, number>();
    for (const { fields } of items) timesNamed.set(fields.name, (timesNamed.get(fields.name) ?? 0) + 1);

    return items.map((item) => {
      const { name } = item.fields;
      const options = optionsFrom(columns.map((column) => [column.header, column.text(item.row)]));
      if (!name || !options) return item;
      const page =
        timesNamed.get(name)! > 1 ? { name: variantName(name, options), group: slugOf([name]), groupName: name } : {};
      return { ...item, identity: [name, ...Object.values(options)], fields: { ...item.fields, options, ...page } };
    });
  }
}

/** A header such as `Price (EUR)` or `Price per kg` names a currency, which is noted, or a unit, which is returned. */
function notePriceHeader(sheet: Sheet, { header }: Column): string {
  const words = header
    .split(/[\s_/()[\]]+/)
    .filter(Boolean)
    .slice(1);
  for (const word of words) if (isCurrency(word) && !isMeasure(word)) sheet.currencySigns.add(word);
  return words.find(isMeasure) ?? '';
}

/** Under Vitrine's own header, a unit that is mistyped must not make a kilogram's price that of a piece. */
function readUnit(fields: Fields, column: Column, row: Row, priceUnit: string): ItemDraft['soldAs'] {
  const text = column.text(row);
  const otherUnit = putUnit(fields, text || priceUnit);
  const isMistyped = column.header === UNIT && text && !fields.soldBy && !otherUnit && !PIECE.test(text);
  return isMistyped ? column.refuse(row, `is not one of: ${MEASURE_UNITS.join(', ')}`) : otherUnit;
}

const ownFieldName = (header: string): string => {
  const name = ownFieldIn(header);
  return name ? cutTo(name, LONGEST_FIELD_NAME).trim() : fieldNameFrom(header);
};

function textsIn(
  sheet: Sheet,
  row: Row,
  columns: readonly NamedColumn[],
  longest = LONGEST_FIELD_VALUE,
): Record<string, string> | undefined {
  if (columns.length === 0) return undefined;
  const texts = columns.map(([name, column]) => {
    const text = column.text(row).replace(/\s+/g, ' ');
    if (text.length > longest) sheet.warn(row, `Its “${name}” was cut to ${longest} characters.`);
    return [name, text.length > longest ? cutTo(text, longest) : text] as const;
  });
  return Object.fromEntries(texts);
}

/** A dealer's list gives each thing's condition and often no count. Left uncounted, each could be sold again and again. */
function hasSingleCopies(sheet: Sheet, ownFields: readonly NamedColumn[]): boolean {
  if (!ownFields.some(([name]) => /^(?:condition|zustand|état)$/i.test(name))) return false;
  const answers = ['One of each', 'Do not count them'];
  return (
    sheet.choose('single-copies', 'The file gives each item’s condition, but not how many there are.', answers) ===
    answers[0]
  );
}

/** Shop systems write a sale price of 0 for none, or keep an old one beside a column that turns it off. */
function isSaleOn(salePrice: string, onSale: Column, row: Row): boolean {
  return onSale.exists ? onSale.flag(row) === true : Number(salePrice) > 0;
}

function impliedKind(fields: Fields): string {
  if (fields.bundleItems) return 'bundle';
  if (fields.billingCycle) return 'subscription';
  return fields.file || fields.fileSizeMb ? 'digital' : 'physical';
}
