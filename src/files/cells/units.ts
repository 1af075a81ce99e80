import { Decimal } from 'decimal.js';

/** The units of one measure, each with its size in the unit that Vitrine keeps. */
export type Units = ReadonlyMap<string, string>;

function units(sizes: Record<string, string>): Units {
  return new Map(Object.entries(sizes).flatMap(([names, size]) => names.split(' ').map((name) => [name, size])));
}

export const KILOGRAMS = units({
  'kg kgs kilo kilos kilogram kilograms kilogramm кг 公斤 千克 กก': '1',
  'g gr gram grams gramm grammes gramos г': '0.001',
  'lb lbs pound pounds': '0.45359237',
  'oz ounce ounces': '0.028349523125',
});
export const CENTIMETRES = units({
  'cm см 厘米 公分 ซม': '1',
  'mm мм': '0.1',
  'm м': '100',
  'in inch inches " zoll po pulgadas': '2.54',
  ft: '30.48',
  yd: '91.44',
});
export const MEGABYTES = units({ 'mb mo': '1', 'kb ko': '0.001', 'gb go': '1000' });
export const PERCENT = units({ '%': '1' });
export const COUNT = units({ 'x pc pcs piece pieces unit units ea stk stück uds day days': '1' });

export function unitName(text: string): string {
  return text.toLowerCase().replace(/\.$/, '');
}

export function isUnit(text: string): boolean {
  return [KILOGRAMS, CENTIMETRES, MEGABYTES, PERCENT, COUNT].some((known) => known.has(unitName(text)));
}

export function convert(decimal: string, size: string): string {
  return size === '1' ? decimal : new Decimal(decimal).times(size).toDecimalPlaces(6).toFixed();
}

/** The reverse of `convert`, with the fewest decimals that convert back to the same measure. */
export function inUnitsOf(decimal: string, size: string): string {
  if (size === '1') return decimal;
  const exact = new Decimal(decimal).dividedBy(size);
  const candidates = Array.from({ length: 10 }, (_, places) => exact.toDecimalPlaces(places).toFixed());
  return candidates.find((candidate) => new Decimal(convert(candidate, size)).equals(decimal)) ?? candidates.at(-1)!;
}

const CURRENCY_WORDS = new Set([
  ...Intl.supportedValuesOf('currency').map((code) => code.toLowerCase()),
  ...'kr zł kč ft lei лв руб грн fr sfr r rs rp rm s/ 円 元 원 euro euros dollar dollars'.split(' '),
]);

export function isCurrency(unit: string): boolean {
  return unit
    .split(' ')
    .every((word) => /^\p{L}{0,3}\p{Sc}\p{L}{0,3}$/u.test(word) || CURRENCY_WORDS.has(unitName(word)));
}
