import type { RowSet } from '../app/ports/row-set.ts';
import type { IdRange, Range, Row, Rows, Table } from './row-store.ts';

/** Notes in `read` which rows are asked for. A list or a count could be changed by any row of its table. */
export class NotingRows implements Rows {
  readonly #rows: Rows;
  readonly #read: RowSet;

  constructor(rows: Rows, read: RowSet) {
    this.#rows = rows;
    this.#read = read;
  }

  get<Stored extends Row>(table: Table, ids: readonly string[]): Promise<(Stored | undefined)[]> {
    this.#read.add(table, ids);
    return this.#rows.get(table, ids);
  }

  all<Stored extends Row>(table: Table, ids?: IdRange): Promise<Stored[]> {
    this.#read.add(table, 'all');
    return this.#rows.all(table, ids);
  }

  ids(table: Table, range?: IdRange): Promise<string[]> {
    this.#read.add(table, 'all');
    return this.#rows.ids(table, range);
  }

  lookUp<Stored extends Row>(table: Table, keys: Range): Promise<Stored[]> {
    this.#read.add(table, 'all');
    return this.#rows.lookUp(table, keys);
  }

  count(table: Table, keys?: Range): Promise<number> {
    this.#read.add(table, 'all');
    return this.#rows.count(table, keys);
  }

  put(table: Table, rows: readonly Row[]): Promise<void> {
    return this.#rows.put(table, rows);
  }

  delete(table: Table, ids: readonly string[]): Promise<void> {
    return this.#rows.delete(table, ids);
  }

  clear(table: Table): Promise<void> {
    return this.#rows.clear(table);
  }

  hasWritten(table: Table): boolean {
    return this.#rows.hasWritten(table);
  }
}
