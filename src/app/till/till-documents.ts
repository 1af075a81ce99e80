import type { Instant } from '../../domain/shared/calendar.ts';
import { Ticket, type TicketState } from '../../domain/till/ticket.ts';
import { TileLayout, type TileLayoutState } from '../../domain/till/tile-layout.ts';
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
export const TILE_LAYOUT: DocumentKey<TileLayoutState> = { id: 'till:layout', initial: new TileLayout().state };

/** Takes products off the till's sales and tiles, so that a later product with the SKU is neither sold nor pinned. */
export async function takeOffTheTill({ documents }: Pick<Books, 'documents'>, skus: Iterable<string>): Promise<void> {
  const leaving = new Set(skus);
  const holdsAny = ({ items }: TicketState): boolean => items.some(({ sku }) => leaving.has(sku));
  const without = (state: TicketState): TicketState => {
    const ticket = new Ticket(state);
    ticket.dropProducts((sku) => leaving.has(sku));
    return ticket.state;
  };
  const [onTill, parked, layout] = await Promise.all([
    documents.get(TICKET),
    documents.get(PARKED),
    documents.get(TILE_LAYOUT),
  ]);
  const tidied = new TileLayout(layout).withoutProducts(leaving).state;
  if (JSON.stringify(tidied) !== JSON.stringify(layout)) documents.set(TILE_LAYOUT, tidied);
  if (onTill && holdsAny(onTill)) documents.set(TICKET, without(onTill));
  if (parked.some(({ ticket }) => holdsAny(ticket))) {
    documents.set(
      PARKED,
      parked.map((sale) => ({ ...sale, ticket: without(sale.ticket) })),
    );
  }
}
