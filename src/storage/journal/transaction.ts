import type { Meta } from '../meta.ts';
import { RecentProducts } from '../repositories/recent-products.ts';
import type { Row, Rows, Table } from '../row-store.ts';
import { UnitOfWork, type StoreParts } from '../unit-of-work.ts';
import { UnreadableRecords } from '../unreadable-records.ts';

/** One transaction as the journal sees it. Nothing that is written through it is recorded in an entry. */
export class Transaction {
  constructor(
    readonly rows: Rows,
    readonly meta: Meta,
    readonly parts: StoreParts,
  ) {}

  /** New books, which see all that this transaction has written so far. */
  openBooks(): UnitOfWork {
    const [recentProducts, unreadable] = [new RecentProducts(), new UnreadableRecords()];
    return new UnitOfWork({ ...this.parts, rows: this.rows, meta: this.meta, recentProducts, unreadable });
  }

  /** Those that exist, by id. */
  async find<Stored extends Row>(table: Table, ids: Iterable<string>): Promise<Map<string, Stored>> {
    const wanted = [...new Set(ids)];
    const found = wanted.length > 0 ? await this.rows.get<Stored>(table, wanted) : [];
    return new Map(found.flatMap((row) => (row ? [[row.id, row]] : [])));
  }

  async put<Stored extends Row>(table: Table, rows: readonly Stored[]): Promise<void> {
    if (rows.length > 0) await this.rows.put(table, rows);
  }

  async delete(table: Table, ids: readonly string[]): Promise<void> {
    if (ids.length > 0) await this.rows.delete(table, ids);
  }
}

/** Something that `attention` should look at, because a merge has left it as no single device could. */
export interface Note extends Row {
  readonly about: string;
}

export type NoteKind = 'order' | 'sku' | 'credit' | 'points' | 'claims';

export const noteId = (kind: NoteKind, about = ''): string => `note/${kind}/${about}`;

export const noteOn = (kind: NoteKind, about: string): Note => ({ id: noteId(kind, about), about });
