import { UnreadableFile } from '../../app/transfer/catalog-files.ts';
import { LIMITS, tooLarge } from '../limits.ts';
import { readCsv } from './read-csv.ts';
import { readXlsx } from './read-xlsx.ts';
import type { HeaderScore, Table } from './table.ts';

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const OLD_OFFICE = [0xd0, 0xcf, 0x11, 0xe0];
const PDF = [0x25, 0x50, 0x44, 0x46];

/** Goes by what is in the file, because its name is often wrong. */
export async function readTable(file: Blob, score: HeaderScore): Promise<Table> {
  if (file.size > LIMITS.fileBytes) throw tooLarge.file();
  const bytes = new Uint8Array(await file.arrayBuffer().catch(refuseMissingFile));
  const startsWith = (signature: number[]): boolean => signature.every((byte, at) => bytes[at] === byte);

  if (startsWith(PDF)) throw new UnreadableFile('This is a PDF, not a spreadsheet. Choose a CSV, TSV or .xlsx file.');
  if (startsWith(OLD_OFFICE)) {
    throw new UnreadableFile('This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.');
  }
  return startsWith(ZIP) ? readXlsx(bytes, score) : readCsv(bytes, score);
}

function refuseMissingFile(): never {
  throw new UnreadableFile('The file was moved or changed after it was chosen. Choose it again.');
}
