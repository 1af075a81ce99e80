import { NotAllowed, NotFound } from '../../domain/shared/errors.ts';
import { isolated } from '../../domain/text/text-direction.ts';
import { Ticket } from '../../domain/till/ticket.ts';
import type { Books, Store } from '../ports/store.ts';
import { priceTicket } from './priced-ticket.ts';
import { loadTicketToEdit } from './stored-ticket.ts';
import { PARKED, TICKET, type ParkedSale } from './till-documents.ts';

/** Sales put aside while someone else is served. A parked sale reserves nothing, and is priced again on its return. */
export class ParkedSales {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  /** Oldest first. */
  list(): Promise<readonly ParkedSale[]> {
    return this.#store.read((books) => books.documents.get(PARKED));
  }

  park(): Promise<void> {
    return this.#store.change(async (books) => {
      const ticket = await loadTicketToEdit(books);
      if (ticket.isEmpty) throw new NotAllowed('There is nothing to park yet.');
      await putAside(books, ticket);
      books.documents.set(TICKET, null);
    });
  }

  /** A sale that is on the till is parked in exchange, so nothing is lost. */
  resume(key: string): Promise<void> {
    return this.#store.change(async (books) => {
      const onTill = await loadTicketToEdit(books);
      const { ticket } = await takeOut(books, key);
      if (!onTill.isBlank) await putAside(books, onTill);
      books.documents.set(TICKET, ticket);
    });
  }

  async discard(key: string): Promise<void> {
    await this.#store.change(async (books) => {
      const { ticket } = await takeOut(books, key);
      if (new Ticket(ticket).takenParts.length > 0) {
        throw new NotAllowed('Money has been taken for this sale. Resume it, and hand that back first.');
      }
    });
  }
}

async function putAside(books: Books, ticket: Ticket): Promise<void> {
  const { quote } = await priceTicket(books, ticket);
  const contents = quote.lines.map(({ quantity, name }) => `${quantity} × ${isolated(name)}`).join('; ');
  const { state } = ticket.parkedAt(quote.total.toJSON().amount);
  const parked = await books.documents.get(PARKED);
  books.documents.set(PARKED, [...parked, { ticket: state, parkedAt: books.now.at, contents: contents || 'No items' }]);
}

async function takeOut(books: Books, key: string): Promise<ParkedSale> {
  const parked = await books.documents.get(PARKED);
  const wanted = parked.find(({ ticket }) => ticket.key === key);
  if (!wanted) throw new NotFound('That sale is no longer parked.');
  books.documents.set(
    PARKED,
    parked.filter((sale) => sale !== wanted),
  );
  return wanted;
}
