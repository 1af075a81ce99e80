import type { ProductData } from '../../domain/catalog/product-data.ts';
import type { FileItem, WayOfSelling } from './catalog-files.ts';

/**
 * The ways of selling that other systems have and this shop does not. Such an item would be sold for nothing, or as
 * something that it is not, so it is kept off sale. A way that the shop learns is taken out of this table.
 */
const UNSUPPORTED: Partial<Record<WayOfSelling, string>> = {
  'by-measure': 'It is sold by a measure other than kg, lb, l, m or h',
  auction: 'It is an auction',
  'gift-card': 'It is a gift card',
};

/** An open price has no figure. A figure for a product whose price is open here makes that a fixed one again. */
export function withOpenPrice(item: FileItem, existing: ProductData | undefined): FileItem {
  if (item.soldAs === 'open-price' || item.fields.openPrice) {
    const [fields, whenNew] = [
      { ...item.fields, openPrice: true },
      { ...item.whenNew, price: '0' },
    ];
    return { ...item, fields, whenNew, isUnpriced: false };
  }
  const isPricedNow = existing?.openPrice && Number(item.fields.price) > 0;
  return isPricedNow ? { ...item, fields: { ...item.fields, openPrice: undefined } } : item;
}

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
  const { price, salePrice, compareAtPrice, cost, stockPolicy, lowStockAt, soldBy, ...fields } = item.fields;
  return {
    item: { ...item, fields, stock: undefined },
    warning: `${cause} in the file, so it keeps the price and count that it has here.`,
  };
}
