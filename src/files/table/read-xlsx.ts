import { decode } from 'saxen';
import { UnreadableFile } from '../../app/transfer/catalog-files.ts';
import { LIMITS, tooLarge } from '../limits.ts';
import { findHeader, isFilled, type Cell, type HeaderScore, type Row, type Table } from './table.ts';
import { BUILT_IN_FORMATS, numberFormat } from './xlsx-numbers.ts';
import { damagedWorkbook, XlsxPackage } from './xlsx-package.ts';

/** Reads the visible sheet that looks most like a catalogue. */
export async function readXlsx(bytes: Uint8Array, score: HeaderScore): Promise<Table> {
  const sheets = new Workbook(await XlsxPackage.open(bytes))
    .visibleSheets()
    .filter(({ rows }) => rows.length > 0)
    .map((sheet) => ({ ...sheet, known: findHeader(sheet.rows, score).known }));
  const [best, ...others] = sheets.sort((a, b) => b.known - a.known);
  const leftOut = others.map(({ name }) => `“${name}”`).join(', ');
  const warnings = best && leftOut ? [`Only the sheet “${best.name}” was read, not ${leftOut}.`] : [];
  return { rows: best?.rows ?? [], isDelimited: false, warnings };
}

class Workbook {
  readonly #parts: XlsxPackage;
  readonly #sheets: { name: string; id: string }[] = [];
  readonly #strings: string[] = [];
  readonly #formats: ((stored: number) => Cell)[] = [];
  readonly #generalFormat = numberFormat('', false);
  #uses1904 = false;
  /** Many cells can point at one long text, so the size of the archive does not bound this. */
  #textLength = 0;

  constructor(parts: XlsxPackage) {
    if (!parts.has('xl/workbook.xml')) {
      throw new UnreadableFile('This is a zip archive, not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.');
    }
    this.#parts = parts;
    this.#readSheetList();
    this.#readStrings();
    this.#readFormats();
  }

  visibleSheets(): { name: string; rows: Row[] }[] {
    const paths = new Map<string, string>();
    this.#parts.read('xl/_rels/workbook.xml.rels', {
      open(tag, attributes) {
        const { Id = '', Target = '' } = attributes();
        if (tag === 'Relationship') paths.set(Id, Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`);
      },
    });
    const unread = new Set(paths.values());
    return this.#sheets.map(({ name, id }) => {
      const path = paths.get(id) ?? '';
      if (!unread.delete(path) || !this.#parts.has(path)) throw damagedWorkbook();
      return { name, rows: this.#readRows(path) };
    });
  }

  #readSheetList(): void {
    this.#parts.read('xl/workbook.xml', {
      open: (tag, attributes) => {
        const { name = '', state = 'visible', date1904 = '', ...rest } = attributes();
        // Excel appends a second `workbookPr`, of another namespace, that says nothing about dates.
        if (tag === 'workbookPr') this.#uses1904 ||= ['1', 'true'].includes(date1904);
        if (tag !== 'sheet' || state !== 'visible') return;
        const id = Object.entries(rest).find(([key]) => key.endsWith(':id'))?.[1] ?? '';
        this.#sheets.push({ name: decode(name), id });
      },
    });
  }

  #readStrings(): void {
    const content = new CellContent();
    this.#parts.read('xl/sharedStrings.xml', {
      open: (tag) => content.open(tag),
      text: (text) => content.add(text),
      close: (tag) => (tag === 'si' ? this.#strings.push(content.take()) : content.close(tag)),
    });
  }

  #readFormats(): void {
    const codes = new Map(Object.entries(BUILT_IN_FORMATS));
    let isInCellStyles = false;
    this.#parts.read('xl/styles.xml', {
      open: (tag, attributes) => {
        const { numFmtId = '', formatCode = '' } = attributes();
        if (tag === 'numFmt') codes.set(numFmtId, decode(formatCode).slice(0, 255));
        if (tag === 'cellXfs') isInCellStyles = true;
        if (tag === 'xf' && isInCellStyles) this.#formats.push(numberFormat(codes.get(numFmtId) ?? '', this.#uses1904));
      },
      close: (tag) => (isInCellStyles &&= tag !== 'cellXfs'),
    });
  }

  #readRows(path: string): Row[] {
    const rows: Row[] = [];
    const content = new CellContent();
    let [number, column] = [0, -1];
    let cells: Cell[] = [];
    let cell: Record<string, string> = {};
    let hasFormula = false;

    const finishCell = (): void => {
      const stored = content.take();
      // A program that writes formulas may leave their results for the spreadsheet to work out.
      const value = hasFormula && !stored && cell.t !== 'str' ? '#NOT-CALCULATED' : this.#valueOf(stored, cell);
      if (typeof value === 'string' && value.length > LIMITS.cellLength) throw tooLarge.cell(number);
      if (typeof value === 'string' && (this.#textLength += value.length) > LIMITS.unpackedBytes)
        throw tooLarge.unpacked();
      if (!(column >= 0 && column < LIMITS.columns)) throw tooLarge.columns(number);
      if (value) cells[column] = value;
    };
    this.#parts.read(path, {
      open(tag, attributes) {
        if (tag === 'row') [number, column, cells] = [Number(attributes().r) || number + 1, -1, []];
        else if (tag === 'c') {
          cell = attributes();
          column = cell.r ? columnIndex(cell.r) : column + 1;
          hasFormula = false;
        } else if (tag === 'f') hasFormula = true;
        else content.open(tag);
      },
      text: (text) => content.add(text),
      close(tag) {
        if (tag === 'c') finishCell();
        else if (tag !== 'row') content.close(tag);
        else if (cells.some(isFilled) && rows.push({ number, cells }) > LIMITS.rows + 1) throw tooLarge.rows();
      },
    });
    return rows;
  }

  #valueOf(stored: string, { t: type = 'n', s: style = '0' }: Record<string, string>): Cell {
    if (stored === '') return '';
    if (type === 'b') return stored === '1' ? 'TRUE' : 'FALSE';
    // A spreadsheet has no time zones, whatever the `Z` says, and shows midnight as a bare date.
    if (type === 'd') return stored.replace(/(T00:00(:00(\.0+)?)?)?Z?$/, '');
    if (type !== 's' && type !== 'n') return stored;
    const number = Number(stored);
    const value = type === 's' ? this.#strings[number] : (this.#formats[Number(style)] ?? this.#generalFormat)(number);
    if (value === undefined || !Number.isFinite(number)) throw damagedWorkbook();
    return value;
  }
}

/** Gathers a cell's value or its runs of text, leaving out the reading aids (`rPh`) of Japanese workbooks. */
class CellContent {
  #text = '';
  #isInValue = false;
  #isInReadingAid = false;

  open(tag: string): void {
    if (tag === 'rPh') this.#isInReadingAid = true;
    this.#isInValue = (tag === 't' || tag === 'v') && !this.#isInReadingAid;
  }

  add(text: string): void {
    if (this.#isInValue) this.#text += text;
  }

  close(tag: string): void {
    if (tag === 'rPh') this.#isInReadingAid = false;
    this.#isInValue = false;
  }

  take(): string {
    const text = this.#text;
    this.#text = '';
    if (!/_x|\r/.test(text)) return text;
    const unescaped = text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
    return unescaped.replace(/\r+\n?/g, '\n');
  }
}

/** `A1` is in column 0, and `AB7` in column 27. */
function columnIndex(reference: string): number {
  let index = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) index = index * 26 + reference.charCodeAt(at) - 64;
  return index - 1;
}
