import { LONGEST_FIELD_NAME } from '../../domain/catalog/own-fields.ts';
import type { ProductData } from '../../domain/catalog/product-data.ts';
import { LONGEST_NAME } from '../../domain/catalog/product.ts';
import type { Column } from '../cells/column.ts';
import { orNothing } from '../cells/lists.ts';
import type { Sheet } from '../cells/sheet.ts';
import { cutTo } from '../cells/words.ts';
import type { Row } from '../table/table.ts';

// Rules that hold for a field in every format.

export type Fields = Partial<ProductData>;

const SCIENTIFIC = /^\d(?:[.,]\d+)?E\+\d+$/i;
const NO_BARCODE = /^(?:does not apply|n\/a|nicht zutreffend|non applicable|no aplicable)$/i;
const USABLE_ADDRESS = /^(?:https?:\/\/|asset:|[^:\\]+$)/i;

/** Sets a field only if the file has its column, so that an absent column leaves the field alone. */
export function put<Key extends keyof Fields>(fields: Fields, key: Key, column: Column, value: Fields[Key]): void {
  if (column.exists) fields[key] = value;
}

export function readSku(sheet: Sheet, column: Column, row: Row): string {
  const sku = column.code(row).toUpperCase();
  if (SCIENTIFIC.test(sku)) sheet.warn(row, `A spreadsheet seems to have shortened the SKU to “${sku}”.`, 'short SKU');
  return sku;
}

/** Undoes a number format on a code of eight digits or more: `4,006,381,333,931` or `4006381333931.0`. */
export function bareDigits(code: string): string {
  if (/^\d{8,}[.,]0+$/.test(code)) return code.slice(0, code.search(/[.,]/));
  return /^\d{1,3}([., ]\d{3}){3,}$/.test(code) ? code.replace(/\D/g, '') : code;
}

/** A spreadsheet shows a long number as `3.65275E+11`, and saves it so. */
export const isRuined = (code: string): boolean => SCIENTIFIC.test(code);

/**
 * Reads the barcodes in one or more columns. The lost digits of a ruined one cannot be recovered, so the product then
 * keeps whatever barcode it had.
 */
export function putBarcode(fields: Fields, sheet: Sheet, column: Column, row: Row, ...others: Column[]): void {
  const codes = [column, ...others]
    .map((each) => bareDigits(each.code(row)))
    .filter((code) => code && !NO_BARCODE.test(code));
  const ruined = codes.find(isRuined);
  const sound = [...new Set(codes)].filter((code) => !isRuined(code)).join('; ');
  if (sound || !ruined) put(fields, 'barcode', column, sound || undefined);
  if (!ruined) return;
  const advice = 'Export the file again, and import it without saving it in a spreadsheet.';
  sheet.warn(row, `A spreadsheet has ruined the barcode (“${ruined}”), so it was left out. ${advice}`, 'barcode');
}

/** A product has one category here, the first of `names`. The others become tags, so that search finds them. */
export function putCategories(fields: Fields, column: Column, names: readonly string[]): void {
  const [category, ...others] = new Set(names.map((name) => name.trim()).filter(Boolean));
  put(fields, 'category', column, category);
  if (others.length > 0) fields.tags = [...new Set([...(fields.tags ?? []), ...others])];
}

/** Keeps web addresses, stored files and paths inside the site. A `javascript:` link is none of those. */
export function usableAddresses(sheet: Sheet, row: Row, addresses: readonly string[]): string[] | undefined {
  if (addresses.length === 0) return undefined;
  const complete = addresses
    .filter(Boolean)
    .map((address) => (address.startsWith('//') ? `https:${address}` : address));
  const usable = complete.filter((address) => USABLE_ADDRESS.test(address));
  if (usable.length < complete.length) sheet.warn(row, 'A picture or file was left out, as it is not a web address.');
  return orNothing(usable.length > 1 ? [...new Set(usable)] : usable);
}

export function variantName(pageName: string, options: Fields['options']): string {
  return options ? `${pageName} - ${Object.values(options).join(' / ')}` : pageName;
}

/** Other systems allow longer names than Vitrine does, which is no reason to refuse their files. */
export function fittedName(sheet: Sheet, row: Row, name: string): string {
  if (name.length <= LONGEST_NAME) return name;
  sheet.warn(row, `The name was cut to ${LONGEST_NAME} characters.`);
  return `${cutTo(name, LONGEST_NAME - 1)}…`;
}

export function optionsFrom(pairs: readonly (readonly [string, string])[]): Fields['options'] {
  const chosen = pairs.filter(([, value]) => value !== '');
  return chosen.length > 0 ? Object.fromEntries(chosen) : undefined;
}

/** Other systems write 0 for a weight, a size or a compare-at price that is not set. */
export function unlessZero(decimal: string | undefined): string | undefined {
  return decimal === '0' ? undefined : decimal;
}

/** A modifier set's name is short, and has no colon or semicolon. Room is left for a number that tells two apart. */
export const setNameFrom = (text: string): string => cutTo(text.replace(/ *[:;]+ */g, ' ').trim(), 45).trim();

/** The name of one of the seller's own fields, from a column's header: `shelf_mark` gives `Shelf mark`. */
export function fieldNameFrom(header: string): string {
  const words = cutTo(header.replaceAll('_', ' ').trim(), LONGEST_FIELD_NAME).trim();
  const rest = words.length > 4 && words === words.toUpperCase() ? words.slice(1).toLowerCase() : words.slice(1);
  return words.charAt(0).toUpperCase() + rest;
}
