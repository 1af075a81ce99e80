import type { Difference } from '../../domain/money/difference.ts';
import { Money } from '../../domain/money/money.ts';
import { requiredText } from '../../domain/shared/checks.ts';
import { NotAllowed } from '../../domain/shared/errors.ts';
import { TillDay, type CashMovement } from '../../domain/till/till-day.ts';
import { servedBy } from '../people/served-by.ts';
import type { Books, Store } from '../ports/store.ts';
import { drawerOf } from './drawer-entries.ts';

/** Opening and closing the day. The till sells either way, and cash that moves between two days is counted apart. */
export class CashDrawer {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  current(): Promise<TillDay | undefined> {
    return this.#store.read(findOpenDay);
  }

  /** The cash that has moved since the last day was closed, if no day is open and any has. */
  async sinceClosing(): Promise<TillDay | undefined> {
    const current = await this.#store.read((books) => books.tillDays.current());
    return current?.state.isBetweenDays ? current : undefined;
  }

  /** What the drawer holds if the last float was left in it. */
  async likelyFloat(): Promise<Money | undefined> {
    const [days, sinceClosing] = await Promise.all([this.closedDays(), this.sinceClosing()]);
    const lastFloat = days.find(({ state }) => !state.isBetweenDays)?.state.float;
    return lastFloat && (sinceClosing?.appliedTo(lastFloat) ?? lastFloat);
  }

  /** Newest first, with the times between days in which cash moved. */
  async closedDays(): Promise<TillDay[]> {
    const days = await this.#store.read((books) => books.tillDays.all());
    return days.filter((day) => !day.isOpen).sort((a, b) => b.state.openedAt.localeCompare(a.state.openedAt));
  }

  open(float: string): Promise<void> {
    return this.#store.change(async (books) => {
      if (await findOpenDay(books)) throw new NotAllowed('A day is open already. Close it first.');
      (await books.tillDays.current())?.closeUncounted(books.now);
      books.tillDays.add(TillDay.open(cashOf(books, 'float', float, 'float, or 0'), books.now, await servedBy(books)));
    });
  }

  /** Pays cash into the drawer, or out of it, for something other than a sale. */
  move(direction: CashMovement['direction'], typedAmount: string, typedReason: string): Promise<void> {
    return this.#store.change(async (books) => {
      const amount = cashOf(books, 'amount', typedAmount, 'amount');
      const reason = requiredText('reason', typedReason, 100, 'reason');
      (await drawerOf(books)).move({ direction, amount, reason, at: books.now.at, servedBy: await servedBy(books) });
    });
  }

  /** How far over or short a count would leave the day. It changes nothing. */
  differenceFrom(counted: string): Promise<Difference> {
    return this.#store.read(async (books) => (await openDay(books)).differenceFrom(countOf(books, counted)));
  }

  close(counted: string): Promise<Difference> {
    return this.#store.change(async (books) =>
      (await openDay(books)).close(countOf(books, counted), books.now, await servedBy(books)),
    );
  }
}

async function findOpenDay(books: Books): Promise<TillDay | undefined> {
  const current = await books.tillDays.current();
  return current?.state.isBetweenDays ? undefined : current;
}

async function openDay(books: Books): Promise<TillDay> {
  const day = await findOpenDay(books);
  if (!day) throw new NotAllowed('No day is open.');
  return day;
}

const countOf = (books: Books, typed: string): Money => cashOf(books, 'counted', typed, 'cash that you counted');

function cashOf({ settings }: Books, field: string, typed: string, label: string): Money {
  return Money.parse(requiredText(field, typed, 40, label), settings.currency, field);
}
