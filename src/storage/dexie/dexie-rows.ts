import type { DBCoreKeyRange, DBCoreMutateRequest, DBCoreQuery, DBCoreTransaction, Dexie } from 'dexie';
import type { IdRange, Range, Row, Rows, Table } from '../row-store.ts';
import { pack, unpack } from './packing.ts';

/** Dexie's numbers for the kinds of key range. They are a `const enum`, which leaves nothing to import. */
const [BETWEEN, ANY] = [2, 3];
const BATCH = 64;

function keyRange(range?: IdRange): DBCoreKeyRange {
  return { type: range ? BETWEEN : ANY, lower: range?.from, upper: range?.to };
}

/** IndexedDB throws at a range that ends before it starts. */
const isBackwards = (range?: IdRange): boolean => range?.to !== undefined && range.from > range.to;

/**
 * The tables inside one IndexedDB transaction, through DBCore, Dexie's lower layer. The upper layer follows the
 * transaction across every `await`, which doubles the cost of a small read. Here it is simply passed along.
 */
export class DexieRows implements Rows {
  readonly written = new Set<Table>();
  readonly #db: Dexie;
  readonly #trans: DBCoreTransaction;
  readonly #onFailure: (error: Error) => void;

  /** `onFailure` hears of a write that fails after it was accepted, and must undo the transaction. */
  constructor(db: Dexie, transaction: DBCoreTransaction, onFailure: (error: Error) => void) {
    this.#db = db;
    this.#trans = transaction;
    this.#onFailure = onFailure;
  }

  async get<Stored extends Row>(table: Table, ids: readonly string[]): Promise<(Stored | undefined)[]> {
    const rows = await this.#db.table(table).core.getMany({ trans: this.#trans, keys: [...ids] });
    return rows.map((row) => row && unpack<Stored>(table, row));
  }

  async all<Stored extends Row>(table: Table, ids?: IdRange): Promise<Stored[]> {
    if (isBackwards(ids)) return [];
    const query = this.#query(table, 'id', ids);
    const { result } = await this.#db
      .table(table)
      .core.query({ trans: this.#trans, query, limit: ids?.limit, values: true });
    return result.map((row) => unpack<Stored>(table, row));
  }

  async ids(table: Table): Promise<string[]> {
    const query = this.#query(table, 'id');
    return (await this.#db.table(table).core.query({ trans: this.#trans, query, values: false })).result;
  }

  async lookUp<Stored extends Row>(table: Table, keys: Range): Promise<Stored[]> {
    if (isBackwards(keys)) return [];
    const { reverse, offset = 0, limit = Infinity } = keys;
    const { result } = await this.#db.table(table).core.query({
      trans: this.#trans,
      query: this.#query(table, 'lookups', keys),
      direction: reverse ? 'prev' : 'next',
      limit: offset + limit,
      // For a later page only ids are listed, so that the rows before it are never read.
      values: offset === 0,
    });
    return offset === 0 ? result : (this.get(table, result.slice(offset)) as Promise<Stored[]>);
  }

  async count(table: Table, keys?: Range): Promise<number> {
    if (isBackwards(keys)) return 0;
    const query = this.#query(table, keys ? 'lookups' : 'id', keys);
    return this.#db.table(table).core.count({ trans: this.#trans, query });
  }

  /** A batch at a time, so that the browser is writing the first rows while the last are still being packed. */
  async put(table: Table, rows: readonly Row[]): Promise<void> {
    for (let start = 0; start < rows.length; start += BATCH) {
      const values = rows.slice(start, start + BATCH).map((row) => pack(table, row));
      await this.#write(table, { trans: this.#trans, type: 'put', values });
    }
  }

  delete(table: Table, ids: readonly string[]): Promise<void> {
    return this.#write(table, { trans: this.#trans, type: 'delete', keys: [...ids] });
  }

  clear(table: Table): Promise<void> {
    return this.#write(table, { trans: this.#trans, type: 'deleteRange', range: keyRange() });
  }

  hasWritten(table: Table): boolean {
    return this.written.has(table);
  }

  /**
   * Throws what the browser refuses at once, such as a row that cannot be cloned, but does not wait for its answer.
   * Requests are carried out in order, so a later read sees the write all the same.
   */
  async #write(table: Table, request: DBCoreMutateRequest): Promise<void> {
    this.written.add(table);
    const answer = this.#db.table(table).core.mutate(request);
    await Promise.race([answer, 'not refused']);
    // DBCore lists the requests that failed and lets the transaction carry on.
    void answer.then(({ numFailures, failures }) => numFailures > 0 && this.#onFailure(Object.values(failures)[0]!));
  }

  #query(table: Table, keyPath: 'id' | 'lookups', range?: IdRange): DBCoreQuery {
    return { index: this.#db.table(table).core.schema.getIndexByKeyPath(keyPath)!, range: keyRange(range) };
  }
}
