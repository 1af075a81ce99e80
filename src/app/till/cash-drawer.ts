import type { Difference } from '../../domain/money/difference.ts';
import { Money } from '../../domain/money/money.ts';
import { requiredText } from '../../domain/shared/checks.ts';
import { NotAllowed } from '../../domain/shared/errors.ts';
import { TillDay } from '../../domain/till/till-day.ts';
import type { Books, Store } from '../ports/store.ts';

/** Opening and closing the day. The till sells either way, but only an open day keeps count of the cash. */
export class CashDrawer {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  current(): Promise<TillDay | undefined> {
    return this.#store.read((books) => books.tillDays.current());
  }

  /** Newest first. */
  async closedDays(): Promise<TillDay[]> {
    const days = await this.#store.read((books) => books.tillDays.all());
    return days.filter((day) => !day.isOpen).sort((a, b) => b.state.openedAt.localeCompare(a.state.openedAt));
  }

  open(float: string): Promise<void> {
    return this.#store.change(async (books) => {
      if (await books.tillDays.current()) throw new NotAllowed('A day is open already. Close it first.');
      books.tillDays.add(TillDay.open(cashOf(books, 'float', float, 'float, or 0'), books.now));
    });
  }

  /** How far over or short a count would leave the day. It changes nothing. */
  differenceFrom(counted: string): Promise<Difference> {
    return this.#store.read(async (books) => (await openDay(books)).differenceFrom(countOf(books, counted)));
  }

  close(counted: string): Promise<Difference> {
    return this.#store.change(async (books) => (await openDay(books)).close(countOf(books, counted), books.now));
  }
}

async function openDay(books: Books): Promise<TillDay> {
  const day = await books.tillDays.current();
  if (!day) throw new NotAllowed('No day is open.');
  return day;
}

const countOf = (books: Books, typed: string): Money => cashOf(books, 'counted', typed, 'cash that you counted');

function cashOf({ settings }: Books, field: string, typed: string, label: string): Money {
  return Money.parse(requiredText(field, typed, 40, label), settings.currency, field);
}
