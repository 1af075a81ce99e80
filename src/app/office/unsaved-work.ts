import type { Instant } from '../../domain/shared/calendar.ts';
import type { DocumentKey } from '../ports/repositories.ts';
import type { Books, ChangeCounts, ChangeKind } from '../ports/store.ts';
import { countIssued } from './next-numbers.ts';

/** How far a shop had come at some moment. */
export interface Milestone {
  readonly at?: Instant;
  readonly invoices: number;
  /** Versions 1 and 2 noted only the invoices. */
  readonly creditNotes?: number;
  readonly changeCounts?: ChangeCounts;
}

/** Of the latest backup that is known to be saved. */
export const LAST_BACKUP: DocumentKey<Milestone> = { id: 'last-backup', initial: { invoices: 0, creditNotes: 0 } };

/** What a shop holds that no backup does. */
export interface UnsavedWork {
  readonly lastBackupAt?: Instant;
  readonly sales: number;
  readonly refunds: number;
  /** Whatever else has changed. */
  readonly changes: readonly ChangeKind[];
  readonly isBackedUp: boolean;
}

export const milestoneOf = (books: Books, at?: Instant): Milestone => ({
  at,
  invoices: countIssued(books, 'invoice'),
  creditNotes: countIssued(books, 'creditNote'),
  changeCounts: books.changeCounts,
});

export async function unsavedWork(books: Books): Promise<UnsavedWork> {
  const [then, now] = [await books.documents.get(LAST_BACKUP), milestoneOf(books)];
  const sales = now.invoices - then.invoices;
  const refunds = then.creditNotes === undefined ? 0 : countIssued(books, 'creditNote') - then.creditNotes;
  const hasTraded = sales + refunds > 0;
  const changes = (Object.keys(books.changeCounts) as ChangeKind[])
    .filter((kind) => books.changeCounts[kind] !== then.changeCounts?.[kind])
    .filter((kind) => kind !== 'orders' || !hasTraded);
  // Versions 1 and 2 counted no changes, so any shop of theirs may have some.
  if (!then.changeCounts && !hasTraded && changes.length === 0 && !books.isLost) changes.push('other');
  return { lastBackupAt: then.at, sales, refunds, changes, isBackedUp: !hasTraded && changes.length === 0 };
}
