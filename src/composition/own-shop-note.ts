import { highestOf, lastNumbersIn, NO_NUMBERS } from '../app/office/next-numbers.ts';
import type { DocumentNumbers } from '../app/ports/backups.ts';
import type { Store } from '../app/ports/store.ts';

// A browser can drop a site's databases and keep its local storage. So the last numbers that the seller's own shop
// issued are noted there too, and a restore after such a loss issues none of them again.

const KEY = 'vitrine.own.numbers';

export function ownShopNote(): DocumentNumbers | undefined {
  try {
    const { invoice, creditNote } = JSON.parse(localStorage.getItem(KEY) ?? '') as DocumentNumbers;
    return Number.isInteger(invoice) && Number.isInteger(creditNote) ? { invoice, creditNote } : undefined;
  } catch {
    return undefined;
  }
}

export function keepOwnShopNote(store: Store): void {
  const note = async (): Promise<void> => {
    const numbers = await store.read(lastNumbersIn);
    localStorage.setItem(KEY, JSON.stringify(highestOf(numbers, ownShopNote() ?? NO_NUMBERS)));
  };
  // The database has the numbers too, so failing to note them is no reason to trouble the seller.
  void note().catch(() => undefined);
  store.changes.subscribe((changes) => changes.touched('orders') && note().catch(() => undefined));
}
