import type { Order } from '../../domain/orders/order.ts';
import { wasPromised } from '../../domain/orders/unpaid-order.ts';
import { NotAllowed } from '../../domain/shared/errors.ts';
import { Ticket, type TicketState } from '../../domain/till/ticket.ts';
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

  return { ticket: await reopen(books, stored), unfinished: attempts.find(({ status }) => status === 'pending') };
}

/** Like `loadTicket`, but refuses a ticket whose money may have moved. */
export async function loadTicketToEdit(books: Books): Promise<Ticket> {
  const { ticket, unfinished } = await loadTicket(books);
  if (unfinished) throw new NotAllowed('The payment for this sale is not finished. Charge it again: that is safe.');
  return ticket;
}

/** A product that has left the catalogue leaves the ticket too, and so does a customer who has been erased. */
async function reopen({ products, customers }: Books, stored: TicketState): Promise<Ticket> {
  const catalog = await products.load(stored.items.map(({ sku }) => sku));
  const ticket = new Ticket(stored).withoutProducts((sku) => !catalog.has(sku));
  const customer = stored.customerId ? await customers.find(stored.customerId) : undefined;
  return stored.customerId && (!customer || customer.isErased) ? ticket.forCustomer(undefined) : ticket;
}
