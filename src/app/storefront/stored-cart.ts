import { areAlike, type CartItem } from '../../domain/cart/cart-item.ts';
import { ShoppingCart } from '../../domain/cart/shopping-cart.ts';
import { GUEST_INBOX } from '../../domain/notifications/notification.ts';
import type { Order } from '../../domain/orders/order.ts';
import { itemSoldOn } from '../../domain/pricing/quote.ts';
import { InvalidValue } from '../../domain/shared/errors.ts';
import { loadLineRules } from '../checkout/line-rules.ts';
import type { DocumentKey } from '../ports/repositories.ts';
import type { Books } from '../ports/store.ts';

export const GUEST_CART = 'guest';

/** A cart is stored as SKUs, quantities and choices only, so that it is always priced afresh. */
export interface StoredCart {
  readonly items: readonly CartItem[];
  readonly code?: string;
  /** Changes with every edit. */
  readonly revision?: string;
}

/** Who is using the storefront on this device. */
export interface Shopper {
  /** Changes when the device changes hands. Pages then drop whatever they hold of the person before. */
  readonly visit?: string;
  readonly customerId?: string;
  /** The present guest's own inbox. */
  readonly guestInbox?: string;
  /** The present guest's orders, newest first. */
  readonly guestOrderIds: readonly string[];
}

export const SHOPPER: DocumentKey<Shopper> = { id: 'shopper', initial: { guestOrderIds: [] } };

/** `cartId` is a customer's id, or `GUEST_CART`. */
export const cartKey = (cartId: string): DocumentKey<StoredCart> => ({ id: `cart:${cartId}`, initial: { items: [] } });

/** Products that have left the catalogue leave the cart too, and so do lines whose choices are no longer offered. */
export async function openCart(books: Books, { items }: StoredCart): Promise<ShoppingCart> {
  const skus = items.map(({ sku }) => sku);
  const [catalog, rules] = await Promise.all([books.products.load(skus), loadLineRules(books, skus)]);
  const lines = items
    .filter(({ sku }) => catalog.has(sku))
    .flatMap((item) => {
      try {
        return { product: catalog.get(item.sku), quantity: item.quantity, choices: rules.get(item.sku)?.choose(item) };
      } catch (error) {
        if (error instanceof InvalidValue) return [];
        throw error;
      }
    });
  return ShoppingCart.reopen(books.settings.currency, lines);
}

export function saveCart(books: Books, cartId: string, { items, code }: StoredCart): void {
  books.documents.set(cartKey(cartId), { items, code, revision: books.now.newId() });
}

/** Takes out what was ordered. Whatever another tab has added in the meantime stays. */
export async function takeFromCart(books: Books, cartId: string, order: Order): Promise<void> {
  const [stored, shopper] = await Promise.all([books.documents.get(cartKey(cartId)), books.documents.get(SHOPPER)]);
  // A slow payment may end after its guest has left. The next guest's cart and orders are not theirs.
  if (cartId === GUEST_CART && order.terms.inbox !== (shopper.guestInbox ?? GUEST_INBOX)) return;
  const items = stored.items.map((item) => ({ ...item }));
  for (const ordered of order.quote.lines.map(itemSoldOn)) {
    const item = items.find((one) => one.quantity > 0 && areAlike(one, ordered));
    if (item) item.quantity -= ordered.quantity;
  }
  saveCart(books, cartId, { items: items.filter(({ quantity }) => quantity > 0) });
  if (cartId === GUEST_CART)
    books.documents.set(SHOPPER, { ...shopper, guestOrderIds: [order.id, ...shopper.guestOrderIds] });
}
