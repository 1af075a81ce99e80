import type { ProductData } from '../../../domain/catalog/product-data.ts';
import { markArrival } from '../../../domain/stock/stock-key.ts';
import type { Books } from '../../ports/store.ts';
import { cartKey, saveCart } from '../../storefront/stored-cart.ts';

// A new product inherits nothing from a removed one that had its SKU.

/** Copies of the data, each with an identity and a stock count of its own. */
export async function asArrivals(books: Books, products: readonly ProductData[]): Promise<ProductData[]> {
  const inventory = await books.stock.load(products.map(({ sku }) => sku));
  const arrivals = products.map(({ stockKey, ...data }): ProductData => data);
  for (const data of arrivals) markArrival(data, books.now.newId(), inventory.knows(data.sku));
  return arrivals;
}

/** A stored cart keeps a removed product's SKU, unseen, and a new product with that SKU must not appear in it. */
export async function takeOutOfCarts(books: Books, skus: readonly string[]): Promise<void> {
  if (skus.length === 0) return;
  const unwanted = new Set(skus);
  const prefix = cartKey('').id;
  for (const id of await books.documents.idsStartingWith(prefix)) {
    const cartId = id.slice(prefix.length);
    const cart = await books.documents.get(cartKey(cartId));
    const items = cart.items.filter(({ sku }) => !unwanted.has(sku));
    if (items.length < cart.items.length) saveCart(books, cartId, { ...cart, items });
  }
}
