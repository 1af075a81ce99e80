import { reasonToDoubt, type DateConfirmation } from '../../domain/clock/date-doubt.ts';
import { addDays, formatDay, type Day } from '../../domain/shared/calendar.ts';
import { NotAllowed, ShopError } from '../../domain/shared/errors.ts';
import type { ShopKind } from '../ports/device.ts';
import type { DocumentKey } from '../ports/repositories.ts';
import type { Books, Store } from '../ports/store.ts';

export const CONFIRMED_DATE: DocumentKey<DateConfirmation> = { id: 'confirmed-date', initial: { laterSaleDays: [] } };

interface OpenShop {
  readonly kind: ShopKind;
  readonly store: Store;
}

/** Its message may reach a shopper, so the `reason`, which can name a plan, is kept apart for the seller. */
export class DateInDoubt extends ShopError {
  override name = 'DateInDoubt';

  constructor(
    readonly day: Day,
    readonly reason: string,
  ) {
    super(
      `This device’s date, ${formatDay(day)}, may be wrong. The seller must correct it, or confirm it under Manage.`,
    );
  }
}

/** Wraps the store of a seller's own shop, so that no change is made on a day that is in doubt. */
export function dateChecked({ kind, store }: OpenShop): Store {
  if (kind !== 'own') return store;
  return {
    changes: store.changes,
    get hasMetUnreadable() {
      return store.hasMetUnreadable;
    },
    read: (work) => store.read(work),
    change: (work) =>
      store.change(async (books) => {
        const doubt = await doubtIn(books);
        if (doubt) throw doubt;
        return work(books);
      }),
  };
}

/** The demo's clock is there to be moved, so only a seller's own shop has doubts. */
export async function doubtAboutDate({ kind, store }: OpenShop): Promise<DateInDoubt | undefined> {
  return kind === 'own' ? store.read(doubtIn) : undefined;
}

/** `day` is the one that the seller was shown. If the clock has moved since, that is not the day to confirm. */
export function confirmDate(store: Store, day?: Day): Promise<void> {
  return store.change(async (books) => {
    const today = books.now.day;
    if (day !== undefined && day !== today) throw new NotAllowed(`This device’s date is ${today}, not ${day}.`);
    books.documents.set(CONFIRMED_DATE, { day: today, laterSaleDays: await saleDaysAfterToday(books) });
  });
}

async function doubtIn(books: Books): Promise<DateInDoubt | undefined> {
  const today = books.now.day;
  const [laterSaleDays, duePlans, confirmed] = await Promise.all([
    saleDaysAfterToday(books),
    books.subscriptions.wakingBy(today),
    books.documents.get(CONFIRMED_DATE),
  ]);
  const reason = reasonToDoubt({ today, laterSaleDays, duePlans }, confirmed);
  return reason ? new DateInDoubt(today, reason) : undefined;
}

async function saleDaysAfterToday({ summaries, now }: Books): Promise<Day[]> {
  return (await summaries.between(addDays(now.day, 1), '9999-12-31')).map(([day]) => day);
}
