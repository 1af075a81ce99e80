import { ForwardingRows } from '../forwarding-rows.ts';
import type { Row, Table } from '../row-store.ts';

/** These rows are written when the commit has stamped them. The unit of work writes them only in its last step. */
const STAMPED: readonly Table[] = ['orders', 'movements', 'stockPages', 'ledger'];

/** An edit is found by comparing one of these rows with what it replaced. */
const COMPARED: readonly Table[] = ['orders', 'customers', 'catalogPages', 'documents', 'promotions', 'subscriptions'];

export interface RowChange<Stored extends Row> {
  readonly id: string;
  readonly before: Stored | undefined;
  readonly after: Stored | undefined;
}

/** Notes what a unit of work writes, so that the journal needs nothing from any use case or repository. */
export class WrittenRows extends ForwardingRows {
  readonly #changes = new Map<Table, Map<string, RowChange<Row>>>();

  changesTo<Stored extends Row>(table: Table): RowChange<Stored>[] {
    return [...(this.#changes.get(table)?.values() ?? [])] as RowChange<Stored>[];
  }

  rowsPutIn<Stored extends Row>(table: Table): Stored[] {
    return this.changesTo<Stored>(table).flatMap(({ after }) => after ?? []);
  }

  override async put(table: Table, rows: readonly Row[]): Promise<void> {
    await this.#note(table, new Map(rows.map((row) => [row.id, row])));
    if (!STAMPED.includes(table)) await this.inner.put(table, rows);
  }

  override async delete(table: Table, ids: readonly string[]): Promise<void> {
    await this.#note(table, new Map(ids.map((id) => [id, undefined])));
    await this.inner.delete(table, ids);
  }

  override async clear(table: Table): Promise<void> {
    await this.delete(table, await this.inner.ids(table));
  }

  override hasWritten(table: Table): boolean {
    return this.#changes.has(table) || this.inner.hasWritten(table);
  }

  async #note(table: Table, rows: ReadonlyMap<string, Row | undefined>): Promise<void> {
    if (!STAMPED.includes(table) && !COMPARED.includes(table)) return;
    const changes = this.#changes.get(table) ?? new Map<string, RowChange<Row>>();
    this.#changes.set(table, changes);
    const unread = COMPARED.includes(table) ? [...rows.keys()].filter((id) => !changes.has(id)) : [];
    const stored = unread.length > 0 ? await this.inner.get(table, unread) : [];
    unread.forEach((id, at) => changes.set(id, { id, before: stored[at], after: undefined }));
    for (const [id, after] of rows) changes.set(id, { id, before: changes.get(id)?.before, after });
  }
}
