import Papa from 'papaparse';
import { UnreadableFile } from '../../app/transfer/catalog-files.ts';
import { checkCsvSize } from './check-csv-size.ts';
import { decodeText } from './decode-text.ts';
import { findHeader, HEADER_SEARCH_ROWS, isFilled, type HeaderScore, type Row, type Table } from './table.ts';

const SEPARATORS = [',', ';', '\t', '|'];
const SEPARATOR_LINE = /^"?sep=([,;\t|])"?[,;\t ]*(?:\r\n?|\n)/i;
const SAMPLE_LENGTH = 100_000;

export function readCsv(bytes: Uint8Array, score: HeaderScore): Table {
  const decoded = decodeText(bytes);
  const declared = SEPARATOR_LINE.exec(decoded.text);
  // A spreadsheet does not show the `sep=` line, so it has no row number.
  const text = decoded.text.slice(declared?.[0].length);
  const separator = declared?.[1] ?? guessSeparator(withOneLineEnd(text.slice(0, SAMPLE_LENGTH)), score);

  checkCsvSize(text, separator);
  const rows = parse(closeUpQuotes(withOneLineEnd(text), separator), separator);
  return { rows, isDelimited: true, warnings: decoded.warnings };
}

/** Papa Parse takes one kind of line end, and a file edited on two systems has two. */
function withOneLineEnd(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

function parse(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  let number = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    fastMode: false,
    step({ data: cells, errors }) {
      number++;
      if (errors.length > 0) {
        throw new UnreadableFile(
          `Row ${number} has a quotation mark that is out of place or never closed. The file may have been cut short.`,
        );
      }
      if (cells.some(isFilled)) rows.push({ number, cells });
    },
  });
  return rows;
}

/** The separator that reveals most known column names, and after that the one that gives the widest even rows. */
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
