import type { ProductData } from '../../domain/catalog/product-data.ts';
import type { FileItem, WayOfSelling } from './catalog-files.ts';

/**
 * The ways of selling that other systems have and this shop does not. Such an item would be sold for nothing, or as
 * something that it is not, so it is kept off sale. A way that the shop learns is taken out of this table.
 */
const UNSUPPORTED: Partial<Record<WayOfSelling, string>> = {
  'open-price': 'Its price is set at each sale',
  'by-measure': 'It is sold by weight or measure',
  auction: 'It is an auction',
  'gift-card': 'It is a gift card',
};

/** The item as far as it may be imported, and what to tell the seller if that is not all of it. */
export function holdBack(item: FileItem, existing: ProductData | undefined): { item: FileItem; warning?: string } {
  const cause = item.soldAs && UNSUPPORTED[item.soldAs];
  if (!cause) return { item };
  const isOnSale = existing !== undefined && (existing.status ?? 'active') === 'active';
  if (!isOnSale || (item.fields.status ?? 'active') !== 'active') {
    const status = (item.fields.status ?? existing?.status) === 'archived' ? 'archived' : 'draft';
    return {
      item: { ...item, fields: { ...item.fields, status } },
      warning: `${cause}, which Vitrine cannot sell, so it comes in as a draft. Put it on sale only at a price for one piece.`,
    };
  }
  // The seller has put it on sale by the piece, and the file's figures are not for pieces.
  const { price, salePrice, compareAtPrice, cost, stockPolicy, lowStockAt, ...fields } = item.fields;
  return {
    item: { ...item, fields, stock: undefined },
    warning: `${cause} in the file, so it keeps the price and count that it has here.`,
  };
}
