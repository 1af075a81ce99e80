import type { CsvCell } from '../../app/transfer/catalog-files.ts';
import type { ProductData } from '../../domain/catalog/product-data.ts';
import type { Column } from '../cells/column.ts';
import { cleanDescription } from '../cells/description.ts';
import { escapeEntry, orNothing, readList, splitEscaped, unescapeEntry } from '../cells/lists.ts';
import { unmistakable } from '../cells/numbers.ts';
import type { Sheet } from '../cells/sheet.ts';
import { unitName, type Units } from '../cells/units.ts';
import type { Vocabulary } from '../cells/words.ts';
import type { Row } from '../table/table.ts';
import { splitUnit } from './header-names.ts';
import { optionsFrom, usableAddresses } from './shared-fields.ts';

/** How one sort of value is read from a column, and written to one. */
export interface Codec<Value> {
  reader(column: Column, sheet: Sheet): (row: Row) => Value | undefined;
  write(value: Value): CsvCell;
}

export function codec<Value>(
  read: (column: Column, row: Row, sheet: Sheet) => Value | undefined,
  write: (value: Value) => CsvCell,
): Codec<Value> {
  return { reader: (column, sheet) => (row) => read(column, row, sheet), write };
}

export const line = codec((column, row) => column.line(row) || undefined, String);
export const code = codec<string>(
  (column, row) => column.code(row) || undefined,
  (text) => ({ code: text }),
);
export const sku = codec((column, row) => column.code(row).toUpperCase() || undefined, code.write);
export const amount = codec<string>((column, row) => column.amount(row), unmistakable);
export const whole = codec((column, row) => column.whole(row), Number);
export const flag = codec<boolean>(
  (column, row) => column.flag(row) || undefined,
  (isSet) => (isSet ? 'yes' : ''),
);
export const description = codec((column, row) => cleanDescription(column.text(row)), String);
export const address = codec((column, row, sheet) => usableAddresses(sheet, row, [column.text(row)])?.[0], String);
export const word = <Word extends string>(words: Vocabulary<Word>): Codec<Word> =>
  codec<Word>((column, row) => column.word(row, words), String);
export const date = (bareTime: '00:00:00' | '23:59:59'): Codec<string> =>
  codec((column, row) => column.date(row, bareTime), String);

/** The unit may be in the header, as `Weight (lb)` or `weight_g`. */
export function measure(units: Units): Codec<string> {
  return {
    reader(column) {
      const lastWord = unitName(column.header.split(/[ _-]/).at(-1)!);
      const unit = splitUnit(column.header).unit ?? (units.has(lastWord) ? lastWord : undefined);
      return (row) => column.measure(row, units, unit);
    },
    write: unmistakable,
  };
}

export const tags = codec<string[]>(
  (column, row) => orNothing(readList(column.line(row), ';,')),
  (list) => list.map((tag) => escapeEntry(tag, ';,')).join('; '),
);

/** `Milk; Extras` */
export const names = codec<string[]>(
  (column, row) => orNothing([...new Set(readList(column.line(row), ';'))]),
  (list) => list.map((name) => escapeEntry(name, ';')).join('; '),
);

/** An address may hold a comma, so one separates only where a new address follows it. */
export const images = codec<string[]>(
  (column, row, sheet) =>
    usableAddresses(sheet, row, readList(column.text(row).replace(/[,|\s] ?(?=https?:\/\/)/g, ';'), ';')),
  (list) => list.map((image) => escapeEntry(image, ';')).join('; '),
);

/** `Colour: Moss; Size: M`. Thousands of variants have the same few, so each text is read once. */
export const options: Codec<Record<string, string>> = {
  reader(column) {
    const known = new Map<string, Record<string, string> | undefined>();
    return (row) => {
      const text = column.line(row);
      if (!known.has(text))
        known.set(
          text,
          optionsFrom(
            splitEscaped(text, ';')
              .filter(Boolean)
              .map((pair) => readOption(pair, column, row)),
          ),
        );
      return known.get(text);
    };
  },
  write: (chosen) =>
    Object.entries(chosen)
      .map((pair) => pair.map((text) => escapeEntry(text, ';:')).join(': '))
      .join('; '),
};

function readOption(pair: string, column: Column, row: Row): [name: string, value: string] {
  const [name = '', ...value] = splitEscaped(pair, ':').map(unescapeEntry);
  return name && value.length > 0 ? [name, value.join(':')] : column.refuse(row, 'is not like “Colour: Moss; Size: M”');
}

/** `MUG-001*2; TEA-004` */
export const bundleItems = codec<NonNullable<ProductData['bundleItems']>>(
  (column, row) =>
    orNothing(
      readList(column.line(row), ';').map((entry) => {
        const star = entry.lastIndexOf('*');
        const [part, quantity] = star < 0 ? [entry, '1'] : [entry.slice(0, star), entry.slice(star + 1)];
        if (!/^ *[1-9]\d{0,8}$/.test(quantity)) column.refuse(row, 'is not like “MUG-001*2; TEA-004*1”');
        return { sku: part.trim().toUpperCase(), quantity: Number(quantity) };
      }),
    ),
  (parts) => parts.map((part) => `${escapeEntry(part.sku, ';')}*${part.quantity}`).join('; '),
);

export const extra = codec<NonNullable<ProductData['extra']>>((column, row) => {
  if (!column.text(row)) return undefined;
  return parseFlatObject(column.text(row)) ?? column.refuse(row, 'is not a JSON object of texts, numbers and booleans');
}, JSON.stringify);

function parseFlatObject(json: string): ProductData['extra'] {
  try {
    const isFlat = json.startsWith('{') && Object.values(JSON.parse(json)).every((value) => typeof value !== 'object');
    return isFlat ? JSON.parse(json) : undefined;
  } catch {
    return undefined;
  }
}
