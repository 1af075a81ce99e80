import type { ProductData } from '../../domain/catalog/product-data.ts';
import type { FileItem } from './catalog-files.ts';

/** With fewer than this, a count of 1 is as likely to mean that an ordinary product is running out. */
const ENOUGH_TO_TELL = 5;

const isBook = ({ fields, ownFields }: FileItem): boolean =>
  ownFields !== undefined || /^97[89][\d -]{10}/.test(fields.barcode ?? '');

/**
 * Marks the new products that are one of a kind. Few files say so, but where most rows have a count of 1 the seller
 * deals in single things, and would otherwise be told that the whole shop is low on stock.
 */
export function withOneOffs(
  items: readonly FileItem[],
  known: ReadonlyMap<string, ProductData>,
  warn: (row: number, message: string) => void,
): readonly FileItem[] {
  const counted = items.filter(({ stock }) => stock !== undefined && stock > 0);
  const singles = counted.filter(({ stock }) => stock === 1);
  const isInSingles = singles.length * 2 > counted.length && (singles.length >= ENOUGH_TO_TELL || singles.some(isBook));
  return items.map((item) => {
    const { stock, fields, isSingleCopy } = item;
    if (known.has(item.sku) || 'oneOff' in fields || fields.soldBy) return item;
    if (isSingleCopy) return { ...item, stock: 1, fields: { ...fields, oneOff: true } };
    if (!isInSingles || fields.group || (stock !== 0 && stock !== 1)) return item;
    warn(item.row, 'Most of the file has a count of 1, so it comes in as one of a kind, which is never low on stock.');
    return { ...item, fields: { ...fields, oneOff: true } };
  });
}
