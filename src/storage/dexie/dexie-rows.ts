import { Dexie, type Collection, type Table as DexieTable, type Transaction } from 'dexie';
import { RowSet } from '../../app/ports/row-set.ts';
import type { IdRange, Range, Row, Rows, Table } from '../row-store.ts';
import { pack, unpack } from './packing.ts';

const BATCH = 64;

/** The tables inside one Dexie transaction. */
export class DexieRows implements Rows {
  readonly written = new RowSet();
  readonly #transaction: Transaction;
  readonly #writes: Promise<unknown>[] = [];
  #failure: unknown;

  constructor(transaction: Transaction) {
    this.#transaction = transaction;
  }

  /** Why the first write to fail did so. */
  get failure(): unknown {
    return this.#failure;
  }

  async get<Stored extends Row>(table: Table, ids: readonly string[]): Promise<(Stored | undefined)[]> {
    const rows = await this.#table<Stored>(table).bulkGet([...ids]);
    return rows.map((row) => row && unpack(table, row));
  }

  async all<Stored extends Row>(table: Table, ids?: IdRange): Promise<Stored[]> {
    return (await this.#within<Stored>(table, ids).toArray()).map((row) => unpack(table, row));
  }

  async ids(table: Table, range?: IdRange): Promise<string[]> {
    return this.#within(table, range).primaryKeys();
  }

  async lookUp<Stored extends Row>(table: Table, keys: Range): Promise<Stored[]> {
    const { reverse, offset = 0, limit = Infinity } = keys;
    const matches = this.#matching<Stored>(table, keys);
    return (reverse ? matches.reverse() : matches).offset(offset).limit(limit).toArray();
  }

  async count(table: Table, keys?: Range): Promise<number> {
    return keys ? this.#matching(table, keys).count() : this.#table(table).count();
  }

  /** A batch at a time, so that the browser is writing the first rows while the last are still being packed. */
  async put(table: Table, rows: readonly Row[]): Promise<void> {
    for (let start = 0; start < rows.length; start += BATCH) {
      const batch = rows.slice(start, start + BATCH).map((row) => pack(table, row));
      this.#watch(
        table,
        batch.map(({ id }) => id),
        this.#table(table).bulkPut(batch),
      );
    }
  }

  async delete(table: Table, ids: readonly string[]): Promise<void> {
    this.#watch(table, ids, this.#table(table).bulkDelete([...ids]));
  }

  async clear(table: Table): Promise<void> {
    this.#watch(table, 'all', this.#table(table).clear());
  }

  hasWritten(table: Table): boolean {
    return this.written.hasTable(table);
  }

  /** Waits for the answer to every write, and throws if one has failed. */
  async finish(): Promise<void> {
    await Promise.all(this.#writes);
    if (this.#failure) throw this.#failure;
  }

  /** Work does not wait for a write's answer. Requests are carried out in order, so a later read sees it all the same. */
  #watch(table: Table, ids: readonly string[] | 'all', write: Promise<unknown>): void {
    this.written.add(table, ids);
    this.#writes.push(
      write.catch((error: unknown) => {
        this.#failure ??= error instanceof Dexie.BulkError ? error.failures[0] : error;
        // A bulk write lists the rows that failed, and lets the transaction carry on without them.
        this.#transaction.abort();
      }),
    );
  }

  #within<Stored extends Row>(table: Table, range: IdRange = { from: '' }): Collection<Stored, string> {
    const { from, to, limit = Infinity } = range;
    const byId = this.#table<Stored>(table).where('id');
    return (to === undefined ? byId.aboveOrEqual(from) : byId.between(from, to, true, true)).limit(limit);
  }

  #matching<Stored extends Row>(table: Table, { from, to }: Range): Collection<Stored, string> {
    return this.#table<Stored>(table).where('lookups').between(from, to, true, true);
  }

  #table<Stored extends Row>(table: Table): DexieTable<Stored, string> {
    return this.#transaction.table(table);
  }
}
