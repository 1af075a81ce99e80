import Papa from 'papaparse';
import { UnreadableFile } from '../../app/transfer/catalog-files.ts';
import { LIMITS, tooLarge } from '../limits.ts';
import { decodeText } from './decode-text.ts';
import { findHeader, HEADER_SEARCH_ROWS, isFilled, type HeaderScore, type Row, type Table } from './table.ts';

/** On a tie the earlier one wins. The comma is last, because `Mug;4,50` splits as evenly at its decimal comma. */
const SEPARATORS = [';', '\t', '|', ','];
const SEPARATOR_LINE = /^"?sep=([,;\t|])"?[,;\t ]*(?:\r\n?|\n)/i;
const SAMPLE_LENGTH = 100_000;
const PIECE_LENGTH = 4 * 1024 * 1024;

export function readCsv(bytes: Uint8Array, score: HeaderScore): Table {
  const decoded = decodeText(bytes);
  if (looksBinary(decoded.text))
    throw new UnreadableFile('This is not a spreadsheet. Choose a CSV, TSV or .xlsx file.');
  const declared = SEPARATOR_LINE.exec(decoded.text);
  // A spreadsheet does not show the `sep=` line, so it has no row number.
  const text = decoded.text.slice(declared?.[0].length);
  const separator = declared?.[1] ?? guessSeparator(withOneLineEnd(text.slice(0, SAMPLE_LENGTH)), score);

  const rows = parse(closeUpQuotes(withOneLineEnd(text), separator), separator);
  return { rows, isDelimited: true, warnings: decoded.warnings };
}

function looksBinary(text: string): boolean {
  const sample = text.slice(0, 4096);
  return sample.replace(/[\P{Cc}\s]/gu, '').length > 2 + sample.length / 25;
}

/** Papa Parse takes one kind of line end, and a file edited on two systems has two. */
export function withOneLineEnd(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** Goes a piece at a time, so that a file past a limit is refused before it fills memory. */
function parse(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  let [number, lengthRead] = [0, 0];
  function takePiece({ data, errors, meta }: Papa.ParseResult<string[]>): void {
    for (const [at, cells] of data.entries()) {
      checkSize(cells, ++number);
      if (errors.some(({ row }) => row === at)) throw misplacedQuote(number);
      if (cells.some(isFilled) && rows.push({ number, cells }) > LIMITS.rows + 1) throw tooLarge.rows();
    }
    lengthRead = Math.min(lengthRead + PIECE_LENGTH, text.length);
    if (lengthRead - meta.cursor > LIMITS.rowLength) throw tooLarge.row(number + 1);
  }
  const options = { delimiter, newline: '\n', fastMode: false, chunkSize: PIECE_LENGTH, chunk: takePiece } as const;
  Papa.parse<string[]>(text, { ...options, complete: () => {} });
  return rows;
}

function checkSize(cells: readonly string[], number: number): void {
  if (number >= LIMITS.lines) throw tooLarge.rows();
  if (cells.length > LIMITS.columns) throw tooLarge.columns(number);
  if (cells.some((cell) => cell.length > LIMITS.cellLength)) throw tooLarge.cell(number);
}

const misplacedQuote = (row: number): UnreadableFile =>
  new UnreadableFile(
    `Row ${row} has a quotation mark that is out of place or never closed. The file may have been cut short.`,
  );

/**
 * The separator that reveals most known column names, and after that the one that gives the widest even rows.
 * Papa Parse's own guess goes by even rows alone, so one title or heading makes it split a price list at its decimal commas.
 */
function guessSeparator(sample: string, score: HeaderScore): string {
  const trials = SEPARATORS.map((delimiter) => {
    const options = { delimiter, newline: '\n' as const, preview: HEADER_SEARCH_ROWS };
    const rows = Papa.parse<string[]>(sample, options).data.map((cells, number) => ({ number, cells }));
    const { index, known } = findHeader(rows, score);
    const width = rows[index]?.cells.length ?? 1;
    const evenRows = rows.filter(({ cells }) => cells.length === width).length;
    return { delimiter, known: known >= 2 ? known : 0, evenness: (width - 1) * evenRows };
  });
  return trials.sort((a, b) => b.known - a.known || b.evenness - a.evenness)[0]!.delimiter;
}

/** Typed files have `a, "b, c"`, and Papa Parse sees a quoted cell only when the quote comes first in it. */
function closeUpQuotes(text: string, separator: string): string {
  if (!new RegExp(`[${separator}] "`).test(text)) return text;
  return text.replace(new RegExp(`(^|[${separator}]) *("[^"]*(?:""[^"]*)*")`, 'gm'), '$1$2');
}
