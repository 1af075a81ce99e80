import type { IdRange, Range, Row, Rows, Table } from './row-store.ts';

/** Passes every call on to other rows. A decorator extends it, and overrides only the calls that it is about. */
export abstract class ForwardingRows implements Rows {
  constructor(protected readonly inner: Rows) {}

  get<Stored extends Row>(table: Table, ids: readonly string[]): Promise<(Stored | undefined)[]> {
    return this.inner.get(table, ids);
  }

  all<Stored extends Row>(table: Table, ids?: IdRange): Promise<Stored[]> {
    return this.inner.all(table, ids);
  }

  ids(table: Table, range?: IdRange): Promise<string[]> {
    return this.inner.ids(table, range);
  }

  lookUp<Stored extends Row>(table: Table, keys: Range): Promise<Stored[]> {
    return this.inner.lookUp(table, keys);
  }

  count(table: Table, keys?: Range): Promise<number> {
    return this.inner.count(table, keys);
  }

  put(table: Table, rows: readonly Row[]): Promise<void> {
    return this.inner.put(table, rows);
  }

  delete(table: Table, ids: readonly string[]): Promise<void> {
    return this.inner.delete(table, ids);
  }

  clear(table: Table): Promise<void> {
    return this.inner.clear(table);
  }

  hasWritten(table: Table): boolean {
    return this.inner.hasWritten(table);
  }
}
