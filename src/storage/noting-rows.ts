import type { RowSet } from '../app/ports/row-set.ts';
import { ForwardingRows } from './forwarding-rows.ts';
import type { IdRange, Range, Row, Rows, Table } from './row-store.ts';

/** Notes in `read` which rows are asked for. A list or a count could be changed by any row of its table. */
export class NotingRows extends ForwardingRows {
  readonly #read: RowSet;

  constructor(rows: Rows, read: RowSet) {
    super(rows);
    this.#read = read;
  }

  override get<Stored extends Row>(table: Table, ids: readonly string[]): Promise<(Stored | undefined)[]> {
    this.#read.add(table, ids);
    return super.get(table, ids);
  }

  override all<Stored extends Row>(table: Table, ids?: IdRange): Promise<Stored[]> {
    this.#read.add(table, 'all');
    return super.all(table, ids);
  }

  override ids(table: Table, range?: IdRange): Promise<string[]> {
    this.#read.add(table, 'all');
    return super.ids(table, range);
  }

  override lookUp<Stored extends Row>(table: Table, keys: Range): Promise<Stored[]> {
    this.#read.add(table, 'all');
    return super.lookUp(table, keys);
  }

  override count(table: Table, keys?: Range): Promise<number> {
    this.#read.add(table, 'all');
    return super.count(table, keys);
  }
}
