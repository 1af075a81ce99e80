import { Decimal } from 'decimal.js';
import type { MeasureUnit } from '../../domain/catalog/product-data.ts';
import { exactQuantity } from '../../domain/stock/quantity.ts';
import type { Column } from '../cells/column.ts';
import { orNothing } from '../cells/lists.ts';
import { parseNumber } from '../cells/numbers.ts';
import type { Sheet } from '../cells/sheet.ts';
import { CENTIMETRES, KILOGRAMS } from '../cells/units.ts';
import { Vocabulary } from '../cells/words.ts';
import type { Row } from '../table/table.ts';
import type { ItemDraft } from './catalog-format.ts';
import { put, setNameFrom, unlessZero, type Fields } from './shared-fields.ts';

// Prices, counts, taxes and weights, as any system may write them.

const OPEN_PRICE = new Vocabulary([
  [
    true,
    'variable, variabel, variabile, variável, open, open price, market price, poa, on request, price on request, ' +
      'auf anfrage, sur demande, sur devis, a consultar, по запросу',
  ],
]);
const STOCK_WORDS = new Vocabulary([
  ['uncounted', 'unlimited, untracked, not tracked, infinite, unbegrenzt, illimité, ilimitado, illimitato'],
  ['some', 'in stock, available, auf lager, vorrätig, en stock, disponible, в наличии'],
  ['none', 'out of stock, sold out, ausverkauft, épuisé, agotado, esaurito, нет в наличии'],
]);
const NO_COUNT = /^(?:[-–—]+|n\/a)$/i;
const MEASURE =
  /^(?:per |je |pro |\/)?(?:100 ?)?(?:kgs?|kilo\w*|g|gr|gram\w*|lbs?|pounds?|oz|ounces?|l|ltr|lit(?:re|er|ro)s?|ml|gal|gallons?|m|m2|m²|met(?:re|er|ro)s?|ft|foot|feet|yd|yards?|h|hrs?|hours?|кг|л)\.?$/i;
const TAX_RATE = /\((\d+(?:[.,]\d+)?) ?%\)$/;

/** Whether a unit such as `kg` or `per metre` is measured out, where a box or a piece is counted. */
export const isMeasure = (unit: string): boolean => MEASURE.test(unit);

const UNITS = new Vocabulary<MeasureUnit>([
  ['kg', 'kg, kgs, kilo, kilos, kilogram, kilograms, kilogramm, kilogramme, kilogramo, кг'],
  ['lb', 'lb, lbs, pound, pounds'],
  ['l', 'l, ltr, litre, litres, liter, liters, litro, litros, л'],
  ['m', 'm, metre, metres, meter, meters, metro, metros'],
  ['h', 'h, hr, hrs, hour, hours'],
]);

export const unitOf = (text: string): MeasureUnit | undefined => UNITS.meaningOf(text.replace(/^(?:per|je|pro) /i, ''));

/** Sets `soldBy` from a unit's name. Gives `by-measure` for a measure that the shop does not sell by, such as ounces. */
export function putUnit(fields: Fields, unit: string): ItemDraft['soldAs'] {
  fields.soldBy = unitOf(unit);
  return !fields.soldBy && isMeasure(unit) ? 'by-measure' : undefined;
}

export const isStockWord = (text: string): boolean => STOCK_WORDS.meaningOf(text) !== undefined;

/** Sets the price in `fields`, unless the cell is empty or says that the price is agreed at each sale. */
export function putPrice(fields: Fields, column: Column, row: Row): ItemDraft['soldAs'] {
  if (column.says(row, OPEN_PRICE)) return 'open-price';
  const amount = column.amount(row);
  if (amount !== undefined) fields.price = amount;
  return undefined;
}

export function putCost(fields: Fields, column: Column, row: Row): void {
  put(fields, 'cost', column, unlessZero(column.amount(row)));
}

/** Reads a count or a word for one. `count` reads the figure, for a format whose figures need more care. */
export function readStock(
  fields: Fields,
  column: Column,
  row: Row,
  count = (): number | undefined => column.whole(row),
): Pick<ItemDraft, 'stock' | 'isInStock'> {
  const text = column.text(row);
  const word = text === '∞' ? 'uncounted' : column.says(row, STOCK_WORDS);
  if (word === 'uncounted') fields.stockPolicy = undefined;
  if (word) return { stock: word === 'none' ? 0 : undefined, isInStock: word === 'some' };
  return { stock: NO_COUNT.test(text) ? undefined : count() };
}

/** A till that sells by weight keeps counts such as `12.500`, always with its decimals after the last mark. */
export function tillCount(sheet: Sheet, column: Column, row: Row, unit?: MeasureUnit): number | undefined {
  const text = column.text(row);
  if (!/^-?\d+[.,]\d{1,5}$/.test(text)) return column.whole(row);
  const units = Number(text.replace(',', '.'));
  if (unit) return exactQuantity(units);
  if (!Number.isInteger(units)) sheet.warn(row, `${column.quote(row)} was rounded down to whole units.`, 'part units');
  return Math.floor(units);
}

/** For a till that has a yes-or-no column for each modifier set. `header` finds the set's name in a column's. */
export function modifierReader(sheet: Sheet, header: RegExp): (fields: Fields, row: Row) => void {
  const sets = sheet.headers.flatMap((text, at) => {
    const name = header.exec(text)?.[1];
    return name ? [{ name: setNameFrom(name), column: sheet.column(at) }] : [];
  });
  return (fields, row) => {
    if (!sets.some(({ column }) => column.text(row))) return;
    fields.modifiers = orNothing([...new Set(sets.filter(({ column }) => column.flag(row)).map(({ name }) => name))]);
  };
}

/** For a till that has a yes-or-no column for each tax, such as `Tax - VAT (20%)`. */
export function taxReader(sheet: Sheet): (fields: Fields, row: Row) => void {
  const taxes = sheet.headers.flatMap((header, at) => {
    const rate = TAX_RATE.exec(header.normalize('NFKC'))?.[1]?.replace(',', '.');
    return rate && !/^modif/i.test(header) ? [{ rate, column: sheet.column(at) }] : [];
  });
  return (fields, row) => {
    if (!taxes.some(({ column }) => column.text(row))) return;
    const rates = taxes.filter(({ column }) => column.flag(row)).map(({ rate }) => rate);
    fields.taxRate = Decimal.sum(0, ...rates).toFixed();
    if (rates.length > 1) sheet.warn(row, `Its taxes are added up to one rate of ${fields.taxRate}%.`, 'several taxes');
  };
}

const SYSTEMS = {
  'kilograms and centimetres': { weight: 'kg', length: 'cm' },
  'pounds and inches': { weight: 'lb', length: 'in' },
};
type MeasureColumns = Partial<Record<'weightKg' | 'lengthCm' | 'widthCm' | 'heightCm', Column>>;

/** For a format that does not name its units. The seller is asked, if the file has any measures at all. */
export function measureReader(sheet: Sheet, columns: MeasureColumns): (fields: Fields, row: Row) => void {
  const entries = Object.entries(columns) as [keyof MeasureColumns, Column][];
  const isUsed = (column: Column): boolean =>
    column.exists && sheet.rows.some((row) => /[1-9]/.test(parseNumber(column.text(row))?.figure ?? ''));
  const names = Object.keys(SYSTEMS) as (keyof typeof SYSTEMS)[];
  const name = entries.some(([, column]) => isUsed(column))
    ? sheet.choose('units', 'The file does not name the units of its weights and sizes.', names)
    : undefined;
  const { weight, length } = SYSTEMS[name ?? names[0]!];
  return (fields, row) => {
    for (const [key, column] of entries) {
      const [units, unit] = key === 'weightKg' ? [KILOGRAMS, weight] : [CENTIMETRES, length];
      put(fields, key, column, unlessZero(column.measure(row, units, unit)));
    }
  };
}
