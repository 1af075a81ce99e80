import type { LineRules } from '../../domain/cart/line-rules.ts';
import type { Order } from '../../domain/orders/order.ts';
import { wasPromised } from '../../domain/orders/unpaid-order.ts';
import { InvalidValue, NotAllowed } from '../../domain/shared/errors.ts';
import { Ticket, type TicketItem, type TicketState } from '../../domain/till/ticket.ts';
import { loadLineRules } from '../checkout/line-rules.ts';
import type { Books } from '../ports/store.ts';
import { TICKET } from './till-documents.ts';

export interface TicketOnTill {
  readonly ticket: Ticket;
  /** The order that the previous ticket became. It stays until the next sale begins. */
  readonly sold?: Order;
  /** This ticket's order, when its payment was started and has not been seen to end. */
  readonly unfinished?: Order;
}

/**
 * Nothing clears a ticket that has been paid: it counts as gone once an order has its key.
 * So no crash can come between taking the money and clearing the till.
 */
export async function loadTicket(books: Books): Promise<TicketOnTill> {
  const stored = await books.documents.get(TICKET);
  const blank = Ticket.blank(`till-${books.now.newId()}`);
  if (!stored) return { ticket: blank };

  const attempts = await books.orders.withKey(stored.key);
  const sold = attempts.find((order) => order.invoice || wasPromised(order));
  if (sold) return { ticket: blank, sold };

  // The lines of a pending order are fixed, so its ticket must keep them all.
  const unfinished = attempts.find(({ status }) => status === 'pending');
  return { ticket: unfinished ? new Ticket(stored) : await reopen(books, stored), unfinished };
}

/** Like `loadTicket`, but refuses a ticket whose money may have moved. */
export async function loadTicketToEdit(books: Books): Promise<Ticket> {
  const { ticket, unfinished } = await loadTicket(books);
  if (unfinished) throw new NotAllowed('The payment for this sale is not finished. Charge it again: that is safe.');
  return ticket;
}

/** A product that has left the catalogue leaves the ticket too, as do a choice that is gone and an erased customer. */
export async function reopen(books: Books, stored: TicketState): Promise<Ticket> {
  const { customerId } = stored;
  const skus = stored.items.map(({ sku }) => sku);
  const [rules, customer] = await Promise.all([
    loadLineRules(books, skus),
    customerId ? books.customers.find(customerId) : undefined,
  ]);
  const ticket = new Ticket(stored);
  ticket.dropProducts((sku) => !rules.has(sku));
  ticket.dropLapsed((item) => !allows(rules.get(item.sku)!, item));
  if (customerId && (!customer || customer.isErased)) ticket.chooseCustomer(undefined);
  return ticket;
}

function allows(rules: LineRules, item: TicketItem): boolean {
  try {
    rules.choose(item);
    return true;
  } catch (error) {
    if (error instanceof InvalidValue) return false;
    throw error;
  }
}
