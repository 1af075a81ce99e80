import { FileTooLarge } from '../app/transfer/catalog-files.ts';

const MB = 1024 * 1024;

export const LIMITS = {
  fileBytes: 200 * MB,
  unpackedBytes: 250 * MB,
  pictureBytes: 10 * MB,
  cellLength: MB,
  rowLength: 16 * MB,
  rows: 1_000_000,
  /** Empty rows do not count as rows, but they too must end somewhere. */
  lines: 3_000_000,
  /** As many as a spreadsheet has. */
  columns: 16_384,
};

const count = (number: number): string => number.toLocaleString('en');
const SPLIT_IT = 'Split it into smaller files and import them one by one.';

export const tooLarge = {
  file: () => new FileTooLarge(`The file is larger than the limit of ${LIMITS.fileBytes / MB} MB. ${SPLIT_IT}`),
  unpacked: () =>
    new FileTooLarge(`The workbook unpacks to more than the limit of ${LIMITS.unpackedBytes / MB} MB. Save it as CSV.`),
  rows: () => new FileTooLarge(`The file has more than the limit of ${count(LIMITS.rows)} rows. ${SPLIT_IT}`),
  columns: (row: number) => new FileTooLarge(`Row ${row} has more than the limit of ${count(LIMITS.columns)} columns.`),
  row: (row: number) =>
    new FileTooLarge(
      `Row ${row} is larger than the limit of ${LIMITS.rowLength / MB} MB. Look for a quotation mark that is never closed.`,
    ),
  cell: (row: number) =>
    new FileTooLarge(
      `Row ${row} has a cell larger than the limit of ${LIMITS.cellLength / MB} MB. ` +
        'Shorten it, or look for a quotation mark that is never closed.',
    ),
};
