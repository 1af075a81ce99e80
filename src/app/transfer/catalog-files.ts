import type { ProductData } from '../../domain/catalog/product-data.ts';
import type { ExtraField } from '../../domain/catalog/product-kind.ts';
import type { AddressFields } from '../../domain/customers/address.ts';
import { ShopError } from '../../domain/shared/errors.ts';

export const EXPORT_FORMATS = ['vitrine', 'shopify', 'woocommerce'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** How a file sells an item, when that is not at a fixed price. `by-measure` is by a unit that the shop does not have. */
export type WayOfSelling = 'open-price' | 'by-measure' | 'auction' | 'gift-card';

/** One thing that can be bought, as a file describes it. */
export interface FileItem {
  readonly row: number;
  readonly sku: string;
  /** A key that is missing leaves its field alone. A key set to `undefined` clears it. */
  readonly fields: Partial<ProductData>;
  /** What to assume, under `fields`, when the shop does not have the item yet. */
  readonly whenNew?: Partial<ProductData>;
  /** Laid over the seller's own fields, and over those that its kind has to itself. An empty text clears one. */
  readonly ownFields?: Readonly<Record<string, string>>;
  readonly kindFields?: Readonly<Record<string, string>>;
  /** What a buyer picks, where the file has no row, price or count for each choice. */
  readonly choices?: readonly (readonly [name: string, values: readonly string[]])[];
  readonly stock?: number;
  /** The file has no counts, and the seller has said that each row is a single copy. */
  readonly isSingleCopy?: boolean;
  /** The count when this shop exported the file, if it did. */
  readonly stockAtExport?: number;
  /** The format allows an item without a price, and this is one. */
  readonly isUnpriced?: boolean;
  readonly soldAs?: WayOfSelling;
  /** For formats that say whether an item is taxed, but not at what rate. */
  readonly isTaxed?: boolean;
  /** For formats that say only that it needs no shipping. With a file it is a download, and without one a service. */
  readonly isUnshipped?: boolean;
  /** The file says that some are in stock, but not how many. */
  readonly isInStock?: boolean;
  /** The row has no SKU, and nothing but its name to make one from. */
  readonly isSkuFromName?: boolean;
}

/** Something to say about one row. Rows are numbered as a spreadsheet numbers them. */
export interface RowNote {
  readonly row: number;
  readonly label: string;
  readonly reason: string;
}

/** For each column of a sheet, in order, the field that it holds, or `''` to leave it out. */
export type ColumnMatching = readonly string[];

export interface SheetColumns {
  readonly headers: readonly string[];
  readonly samples: readonly (readonly string[])[];
  readonly matching: ColumnMatching;
  readonly fields: readonly { readonly id: string; readonly label: string }[];
  /** The same for every sheet with these headers, so that a matching can be remembered under it. */
  readonly signature?: string;
}

export interface CatalogReading {
  readonly format: string;
  readonly items: readonly FileItem[];
  /** Rows that are not things to sell. */
  readonly skipped: readonly RowNote[];
  /** Rows that could not be read. */
  readonly faults: readonly RowNote[];
  /** What only the seller can settle, such as which location is meant. The items follow a guess, which `warnings` names. */
  readonly question?: Question;
  /** The texts in these rows' cells. Which of them is a SKU is not known for a row that could not be read. */
  textsIn(rows: ReadonlySet<number>): string[];
  readonly warnings: readonly string[];
  /** The currency signs and codes found beside prices. */
  readonly currencySigns: readonly string[];
  /** Set when the format can describe only these kinds of product. */
  readonly kinds?: readonly string[];
  /** For a format that the shop writes: how the products with these SKUs would read, were they exported now. */
  asExported?(catalogue: readonly ExportedItem[], skus: ReadonlySet<string>): readonly FileItem[];
}

/** A cell or a row can be read in two ways, and only the seller knows which is meant. */
export interface Question {
  readonly id: string;
  readonly text: string;
  readonly choices: readonly { readonly answer: string; readonly label: string }[];
}

export interface ReadingChoices {
  /** One of the file's `formats`, in place of the one that fits it best. */
  readonly format?: string;
  readonly matching?: ColumnMatching;
  /** By question id. */
  readonly answers?: Readonly<Record<string, string>>;
}

/** How a file is read, and how else it could be. */
export interface FileLayout {
  readonly format: string;
  readonly formats: readonly string[];
  /** Absent for another system's export, whose columns have fixed meanings. */
  readonly columns?: SheetColumns;
  /** Whether the meaning of the columns is only a guess. */
  readonly isGuessed: boolean;
}

/** A file whose header has been found. */
export interface CatalogFile {
  layout(format?: string): FileLayout;
  read(choices?: ReadingChoices): CatalogReading;
}

/** A customer, as a list describes them. Points and credit are opening balances. */
export interface FileCustomer {
  readonly row: number;
  readonly email?: string;
  readonly name?: string;
  readonly phone?: string;
  readonly address?: AddressFields;
  readonly points?: number;
  readonly credit?: string;
}

export interface CustomerReading extends Pick<CatalogReading, 'skipped' | 'warnings' | 'currencySigns'> {
  readonly customers: readonly FileCustomer[];
}

export interface ExportedItem {
  readonly data: ProductData;
  readonly stock: number | null;
  /** What one unit costs today, for formats that cannot work it out. */
  readonly priceNow: string;
  readonly ships: boolean;
}

export const WEIGHT_UNITS = ['kg', 'g', 'lbs', 'oz'] as const;
export const LENGTH_UNITS = ['cm', 'mm', 'm', 'in', 'yd'] as const;

/** WooCommerce reads measures only in the units that its shop is set to. The other formats have fixed ones. */
export interface ExportUnits {
  readonly weight?: (typeof WEIGHT_UNITS)[number];
  readonly length?: (typeof LENGTH_UNITS)[number];
}

export interface ExportedFile {
  readonly blob: Blob;
  /** What the format could not carry. */
  readonly notes: readonly string[];
}

/** Text is protected from being run as a formula. An amount is written bare. A code keeps its leading zeros. */
export type CsvCell = string | number | null | undefined | { readonly amount: string } | { readonly code: string };

/** The columns that one shop has, beyond those of every shop. */
export interface ShopColumns {
  readonly ownFields: readonly string[];
  readonly kindFields: readonly ExtraField[];
}

/** The port behind which file formats live. */
export interface CatalogFiles {
  open(file: Blob, shopColumns?: ShopColumns): Promise<CatalogFile>;
  readCustomers(file: Blob): Promise<CustomerReading>;
  write(format: ExportFormat, items: readonly ExportedItem[], units?: ExportUnits): ExportedFile;
  writeTable(headers: readonly string[], rows: Iterable<readonly CsvCell[]>): Blob;
  /** One archive of these files, by name. */
  zip(files: Readonly<Record<string, Blob>>): Promise<Blob>;
}

export class UnreadableFile extends ShopError {
  override name = 'UnreadableFile';
}

export class FileTooLarge extends UnreadableFile {
  override name = 'FileTooLarge';
}

export class AmbiguousCell extends UnreadableFile {
  override name = 'AmbiguousCell';

  constructor(
    readonly question: Question,
    remedy: string,
  ) {
    super(`${question.text} ${remedy}`);
  }
}
