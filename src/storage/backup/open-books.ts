import type { StoreParts } from '../unit-of-work.ts';
import { Meta } from '../meta.ts';
import { RecentProducts } from '../repositories/recent-products.ts';
import type { Rows } from '../row-store.ts';
import { UnitOfWork } from '../unit-of-work.ts';
import { UnreadableRecords } from '../unreadable-records.ts';

/** The books, for work that needs the raw rows of the same transaction too. The caller flushes them. */
export async function booksIn(rows: Rows, parts: StoreParts): Promise<UnitOfWork> {
  const meta = await Meta.read(rows);
  const [recentProducts, unreadable] = [new RecentProducts(), new UnreadableRecords()];
  return new UnitOfWork({ ...parts, rows, meta, recentProducts, unreadable });
}
