import type { Money } from '../../domain/money/money.ts';
import { quantityInWords } from '../../domain/pricing/line-words.ts';
import { requiredText } from '../../domain/shared/checks.ts';
import { InvalidValue, NotAllowed, NotFound } from '../../domain/shared/errors.ts';
import { isolated } from '../../domain/text/text-direction.ts';
import { Ticket } from '../../domain/till/ticket.ts';
import type { Books, Store } from '../ports/store.ts';
import { priceIfPossible, priceTicket } from './priced-ticket.ts';
import { loadTicketToEdit, reopen } from './stored-ticket.ts';
import { PARKED, TICKET, type ParkedSale } from './till-documents.ts';

export interface PricedParkedSale extends ParkedSale {
  /** At today's prices. It is absent when the sale cannot be priced, and resuming it says why. */
  readonly total?: Money;
}

/**
 * Sales put aside while someone else is served. One with a name is a tab.
 * A parked sale reserves nothing, and is priced again on its return.
 */
export class ParkedSales {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  /** Oldest first. */
  list(): Promise<readonly ParkedSale[]> {
    return this.#store.read((books) => books.documents.get(PARKED));
  }

  listWithTotals(): Promise<PricedParkedSale[]> {
    return this.#store.read(async (books) => {
      const parked = await books.documents.get(PARKED);
      return Promise.all(parked.map(async (sale) => ({ ...sale, total: await totalOf(books, sale) })));
    });
  }

  park(): Promise<void> {
    return this.#takeOffTill(putAside);
  }

  parkAsTab(typedName: string): Promise<void> {
    return this.#takeOffTill(async (books, ticket) => {
      const name = requiredText('name', typedName, 40, 'name of the tab');
      const others = await books.documents.get(PARKED);
      if (others.some((other) => other.ticket.name?.toLowerCase() === name.toLowerCase())) {
        throw new InvalidValue('name', `There is a tab called ${isolated(name)}. Add to it, or use another name.`);
      }
      ticket.rename(name);
      await putAside(books, ticket);
    });
  }

  /** Moves the goods on the till to a parked sale. */
  addTo(key: string): Promise<void> {
    return this.#takeOffTill(async (books, round) => {
      const tab = await reopen(books, (await takeOut(books, key)).ticket);
      tab.addLinesOf(round);
      await putAside(books, tab);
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

  #takeOffTill(keep: (books: Books, ticket: Ticket) => Promise<void>): Promise<void> {
    return this.#store.change(async (books) => {
      const ticket = await loadTicketToEdit(books);
      if (ticket.isEmpty) throw new NotAllowed('There is nothing to park yet.');
      await keep(books, ticket);
      books.documents.set(TICKET, null);
    });
  }
}

async function totalOf(books: Books, { ticket }: ParkedSale): Promise<Money | undefined> {
  return (await priceIfPossible(books, await reopen(books, ticket)))?.quote.total;
}

async function putAside(books: Books, ticket: Ticket): Promise<void> {
  const { quote } = await priceTicket(books, ticket);
  const contents = quote.lines.map((line) => `${quantityInWords(line)} × ${isolated(line.name)}`).join('; ');
  ticket.parkAt(quote.total.toJSON().amount);
  const sale = { ticket: ticket.state, parkedAt: books.now.at, contents: contents || 'No items' };
  books.documents.set(PARKED, [...(await books.documents.get(PARKED)), sale]);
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
