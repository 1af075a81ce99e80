import { ShoppingCart } from '../../domain/cart/shopping-cart.ts';
import type { SkuQuantity } from '../../domain/catalog/product-data.ts';
import type { Order } from '../../domain/orders/order.ts';
import type { DocumentKey } from '../ports/repositories.ts';
import type { FrontBooks } from '../ports/store.ts';

export const GUEST_CART = 'guest';

/** A cart is stored as SKUs and quantities only, so that it is always priced afresh. */
export interface StoredCart {
  readonly items: readonly SkuQuantity[];
  readonly code?: string;
  /** Changes with every edit. */
  readonly revision?: string;
}

/** Who is using the storefront on this device. */
export interface Shopper {
  readonly customerId?: string;
  /** The orders placed here as a guest, newest first. */
  readonly guestOrderIds: readonly string[];
}

export const SHOPPER: DocumentKey<Shopper> = { id: 'shopper', initial: { guestOrderIds: [] } };

/** `cartId` is a customer's id, or `GUEST_CART`. */
export const cartKey = (cartId: string): DocumentKey<StoredCart> => ({ id: `cart:${cartId}`, initial: { items: [] } });

/** Products that have left the catalogue leave the cart too. */
export async function openCart(books: FrontBooks, { items }: StoredCart): Promise<ShoppingCart> {
  const catalog = await books.products.load(items.map(({ sku }) => sku));
  const lines = items
    .filter(({ sku }) => catalog.has(sku))
    .map(({ sku, quantity }) => ({ product: catalog.get(sku), quantity }));
  return new ShoppingCart(books.settings.currency, lines);
}

export function saveCart(books: FrontBooks, cartId: string, { items, code }: StoredCart): void {
  books.documents.set(cartKey(cartId), { items, code, revision: books.now.newId() });
}

/** Takes out what was ordered. Whatever another tab has added in the meantime stays. */
export async function takeFromCart(books: FrontBooks, cartId: string, order: Order): Promise<void> {
  const [stored, shopper] = await Promise.all([books.documents.get(cartKey(cartId)), books.documents.get(SHOPPER)]);
  const items = stored.items.map(({ sku, quantity }) => ({ sku, quantity: quantity - order.unitsLeft(sku) }));
  saveCart(books, cartId, { items: items.filter(({ quantity }) => quantity > 0) });
  if (cartId === GUEST_CART)
    books.documents.set(SHOPPER, { ...shopper, guestOrderIds: [order.id, ...shopper.guestOrderIds] });
}
