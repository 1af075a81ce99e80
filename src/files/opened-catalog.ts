import {
  UnreadableFile,
  type CatalogFile,
  type CatalogReading,
  type ColumnMatching,
  type ExportedItem,
  type FileItem,
  type FileLayout,
  type ReadingChoices,
  type SheetColumns,
  type ShopColumns,
} from '../app/transfer/catalog-files.ts';
import { oneOf } from '../domain/shared/checks.ts';
import { Sheet } from './cells/sheet.ts';
import { cutTo, keyOf } from './cells/words.ts';
import { assignSkus } from './formats/assign-skus.ts';
import type { FormatReader, KnownFormat } from './formats/catalog-format.ts';
import { guessableHeaders, guessByValues, guessColumns, isVitrines } from './formats/guess-columns.ts';
import { MatchedFormat } from './formats/matched-format.ts';
import { KIND_FIELD, OWN_FIELD, ownFieldIn, withShopColumns } from './formats/shop-columns.ts';
import { STOCK_AT_EXPORT } from './formats/stock-at-export.ts';
import { reviewUnreadColumns } from './formats/unread-columns.ts';
import { ON_SALE, OPTION } from './formats/usual-names.ts';
import { VITRINE_COLUMNS, vitrineColumnId } from './formats/vitrine-columns.ts';
import type { HeadedTable } from './table/headed-table.ts';
import { textsOf } from './table/table.ts';

const SAMPLED_ROWS = 50;
const SAMPLES_SHOWN = 3;
const LONGEST_SAMPLE_SHOWN = 24;
const FIELDS = [
  ...VITRINE_COLUMNS.map(({ id, label }) => ({ id, label })),
  { id: ON_SALE, label: 'Sale is on (yes, no)' },
  { id: OPTION, label: 'Variant option (size, colour)' },
  { id: OWN_FIELD, label: 'A field of my own (author, shelf)' },
];

/** Exports products in the format of this name, and reads them back. Nothing, for a format that is not written. */
export type RoundTrip = (format: string) => ((items: readonly ExportedItem[]) => readonly FileItem[]) | undefined;

/** A table whose header has been found. It can be read again and again, as the seller answers questions about it. */
export class OpenedCatalog implements CatalogFile {
  readonly #table: HeadedTable;
  readonly #headers: string[];
  readonly #samples: string[][];
  readonly #knownFormats: readonly KnownFormat[];
  /** What the file is called when it is read by matching its columns. */
  readonly #sheetName: 'Vitrine' | 'spreadsheet';
  readonly #bestFit: string;
  readonly #roundTrip: RoundTrip;
  readonly #shopColumns: ShopColumns;

  constructor(
    table: HeadedTable,
    knownFormats: readonly KnownFormat[],
    roundTrip: RoundTrip,
    shopColumns: ShopColumns,
  ) {
    const [header] = table.rows;
    if (!header) throw new UnreadableFile('The file is empty.');
    if (table.rows.length === 1) {
      throw new UnreadableFile(`The file has no products: there are no rows under row ${header.number}, its header.`);
    }
    const firstRows = table.rows.slice(1, 1 + SAMPLED_ROWS).map(textsOf);
    this.#table = table;
    this.#headers = textsOf(header);
    this.#samples = samplesOf(this.#headers, firstRows);
    this.#knownFormats = knownFormats;
    this.#roundTrip = roundTrip;
    this.#shopColumns = shopColumns;
    this.#sheetName = isVitrines(this.#headers, this.#samples) ? 'Vitrine' : 'spreadsheet';
    this.#bestFit = bestFit(knownFormats, this.#headers, firstRows)?.name ?? this.#sheetName;
  }

  layout(chosen = this.#bestFit): FileLayout {
    const formats = [...this.#knownFormats.map(({ name }) => name), this.#sheetName];
    const format = chosen === 'spreadsheet' ? this.#sheetName : oneOf('format', chosen, formats);
    const columns = format === this.#sheetName ? this.#describeColumns() : undefined;
    // A seller who overrules the format is about to say what the columns hold.
    return { format, formats, columns, isGuessed: format === 'spreadsheet' || (!!columns && format !== this.#bestFit) };
  }

  read({ format: chosen, matching, answers }: ReadingChoices = {}): CatalogReading {
    const { format: name, columns } = this.layout(chosen);
    const used = matching ?? columns?.matching ?? [];
    const format: FormatReader =
      this.#knownFormats.find((known) => known.name === name) ?? new MatchedFormat(name, used);
    const sheet = new Sheet(this.#table, answers);
    const items = assignSkus(sheet, format.read(sheet));
    const columnNotes = [...(columns && !matching ? this.#columnNotes(used) : []), ...reviewUnreadColumns(sheet)];
    return {
      format: format.name,
      kinds: format.kinds,
      items,
      skipped: sheet.skipped,
      faults: sheet.faults,
      asExported: this.#asExported(name),
      question: sheet.questions[0],
      textsIn: (rows) => this.#table.rows.filter(({ number }) => rows.has(number)).flatMap(textsOf),
      warnings: [...this.#table.warnings, ...columnNotes, ...sheet.assumptions, ...sheet.warnings.sentences()],
      currencySigns: [...sheet.currencySigns],
    };
  }

  #asExported(format: string): CatalogReading['asExported'] {
    const readBack = this.#roundTrip(format);
    // In the other formats, what a row says depends on the products that share its page or its handle.
    if (!readBack || format !== 'Vitrine') return readBack;
    if (!this.#headers.includes(STOCK_AT_EXPORT)) return undefined;
    return (catalogue, skus) => readBack(catalogue.filter(({ data }) => skus.has(data.sku)));
  }

  #describeColumns(): SheetColumns {
    const [headers, samples] = [this.#headers, this.#samples];
    return {
      headers,
      samples: samples.map((texts) => texts.slice(0, SAMPLES_SHOWN).map(shortened)),
      matching: withShopColumns(this.#guessMatching(), headers, this.#shopColumns),
      fields: [...FIELDS, ...this.#shopColumns.kindFields.map(({ name, label }) => ({ id: KIND_FIELD + name, label }))],
      signature: this.#table.isHeaderless ? undefined : headers.map(keyOf).join(),
    };
  }

  #guessMatching(): ColumnMatching {
    if (this.#sheetName === 'Vitrine') return this.#headers.map((header) => vitrineColumnId(header) ?? '');
    return this.#table.isHeaderless ? guessByValues(this.#samples) : guessColumns(this.#headers, this.#samples);
  }

  /** Nobody has confirmed this matching, so it says what it assumed. */
  #columnNotes(matching: ColumnMatching): string[] {
    const guessed = this.#headers.flatMap((header, at) =>
      matching[at] && matching[at] !== vitrineColumnId(header) && matching[at] !== header && !ownFieldIn(header)
        ? [`“${header || `Column ${at + 1}`}” as ${matching[at]}`]
        : [],
    );
    const how = this.#table.isHeaderless
      ? 'The file has no header, so columns were matched by their values'
      : 'Columns were matched by their names';
    const unused = this.#headers
      .filter((header, at) => header && header !== STOCK_AT_EXPORT && !matching[at])
      .slice(0, 20);
    return [
      ...(guessed.length > 0 ? [`${how}: ${guessed.join(', ')}.`] : []),
      ...(unused.length > 0
        ? [`Columns left out: ${unused.map((header) => `“${header.slice(0, 40)}”`).join(', ')}.`]
        : []),
    ];
  }
}

/** Of the formats that recognise the file, the one that knows most of its columns, unless a plain sheet explains more. */
function bestFit(
  formats: readonly KnownFormat[],
  headers: readonly string[],
  firstRows: readonly string[][],
): KnownFormat | undefined {
  const [best] = formats
    .filter((format) => format.recognises(headers, firstRows))
    .map((format) => ({ format, fit: format.knownHeaders(headers, firstRows) }))
    .sort((a, b) => b.fit - a.fit);
  return best && best.fit >= guessableHeaders(headers) ? best.format : undefined;
}

const shortened = (text: string): string =>
  text.length > LONGEST_SAMPLE_SHOWN ? `${cutTo(text, LONGEST_SAMPLE_SHOWN)}…` : text;

/** For each column, the different values in its first rows. */
function samplesOf(headers: readonly string[], firstRows: readonly string[][]): string[][] {
  return headers.map((_, at) => [...new Set(firstRows.map((cells) => cells[at]?.slice(0, 60) ?? ''))].filter(Boolean));
}
