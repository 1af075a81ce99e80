import type { Instant } from '../../domain/shared/calendar.ts';
import { Ticket, type TicketState } from '../../domain/till/ticket.ts';
import type { DocumentKey } from '../ports/repositories.ts';
import type { Books } from '../ports/store.ts';

export interface ParkedSale {
  readonly ticket: TicketState;
  readonly parkedAt: Instant;
  /** What is on it, in words. */
  readonly contents: string;
}

export const TICKET: DocumentKey<TicketState | null> = { id: 'till:ticket', initial: null };
export const PARKED: DocumentKey<readonly ParkedSale[]> = { id: 'till:parked', initial: [] };

/** Takes products off the sale on the till and off the parked ones, so that a later product with the SKU is not sold. */
export async function takeOffTheTill({ documents }: Pick<Books, 'documents'>, skus: Iterable<string>): Promise<void> {
  const leaving = new Set(skus);
  const holdsAny = ({ items }: TicketState): boolean => items.some(({ sku }) => leaving.has(sku));
  const without = (state: TicketState): TicketState =>
    new Ticket(state).withoutProducts((sku) => leaving.has(sku)).state;
  const [onTill, parked] = await Promise.all([documents.get(TICKET), documents.get(PARKED)]);
  if (onTill && holdsAny(onTill)) documents.set(TICKET, without(onTill));
  if (parked.some(({ ticket }) => holdsAny(ticket))) {
    documents.set(
      PARKED,
      parked.map((sale) => ({ ...sale, ticket: without(sale.ticket) })),
    );
  }
}
