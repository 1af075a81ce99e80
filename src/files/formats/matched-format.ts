import { UnreadableFile, type ColumnMatching } from '../../app/transfer/catalog-files.ts';
import { BadCell, type Column } from '../cells/column.ts';
import type { Sheet } from '../cells/sheet.ts';
import { isCurrency } from '../cells/units.ts';
import { keyOf } from '../cells/words.ts';
import { isFilled, type Row } from '../table/table.ts';
import { slugOf } from './assign-skus.ts';
import type { FormatReader, ItemDraft } from './catalog-format.ts';
import { OPTION, UNIT } from './guess-columns.ts';
import { isMeasure, putPrice, readStock, wholeUnits } from './prices-and-counts.ts';
import { optionsFrom, putBarcode, readSku, variantName, type Fields } from './shared-fields.ts';
import { VITRINE_COLUMNS } from './vitrine-columns.ts';

/** A product cannot be without these, and must not stop being counted by accident, so an empty cell leaves them. */
const NEVER_CLEARED = new Set(['name', 'type', 'price', 'status', 'stockPolicy']);
const READ_APART = new Set(['sku', 'barcode', 'price']);

/** Reads Vitrine's own files, and any sheet whose columns have been matched to Vitrine's. */
export class MatchedFormat implements FormatReader {
  readonly name: string;
  readonly #matching: ColumnMatching;

  constructor(matching: ColumnMatching, isHomeMade: boolean) {
    this.name = isHomeMade ? 'spreadsheet' : 'Vitrine';
    this.#matching = matching;
  }

  read(sheet: Sheet): ItemDraft[] {
    this.#checkMatching(sheet.headers);
    const columnFor = (id: string): Column => sheet.column(this.#matching.indexOf(id));
    const [sku, barcode, stock] = [columnFor('sku'), columnFor('barcode'), columnFor('stock')];
    const [kind, price, unit] = [columnFor('type'), columnFor('price'), columnFor(UNIT)];
    sheet.priceColumn = price;
    const priceUnit = notePriceHeader(sheet, price);
    // Only a file with Vitrine's exact column names is sure to have no headings among its rows.
    const mayHaveHeadings = this.#matching.some((id, at) => id && id !== sheet.headers[at]);
    const readers = VITRINE_COLUMNS.flatMap(({ id, key, reader }) =>
      key && !READ_APART.has(id) && this.#matching.includes(id)
        ? [{ key, at: this.#matching.indexOf(id), read: reader(columnFor(id), sheet) }]
        : [],
    );

    const readItem = (row: Row): ItemDraft => {
      const fields: Fields = {};
      const openPrice = putPrice(fields, price, row);
      const isMeasured = isMeasure(unit.text(row) || priceUnit);
      for (const { key, at, read } of readers) {
        const value = row.cells[at] ? read(row) : undefined;
        if (value !== undefined || !NEVER_CLEARED.has(key)) (fields as Record<string, unknown>)[key] = value;
      }
      putBarcode(fields, sheet, barcode, row);
      const count = readStock(fields, stock, row, isMeasured ? () => wholeUnits(sheet, stock, row) : undefined);
      const code = readSku(sheet, sku, row);
      if (!code && !fields.name) throw new BadCell('It has no SKU and no name.');
      return {
        row,
        sku: code,
        identity: [fields.name ?? ''],
        fields,
        whenNew: { type: impliedKind(fields) },
        stock: count.stock,
        isInStock: count.isInStock,
        isUnpriced: openPrice !== undefined,
        soldAs: openPrice ?? (isMeasured ? 'by-measure' : undefined),
        isUnshipped: fields.type === 'service' && keyOf(kind.text(row)) === 'virtual',
        isSkuFromName: true,
      };
    };
    const items = sheet.rows.flatMap((row) =>
      mayHaveHeadings && this.#isHeading(sheet, row) ? [] : (sheet.attempt(row, () => readItem(row)) ?? []),
    );
    return this.#matching.includes(OPTION) ? this.#withVariants(sheet, items) : items;
  }

  #checkMatching(headers: readonly string[]): void {
    const chosen = this.#matching.filter((id) => id && id !== OPTION);
    const twice = VITRINE_COLUMNS.find(({ id }) => chosen.indexOf(id) !== chosen.lastIndexOf(id));
    if (twice) throw new UnreadableFile(`Two columns hold “${twice.label}”. Leave one of them out.`);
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

/** A header such as `Price (EUR)` or `Price per kg` says what every price under it is in, or for. Gives the latter. */
function notePriceHeader(sheet: Sheet, { header }: Column): string {
  const words = header
    .split(/[\s_/()[\]]+/)
    .filter(Boolean)
    .slice(1);
  for (const word of words) if (isCurrency(word) && !isMeasure(word)) sheet.currencySigns.add(word);
  return words.find(isMeasure) ?? '';
}

function impliedKind(fields: Fields): string {
  if (fields.bundleItems) return 'bundle';
  if (fields.billingCycle) return 'subscription';
  return fields.file || fields.fileSizeMb ? 'digital' : 'physical';
}
