import { RowSet } from '../app/ports/row-set.ts';
import type { IdRange, Range, Row, Rows, RowStore, Table, TransactionMode } from './row-store.ts';

type Tables = Map<Table, Map<string, Row>>;

const byKey = (a: readonly [string, Row], b: readonly [string, Row]): number =>
  a[0] === b[0] ? (a[1].id < b[1].id ? -1 : 1) : a[0] < b[0] ? -1 : 1;

/** The database's twin in memory, for the practice shop and for tests. Transactions take turns. */
export class MemoryRowStore implements RowStore {
  #tables: Tables = new Map();
  #turn: Promise<unknown> = Promise.resolve();
  #listeners: ((written: RowSet) => void)[] = [];

  transact<Result>(mode: TransactionMode, work: (rows: Rows) => Promise<Result>): Promise<Result> {
    const outcome = this.#turn.then(async () => {
      const rows = new MemoryRows(this.#tables, mode);
      const result = await work(rows);
      this.#tables = new Map([...this.#tables, ...rows.copies]);
      const written = rows.written.without('cache');
      if (!written.isEmpty) for (const listener of this.#listeners) listener(written);
      return result;
    });
    this.#turn = outcome.catch(() => undefined);
    return outcome;
  }

  onCommit(listener: (written: RowSet) => void): void {
    this.#listeners.push(listener);
  }

  close(): void {
    this.#listeners = [];
  }
}

/** Writes go to copies of the tables, which a failed transaction simply drops. Rows are cloned as IndexedDB does. */
class MemoryRows implements Rows {
  readonly copies: Tables = new Map();
  readonly written = new RowSet();
  readonly #committed: Tables;
  readonly #mode: TransactionMode;

  constructor(committed: Tables, mode: TransactionMode) {
    this.#committed = committed;
    this.#mode = mode;
  }

  async get<Stored extends Row>(table: Table, ids: readonly string[]): Promise<(Stored | undefined)[]> {
    return ids.map((id) => structuredClone(this.#table(table).get(id)) as Stored | undefined);
  }

  async all<Stored extends Row>(table: Table, ids?: IdRange): Promise<Stored[]> {
    return this.#within(table, ids).map((id) => structuredClone(this.#table(table).get(id)) as Stored);
  }

  async ids(table: Table, range?: IdRange): Promise<string[]> {
    return this.#within(table, range);
  }

  async lookUp<Stored extends Row>(table: Table, keys: Range): Promise<Stored[]> {
    const { reverse, offset = 0, limit = Infinity } = keys;
    const matches = this.#matches(table, keys).sort(byKey);
    if (reverse) matches.reverse();
    return matches.slice(offset, offset + limit).map(([, row]) => structuredClone(row) as Stored);
  }

  async count(table: Table, keys?: Range): Promise<number> {
    return keys ? this.#matches(table, keys).length : this.#table(table).size;
  }

  async put(table: Table, rows: readonly Row[]): Promise<void> {
    const copy = this.#writable(
      table,
      rows.map(({ id }) => id),
    );
    for (const row of rows) copy.set(row.id, structuredClone(row));
  }

  async delete(table: Table, ids: readonly string[]): Promise<void> {
    const copy = this.#writable(table, ids);
    for (const id of ids) copy.delete(id);
  }

  async clear(table: Table): Promise<void> {
    this.#writable(table, 'all').clear();
  }

  hasWritten(table: Table): boolean {
    return this.written.hasTable(table);
  }

  #within(table: Table, { from, to, limit }: IdRange = { from: '' }): string[] {
    const ids = [...this.#table(table).keys()].filter((id) => from <= id && id <= (to ?? id));
    return ids.sort().slice(0, limit);
  }

  #matches(table: Table, { from, to }: Range): [string, Row][] {
    const matches: [string, Row][] = [];
    for (const row of this.#table(table).values()) {
      for (const key of row.lookups ?? []) if (from <= key && key <= to) matches.push([key, row]);
    }
    return matches;
  }

  #table(table: Table): Map<string, Row> {
    return this.copies.get(table) ?? this.#committed.get(table) ?? new Map();
  }

  #writable(table: Table, ids: readonly string[] | 'all'): Map<string, Row> {
    if (this.#mode === 'read') throw new Error(`A read-only transaction cannot write to ${table}.`);
    const copy = this.copies.get(table) ?? new Map(this.#table(table));
    this.copies.set(table, copy);
    this.written.add(table, ids);
    return copy;
  }
}
