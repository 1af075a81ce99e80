import { assembleTransfer } from '../../../src/composition/transfer.ts';
import { shopWith } from '../../support/shops.ts';

export const fileOf = (content) => new File([content], 'catalogue.csv');

/** A shop in memory that has imported `csv`. */
export async function shopFrom(csv, parts = {}) {
  const shop = await shopWith([], { transfer: async (context) => assembleTransfer(context), ...parts });
  if (csv) await shop.importCatalog(fileOf(csv));
  return shop;
}

export const dataOf = (shop) => shop.context.store.read((books) => books.products.allData());
export const movementsOf = (shop) => shop.context.store.read((books) => books.stock.movements());
export const pricesOf = async (shop) =>
  Object.fromEntries((await shop.products()).map((product) => [product.sku, product.toJSON().price.toJSON().amount]));
