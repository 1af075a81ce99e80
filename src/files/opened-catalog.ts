import { UnreadableFile } from '../app/transfer/catalog-files.ts';
import type {
  CatalogFile,
  CatalogReading,
  ColumnMatching,
  ReadingChoices,
  SheetColumns,
} from '../app/transfer/catalog-files.ts';
import { Sheet } from './cells/sheet.ts';
import { keyOf } from './cells/words.ts';
import { assignSkus } from './formats/assign-skus.ts';
import type { FormatReader, KnownFormat } from './formats/catalog-format.ts';
import { guessColumns, isVitrines, OPTION } from './formats/guess-columns.ts';
import { MatchedFormat } from './formats/matched-format.ts';
import { VITRINE_COLUMNS, vitrineColumnId } from './formats/vitrine-columns.ts';
import { textsOf, type Table } from './table/table.ts';

const SAMPLED_ROWS = 50;
const SAMPLES_SHOWN = 3;
const FIELDS = [
  ...VITRINE_COLUMNS.map(({ id, label }) => ({ id, label })),
  { id: OPTION, label: 'Variant option (size, colour)' },
];

/** A table whose header has been found. It can be read again and again, as the seller answers questions about it. */
export class OpenedCatalog implements CatalogFile {
  readonly columns?: SheetColumns;
  readonly isGuessed: boolean;
  readonly #table: Table;
  readonly #headerIndex: number;
  readonly #headers: string[];
  readonly #knownFormat: KnownFormat | undefined;

  constructor(table: Table, headerIndex: number, knownFormats: readonly KnownFormat[]) {
    const header = table.rows[headerIndex];
    if (!header) throw new UnreadableFile('The file is empty.');
    if (headerIndex === table.rows.length - 1) {
      throw new UnreadableFile(`The file has no products: there are no rows under row ${header.number}, its header.`);
    }
    this.#table = table;
    this.#headerIndex = headerIndex;
    this.#headers = textsOf(header);
    const firstRows = table.rows.slice(headerIndex + 1, headerIndex + 1 + SAMPLED_ROWS).map(textsOf);
    this.#knownFormat = knownFormats.find((format) => format.recognises(this.#headers, firstRows));
    const samples = samplesOf(this.#headers, firstRows);
    this.isGuessed = !this.#knownFormat && !isVitrines(this.#headers, samples);
    if (!this.#knownFormat) this.columns = this.#describeColumns(samples);
  }

  read({ matching, answers }: ReadingChoices = {}): CatalogReading {
    const used = matching ?? this.columns?.matching ?? [];
    const format: FormatReader = this.#knownFormat ?? new MatchedFormat(used, this.isGuessed);
    const sheet = new Sheet(this.#table, this.#headerIndex, answers);
    const items = assignSkus(sheet, format.read(sheet));
    const columnNotes = this.#knownFormat || matching ? [] : this.#columnNotes(used);
    return {
      format: format.name,
      kinds: format.kinds,
      items,
      skipped: sheet.skipped,
      faults: sheet.faults,
      textsIn: (rows) => this.#table.rows.filter(({ number }) => rows.has(number)).flatMap(textsOf),
      warnings: [...this.#table.warnings, ...columnNotes, ...sheet.warnings.sentences()],
      currencySigns: [...sheet.currencySigns],
    };
  }

  #describeColumns(samples: readonly string[][]): SheetColumns {
    const headers = this.#headers;
    return {
      headers,
      samples: samples.map((texts) => texts.slice(0, SAMPLES_SHOWN)),
      matching: this.isGuessed
        ? guessColumns(headers, samples)
        : headers.map((header) => vitrineColumnId(header) ?? ''),
      fields: FIELDS,
      signature: headers.map(keyOf).join(),
    };
  }

  /** Nobody has confirmed this matching, so it says what it assumed. */
  #columnNotes(matching: ColumnMatching): string[] {
    const guessed = this.#headers.flatMap((header, at) =>
      matching[at] && matching[at] !== vitrineColumnId(header) ? [`“${header}” as ${matching[at]}`] : [],
    );
    const unused = this.#headers.filter((header, at) => header && !matching[at]).slice(0, 20);
    return [
      ...(guessed.length > 0 ? [`Columns were matched by their names: ${guessed.join(', ')}.`] : []),
      ...(unused.length > 0
        ? [`Columns left out: ${unused.map((header) => `“${header.slice(0, 40)}”`).join(', ')}.`]
        : []),
    ];
  }
}

/** For each column, the different values in its first rows. */
function samplesOf(headers: readonly string[], firstRows: readonly string[][]): string[][] {
  return headers.map((_, at) => [...new Set(firstRows.map((cells) => cells[at]?.slice(0, 60) ?? ''))].filter(Boolean));
}
