import type { ProductData } from '../../domain/catalog/product-data.ts';
import { isSameValue } from '../office/products/changed-fields.ts';
import type { FileItem } from './catalog-files.ts';

type Field = keyof ProductData;
type Fields = Partial<ProductData>;

/** One price can be written in several ways, so these are taken or left together. */
const PRICES: readonly Field[] = ['price', 'salePrice', 'saleStarts', 'saleEnds', 'compareAtPrice'];

/**
 * A format cannot say all that a product holds, so reading an export back would lose the rest. This keeps only what
 * a row says differently from `exported`, which is how the product would read if it were exported now.
 */
export function withoutUntouched(item: FileItem, exported: FileItem, existing: ProductData): FileItem {
  const given = Object.keys(item.fields) as Field[];
  const edited = given.filter((field) => !isSameValue(field, item.fields[field], exported.fields[field]));
  const isRepriced = edited.some((field) => PRICES.includes(field)) && !showsSale(item.fields, existing);
  const kept = given.filter((field) => (PRICES.includes(field) ? isRepriced : edited.includes(field)));
  const fields: Fields = Object.fromEntries(kept.map((field) => [field, item.fields[field]]));
  if (isRepriced && endsSale(fields, exported.fields, existing)) {
    Object.assign(fields, { salePrice: undefined, saleStarts: undefined, saleEnds: undefined });
  }
  const ifEdited = <Key extends keyof FileItem>(key: Key): FileItem[Key] | undefined =>
    item[key] === exported[key] ? undefined : item[key];
  const [stock, isInStock] = [ifEdited('stock'), ifEdited('isInStock')];
  return { ...item, fields, stock, isInStock, isTaxed: ifEdited('isTaxed'), isUnshipped: ifEdited('isUnshipped') };
}

/** A format with no sale price writes a running sale as the price, beside the regular one. The sale may have ended since. */
function showsSale(fields: Fields, { price, salePrice }: ProductData): boolean {
  if ('salePrice' in fields || salePrice === undefined) return false;
  return isSameValue('price', fields.price, salePrice) && isSameValue('price', fields.compareAtPrice, price);
}

/** In a format with no sale price, a new price ends a running sale, unless the file is from before the sale began. */
function endsSale(fields: Fields, exported: Fields, { price, saleStarts }: ProductData): boolean {
  const isRunning = !('salePrice' in exported) && !isSameValue('price', exported.price, price);
  return isRunning && fields.price !== undefined && !(saleStarts && isSameValue('price', fields.price, price));
}
