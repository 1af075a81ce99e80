import type { Ledgers } from '../../domain/customers/customer.ts';
import type { LedgerLine } from '../../domain/merging/order-effects.ts';
import { sortable } from '../paging.ts';
import { LEDGERS } from '../repositories/stored-ledgers.ts';
import { startingWith, type Row } from '../row-store.ts';
import { withStamps } from '../stamp-order.ts';
import { inChunks, type SharedLines } from './facts.ts';
import type { Transaction } from './transaction.ts';

/** A line as it is stored. `withOrder` marks one that travels with its order, and so is in no fact of its own. */
export interface StoredLine extends LedgerLine {
  readonly withOrder?: boolean;
  readonly words?: string;
}

export type LedgerRow = Row & Partial<Omit<StoredLine, 'list' | 'words'>> & { readonly value: unknown };

export const keyOf = ({ customerId, list, stamp }: LedgerLine): string => `${customerId}/${list}/${stamp}`;

/** The customer and list of a row that holds an entry. Nothing, for any other row of that table. */
export function placeOf({ id }: Row): { customerId: string; list: keyof Ledgers } | undefined {
  const [, customerId, list] = /^(.+?)\/(points|credit|orderIds)\/\d+$/.exec(id) ?? [];
  return customerId && !customerId.endsWith('/words') ? { customerId, list: list as keyof Ledgers } : undefined;
}

export const wordsIdOf = (id: string): string => id.replace(/\/(\w+\/\d+)$/, '/words/$1');

/** A balance follows from the entries before it, so it is not sent. */
export function figuresOf(value: unknown): unknown {
  if (typeof value === 'string') return value;
  const { balance, owed, ...figures } = value as Record<string, unknown>;
  return figures;
}

export const ledgerRowsOf = ({ rows }: Transaction, storedUnder: string): Promise<LedgerRow[]> =>
  rows.all('ledger', startingWith(`${storedUnder}/`));

/** The lines in one customer's rows. */
export function linesIn(rows: readonly LedgerRow[]): StoredLine[] {
  const byId = new Map(rows.map((row) => [row.id, row]));
  return LEDGERS.flatMap((list) =>
    withStamps(rows.filter((row) => placeOf(row)?.list === list)).map((row) => ({
      list,
      stamp: row.stamp,
      customerId: row.customerId ?? placeOf(row)!.customerId,
      value: figuresOf(row.value),
      withOrder: row.withOrder,
      words: byId.get(wordsIdOf(row.id))?.value as string | undefined,
    })),
  );
}

/** The rows for one list of a customer, in order. */
export function rowsFor(storedUnder: string, lines: readonly StoredLine[]): LedgerRow[] {
  return lines.flatMap(({ list, value, stamp, customerId, withOrder, words }, place) => {
    const id = `${storedUnder}/${list}/${sortable(place)}`;
    const row = { id, value, stamp, customerId, withOrder };
    return words === undefined ? [row] : [row, { id: wordsIdOf(id), value: words }];
  });
}

export function lineFacts(lines: readonly StoredLine[]): SharedLines[] {
  const customerIds = new Set(lines.map(({ customerId }) => customerId));
  return [...customerIds].flatMap((customerId) =>
    inChunks(
      lines.filter((line) => line.customerId === customerId),
      200,
    ).map((chunk) => ({
      kind: 'ledger',
      customerId,
      lines: chunk.map(({ words, withOrder, ...line }) => line),
      personal: Object.fromEntries(
        chunk.flatMap((line) => (line.words === undefined ? [] : [[keyOf(line), line.words]])),
      ),
    })),
  );
}

export const linesOfFact = ({ lines, personal }: SharedLines): StoredLine[] =>
  lines.map((line) => ({ ...line, words: personal?.[keyOf(line)] }));
