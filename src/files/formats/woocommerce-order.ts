import { textOf, type Row } from '../table/table.ts';
import { numberIn, splitUnit } from './header-names.ts';
import { WOO_HEADERS, type WooField } from './woocommerce-headers.ts';

// WooCommerce translates its headers, but neither the order of its columns nor the keywords in them.

const VISIBILITY = /^(?:visible|catalog|search|hidden)$/;
const FROM_NAME =
  'name published featured visibility summary description saleStarts saleEnds taxStatus taxClass inStock stock';
const FROM_BACKORDERS =
  'backorders - weight length width height - - salePrice price categories tags - images downloadLimit - parent';

/** The field of each column: by its name where that is known, and otherwise by its place in a full export. */
export function wooLayout(
  headers: readonly string[],
  firstRows: readonly (readonly string[])[] = [],
): (WooField | undefined)[] {
  const hasUnit = (at: number): boolean => splitUnit(headers[at] ?? '').unit !== undefined;
  const visibilityAt = [6, 7].find((at) => firstRows.some((cells) => VISIBILITY.test(cells[at] ?? '')));
  const weightAt =
    visibilityAt &&
    [11, 12].map((gap) => visibilityAt + gap).find((at) => [0, 1, 2, 3].every((next) => hasUnit(at + next)));
  if (!visibilityAt || !weightAt) return WOO_HEADERS.fieldsOf(headers);

  // Newer versions have added a barcode and a low stock amount.
  const names = [
    'id type sku',
    visibilityAt === 7 && 'barcode',
    FROM_NAME,
    weightAt - visibilityAt === 12 && 'lowStock',
    FROM_BACKORDERS,
  ];
  const order = names
    .flatMap((part) => (part ? part.split(' ') : []))
    .map((name) => (name === '-' ? undefined : (name as WooField)));
  const fileAt = headers.findIndex((header) => numberIn(header) === 1 && /url/i.test(header));
  if (fileAt > order.length) [order[fileAt - 1], order[fileAt]] = ['fileName', 'file'];
  return WOO_HEADERS.fieldsOf(headers, order);
}

/** An attribute is four columns with one number: its name, its values, and two that hold only 0 or 1. */
export function attributesInOrder(headers: readonly string[], rows: readonly Row[]): { name: number; value: number }[] {
  const numbers = headers.map(numberIn);
  const textsAt = (at: number): string[] => rows.map(({ cells }) => textOf(cells[at])).filter(Boolean);
  const areFlags = (texts: string[]): boolean => texts.every((text) => text === '0' || text === '1');
  return numbers.flatMap((number, at) => {
    if (!number || [1, 2, 3].some((next) => numbers[at + next] !== number)) return [];
    const isAttribute =
      !areFlags(textsAt(at)) && textsAt(at + 3).length > 0 && areFlags([...textsAt(at + 2), ...textsAt(at + 3)]);
    return isAttribute ? [{ name: at, value: at + 1 }] : [];
  });
}
