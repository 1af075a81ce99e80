import type { RowSet } from '../app/ports/row-set.ts';

/** Every table of the shop's records. A change to this list, or to the shape of a row, is a new format version. */
export const TABLES = [
  'meta',
  'documents',
  'catalogPages',
  'stockPages',
  'movements',
  'customers',
  'ledger',
  'promotions',
  'orders',
  'personal',
  'subscriptions',
  'tillDays',
  'summaries',
  'outbox',
  'messages',
  'assets',
  'gateway',
] as const;

/**
 * Three more tables are in no backup. `undo` holds what the latest imports and bulk edits replaced. `journal` is empty
 * until the shop is shared. `cache` holds only what can be worked out again, so its commits are not announced either.
 */
export const ALL_TABLES = [...TABLES, 'undo', 'journal', 'cache'] as const;

export type Table = (typeof ALL_TABLES)[number];

/** Plain JSON, apart from an asset's bytes and what is in the cache. */
export interface Row {
  readonly id: string;
  /** The table's one index: every key by which this row can be found, such as `email:sam@example.com`. */
  readonly lookups?: readonly string[];
}

export interface Range {
  /** Both ends are included. */
  readonly from: string;
  readonly to: string;
  readonly reverse?: boolean;
  readonly offset?: number;
  readonly limit?: number;
}

/** Without `to`, it runs to the end of the table. */
export type IdRange = Pick<Range, 'from'> & Partial<Pick<Range, 'to' | 'limit'>>;

export const startingWith = (prefix: string): Range => ({ from: prefix, to: `${prefix}\uffff` });
export const exactly = (key: string): Range => ({ from: key, to: key });

/** The tables, inside one transaction. Callers name the type of row that they expect. */
export interface Rows {
  get<Stored extends Row>(table: Table, ids: readonly string[]): Promise<(Stored | undefined)[]>;
  /** In order of id. */
  all<Stored extends Row>(table: Table, ids?: IdRange): Promise<Stored[]>;
  /** In order. No row is read. */
  ids(table: Table, range?: IdRange): Promise<string[]>;
  /** In order of the matching key. A row comes once for each of its keys in the range. */
  lookUp<Stored extends Row>(table: Table, keys: Range): Promise<Stored[]>;
  count(table: Table, keys?: Range): Promise<number>;
  put(table: Table, rows: readonly Row[]): Promise<void>;
  delete(table: Table, ids: readonly string[]): Promise<void>;
  clear(table: Table): Promise<void>;
  hasWritten(table: Table): boolean;
}

export type TransactionMode = 'read' | 'write';

/** The little that the repositories need from a database. Dexie and its in-memory twin differ only behind this. */
export interface RowStore {
  transact<Result>(mode: TransactionMode, work: (rows: Rows) => Promise<Result>): Promise<Result>;
  /** The listener hears which rows each commit wrote, from this connection or any other. */
  onCommit(listener: (written: RowSet) => void): void;
  close(): void;
}
