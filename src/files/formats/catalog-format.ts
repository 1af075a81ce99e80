import type { CsvCell, ExportedItem, ExportUnits, FileItem } from '../../app/transfer/catalog-files.ts';
import type { Sheet } from '../cells/sheet.ts';
import type { Row } from '../table/table.ts';

/** An item before every SKU in the file is known. Its own may be missing, or another row's too. */
export interface ItemDraft extends Omit<FileItem, 'row'> {
  readonly row: Row;
  /** What to make a SKU from, when the row has none. It must be the same on every import. */
  readonly identity: readonly string[];
  /** The variant that holds the stock count which this one shares. */
  readonly stockHolder?: ItemDraft;
  /** The row that gives its count, when that is not its own. */
  readonly stockRow?: Row;
}

/** Turns a sheet's rows into items. */
export interface FormatReader {
  readonly name: string;
  /** Set when the format can describe only these kinds of product. */
  readonly kinds?: readonly string[];
  read(sheet: Sheet): ItemDraft[];
}

/** Another system's export, known by its headers. */
export interface KnownFormat extends FormatReader {
  /** How many of these headers are its own. Of the formats that recognise a file, the one that knows most reads it. */
  knownHeaders(headers: readonly string[], firstRows?: readonly (readonly string[])[]): number;
  /** Whether the file has something that only this format would have. */
  recognises(headers: readonly string[], firstRows: readonly (readonly string[])[]): boolean;
}

/** One row to be written, by header. */
export type Cells = Record<string, CsvCell>;

export interface WrittenCatalog {
  readonly headers: readonly string[];
  readonly rows: Iterable<readonly CsvCell[]>;
  /** What the format could not carry. */
  readonly notes: readonly string[];
}

export type FormatWriter = (items: readonly ExportedItem[], units?: ExportUnits) => WrittenCatalog;
