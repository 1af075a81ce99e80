import { ERASED } from '../../domain/customers/cause.ts';
import { CUSTOM_AMOUNT } from '../../domain/orders/line-notes.ts';
import type { TicketItem, TicketState } from '../../domain/till/ticket.ts';
import type { Books } from '../ports/store.ts';
import { cartKey, SHOPPER } from '../storefront/stored-cart.ts';
import { PARKED, TICKET, type ParkedSale } from '../till/till-documents.ts';

/** Deletes what a device keeps for itself about a customer: messages, a cart, drafts and what was typed at the till. */
export async function forgetOnThisDevice(books: Books, customerId: string): Promise<void> {
  for (const id of await books.customers.idsOf(customerId)) {
    await forgetMessages(books, id);
    await forgetShopping(books, id);
    await forgetAtTheTill(books, id);
  }
}

async function forgetMessages({ messages, outbox }: Books, customerId: string): Promise<void> {
  for (const { id } of await messages.ofCustomer(customerId)) messages.remove(id);
  for (const { notification } of await outbox.all()) {
    if (notification.recipient.customerId === customerId) outbox.remove(notification.id);
  }
}

async function forgetShopping({ documents, now }: Books, erasedId: string): Promise<void> {
  documents.remove(cartKey(erasedId));
  const shopper = await documents.get(SHOPPER);
  const customerId = shopper.customerId === erasedId ? undefined : shopper.customerId;
  // A new visit makes every tab delete its drafts, any of which may name the customer.
  documents.set(SHOPPER, { ...shopper, customerId, visit: now.newId() });
}

/** A sale that is still open keeps its goods and any money taken for it, so only its words go. */
async function forgetAtTheTill({ documents }: Books, customerId: string): Promise<void> {
  const [onTill, parked] = await Promise.all([documents.get(TICKET), documents.get(PARKED)]);
  if (onTill?.customerId === customerId) documents.set(TICKET, withoutWords(onTill));

  const isTheirs = ({ ticket }: ParkedSale): boolean => ticket.customerId === customerId;
  const erased = ({ ticket, contents, parkedAt }: ParkedSale): ParkedSale => ({
    ticket: withoutWords(ticket),
    contents: ticket.customAmounts.length > 0 ? ERASED : contents,
    parkedAt,
  });
  const afterwards = parked.map((sale) => (isTheirs(sale) ? erased(sale) : sale));
  if (parked.some(isTheirs)) documents.set(PARKED, afterwards);
}

function withoutWords({ name, items, lapsed, customAmounts, exempt, ...rest }: TicketState): TicketState {
  const withoutNote = ({ note, ...item }: TicketItem): TicketItem => item;
  return {
    ...rest,
    items: items.map(withoutNote),
    lapsed: lapsed?.map(withoutNote),
    customAmounts: customAmounts.map((custom) => ({ ...custom, name: CUSTOM_AMOUNT })),
    exempt: exempt && { reason: ERASED },
  };
}
