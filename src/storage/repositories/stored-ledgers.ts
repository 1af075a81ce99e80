import { ERASED, explain, type Explanation } from '../../domain/customers/cause.ts';
import type { Ledgers } from '../../domain/customers/customer.ts';
import { toPlain, withMoney } from '../json.ts';
import { sortable } from '../paging.ts';
import { startingWith, type Row, type Rows } from '../row-store.ts';

export const LEDGERS = ['points', 'credit', 'orderIds'] as const;

type Entry = Ledgers[keyof Ledgers];

interface LedgerRow extends Row {
  readonly value: unknown;
}

/** A code is put into words when it is read, and the seller's own words are kept apart. An older sentence stays. */
export const withoutWording = <One extends Explanation>(entry: One): One =>
  entry.orderId && !entry.code ? entry : { ...entry, reason: undefined };

export const withWording = <One extends Explanation>(entry: One): One =>
  entry.code ? { ...entry, ...explain({ code: entry.code, orderId: entry.orderId! }) } : entry;

/**
 * One customer's points, credit and orders, with a row for each entry that is never written again. The seller's own
 * words for an entry may name the customer, so they have a row of their own, which erasing deletes.
 */
export class StoredLedgers {
  readonly #rows: Rows;
  readonly #customerId: string;

  constructor(rows: Rows, customerId: string) {
    this.#rows = rows;
    this.#customerId = customerId;
  }

  /** An entry's place counts from 0. */
  async read<Name extends keyof Ledgers>(name: Name, places: readonly number[]): Promise<Ledgers[Name][]> {
    if (places.length === 0) return [];
    const ids = places.flatMap((place) => this.#idsOf(name, place));
    const found = await this.#rows.get<LedgerRow>('ledger', ids);
    const entries = places.flatMap((_, i): Entry | [] => {
      const [row, words] = [found[2 * i], found[2 * i + 1]];
      if (!row) return [];
      const entry = withMoney<Entry>(row.value);
      if (typeof entry === 'string') return entry;
      return entry.orderId ? withWording(entry) : { ...entry, reason: String(words?.value ?? ERASED) };
    });
    return entries as Ledgers[Name][];
  }

  rowsFor(name: keyof Ledgers, place: number, entry: Entry): LedgerRow[] {
    const [id, wordsId] = this.#idsOf(name, place);
    if (typeof entry === 'string') return [{ id, value: entry }];
    const figures = { id, value: toPlain(withoutWording(entry)) };
    return entry.orderId || entry.reason === ERASED ? [figures] : [figures, { id: wordsId, value: entry.reason }];
  }

  async deleteOwnWords(): Promise<void> {
    const ids = await this.#rows.ids('ledger', startingWith(`${this.#customerId}/words/`));
    if (ids.length > 0) await this.#rows.delete('ledger', ids);
  }

  #idsOf(name: keyof Ledgers, place: number): [entry: string, words: string] {
    const entry = `${name}/${sortable(place)}`;
    return [`${this.#customerId}/${entry}`, `${this.#customerId}/words/${entry}`];
  }
}
