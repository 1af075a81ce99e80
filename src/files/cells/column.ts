import { exactQuantity } from '../../domain/stock/quantity.ts';
import { unguardCode, unguardText } from '../table/spreadsheet-text.ts';
import { textOf, type Row } from '../table/table.ts';
import { serialDate } from '../table/xlsx-numbers.ts';
import { parseDate, type DateOrder } from './dates.ts';
import { decideDateOrder, decideMark, type DoubtContext } from './doubts.ts';
import { hasTwoReadings, parseNumber, toDecimal, type DecimalMark } from './numbers.ts';
import { convert, COUNT, isCurrency, unitName, type Units } from './units.ts';
import { YES_OR_NO, type Vocabulary } from './words.ts';

/** A cell that cannot be read. It costs its row, and the rest of the file is still checked. */
export class BadCell extends Error {}

/** What a column needs to know about the sheet around it. */
export interface ColumnContext extends DoubtContext {
  readonly currencySigns: Set<string>;
}

const PLAIN_DECIMAL = /^(?:0|[1-9]\d{0,14})(?:\.\d{1,10})?$/;
/** A date that has lost its format is a count of days since 1900. These are from 1982 to 2119. */
const SERIAL_DATE = /^[3-7]\d{4}(?:[.,]\d+)?$/;
const UNUSUAL_CHARACTER = /[^\x20-\x7e\xa1-\u02ff]/;
const SPREADSHEET_ERROR = /^#(?:N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!|NOT-CALCULATED)$/;

/** One column of a sheet. It reads its cells as people type them. An empty cell is `''` or `undefined`. */
export class Column {
  readonly #sheet: ColumnContext;
  #mark?: DecimalMark;
  #dateOrder?: DateOrder;

  constructor(
    sheet: ColumnContext,
    readonly index: number,
    readonly header: string,
  ) {
    this.#sheet = sheet;
  }

  get exists(): boolean {
    return this.index >= 0;
  }

  text(row: Row): string {
    return unguardText(this.#raw(row));
  }

  /** Text for one line, such as a name. */
  line(row: Row): string {
    return oneLine(this.#checked(row, this.text(row)));
  }

  /** A SKU or barcode: always text, however much it looks like a number. */
  code(row: Row): string {
    return oneLine(this.#checked(row, unguardCode(this.#raw(row))));
  }

  word<Meaning>(row: Row, vocabulary: Vocabulary<Meaning>): Meaning | undefined {
    const text = this.text(row);
    if (!text) return undefined;
    return vocabulary.meaningOf(text) ?? this.refuse(row, `is not one of: ${vocabulary.examples.join(', ')}`);
  }

  /** For a column that may hold a word where a number is usual. */
  says<Meaning>(row: Row, vocabulary: Vocabulary<Meaning>): Meaning | undefined {
    const text = this.text(row);
    return text && !/\d/.test(text) ? vocabulary.meaningOf(text) : undefined;
  }

  flag(row: Row): boolean | undefined {
    return this.word(row, YES_OR_NO);
  }

  amount(row: Row): string | undefined {
    const amount = this.signedAmount(row);
    return amount && this.#notNegative(row, amount);
  }

  signedAmount(row: Row): string | undefined {
    const number = this.#number(row);
    if (!number) return undefined;
    if (number.unit && !this.#sheet.currencySigns.has(number.unit)) {
      if (!isCurrency(number.unit)) this.refuse(row, 'is not an amount of money');
      this.#sheet.currencySigns.add(number.unit);
    }
    return number.value;
  }

  /** A unit typed in the cell wins over the column's own. */
  measure(row: Row, units: Units, columnUnit?: string): string | undefined {
    const number = this.#number(row);
    if (!number) return undefined;
    const unit = number.unit || columnUnit;
    const size = unit ? units.get(unitName(unit)) : '1';
    return size
      ? convert(this.#notNegative(row, number.value), size)
      : this.refuse(row, `is in “${unit}”, an unknown unit`);
  }

  whole(row: Row): number | undefined {
    const number = this.#number(row);
    if (!number) return undefined;
    const isWhole = Number.isSafeInteger(Number(number.value)) && (!number.unit || COUNT.has(unitName(number.unit)));
    return isWhole ? Number(number.value) : this.refuse(row, 'is not a whole number');
  }

  /** An amount of stock in `unit`, to three decimals. */
  quantity(row: Row, unit?: string): number | undefined {
    const number = this.#number(row);
    if (!number) return undefined;
    const named = unitName(number.unit);
    if (named && named.replace(/s$/, '') !== unit && !COUNT.has(named))
      this.refuse(row, `is not a number${unit ? ` of ${unit}` : ''}`);
    return exactQuantity(Number(number.value));
  }

  date(row: Row, bareTime: '00:00:00' | '23:59:59'): string | undefined {
    const text = this.text(row);
    if (!text) return undefined;
    const date = parseDate(SERIAL_DATE.test(text) ? serialDate(Number(text.replace(',', '.'))) : text, bareTime);
    const { 'day-first': dayFirst, 'month-first': monthFirst } = date;
    if (dayFirst && monthFirst && dayFirst !== monthFirst) {
      return date[(this.#dateOrder ??= decideDateOrder(this.#sheet, this, row, [dayFirst, monthFirst]))];
    }
    return dayFirst ?? monthFirst ?? this.refuse(row, 'is not a date such as 2026-03-01');
  }

  /** A cell and its column, for a message. */
  quote(row: Row): string {
    const text = this.#raw(row);
    return `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}” in the column “${this.header}”`;
  }

  refuse(row: Row, complaint: string): never {
    throw new BadCell(`${this.quote(row)} ${complaint}.`);
  }

  #raw(row: Row): string {
    return this.index < 0 ? '' : textOf(row.cells[this.index]);
  }

  #checked(row: Row, text: string): string {
    return text.startsWith('#') && SPREADSHEET_ERROR.test(text) ? this.refuse(row, 'is a spreadsheet error') : text;
  }

  #notNegative(row: Row, decimal: string): string {
    return decimal.startsWith('-') ? this.refuse(row, 'is below zero') : decimal;
  }

  #number(row: Row): { value: string; unit: string } | undefined {
    const cell = this.index < 0 ? undefined : row.cells[this.index];
    if (typeof cell === 'object') return { value: toDecimal(cell.value, '.'), unit: '' };
    const text = this.text(row);
    if (!text) return undefined;
    if (PLAIN_DECIMAL.test(text) && !hasTwoReadings(text)) return { value: withoutTrailingZeros(text), unit: '' };

    const typed = parseNumber(text) ?? this.refuse(row, 'is not a number');
    const mark = typed.isAmbiguous
      ? (this.#mark ??= decideMark(this.#sheet, this, row, typed.figure))
      : (typed.mark ?? '.');
    return { value: toDecimal(typed.figure, mark), unit: typed.unit };
  }
}

function oneLine(text: string): string {
  if (!UNUSUAL_CHARACTER.test(text)) return text;
  return text
    .replace(/[\p{Cc}\u00a0]+/gu, ' ')
    .replace(/[\u200b\ufeff]/g, '')
    .normalize('NFC')
    .trim();
}

function withoutTrailingZeros(decimal: string): string {
  return decimal.endsWith('0') && decimal.includes('.') ? decimal.replace(/\.?0+$/, '') : decimal;
}
