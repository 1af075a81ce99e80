import { emailOf } from '../../domain/customers/email.ts';
import { GUEST_INBOX } from '../../domain/notifications/notification.ts';
import type { Books } from '../ports/store.ts';
import { GUEST_CART, saveCart, SHOPPER } from './stored-cart.ts';

/** Gives the storefront to a new person, a guest unless a customer is named. They find nothing of the one before. */
export function startVisit(books: Books, customerId?: string): void {
  const visit = books.now.newId();
  books.documents.set(SHOPPER, { visit, customerId, guestInbox: `guest-${visit}`, guestOrderIds: [] });
  saveCart(books, GUEST_CART, { items: [] });
}

/**
 * The inbox for an order that a guest is placing. Someone who orders under another email than the last guest's is a
 * new guest, even if nobody said that the device changed hands: they get an inbox and a list of orders of their own.
 */
export async function inboxOfGuest(
  books: Books,
  { cartId, email }: { cartId?: string; email?: string },
): Promise<string> {
  if (cartId !== GUEST_CART) return GUEST_INBOX;
  const shopper = await books.documents.get(SHOPPER);
  const [lastId] = shopper.guestOrderIds;
  const last = lastId ? await books.orders.find(lastId) : undefined;
  const isSameGuest = email && last?.progress.buyer.email === emailOf(email);
  if (isSameGuest && shopper.guestInbox) return shopper.guestInbox;

  const guestInbox = `guest-${books.now.newId()}`;
  books.documents.set(SHOPPER, { ...shopper, guestInbox, guestOrderIds: isSameGuest ? shopper.guestOrderIds : [] });
  return guestInbox;
}
