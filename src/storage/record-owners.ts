import type { ChangeKind } from '../app/ports/store.ts';
import type { Table } from './row-store.ts';

/**
 * Whose a record is, which decides what sharing, a backup and a restore do with it.
 *
 * | Owner         | Shared | In a backup | After a restore      | Calls for a backup |
 * | ------------- | ------ | ----------- | -------------------- | ------------------ |
 * | `shop`        | yes    | yes         | as in the backup     | yes                |
 * | `till`        | no     | yes         | as in the backup     | yes                |
 * | `session`     | no     | yes         | as in the backup     | no                 |
 * | `device`      | no     | no          | as it was            | no                 |
 * | `database`    | no     | no          | stays with its books | no                 |
 * | `all-devices` | yes    | no          | stays with its books | no                 |
 */
export type Owner = 'shop' | 'till' | 'session' | 'device' | 'database' | 'all-devices';

export const isShared = (owner: Owner): boolean => owner === 'shop' || owner === 'all-devices';
export const callsForBackup = (owner: Owner): boolean => owner === 'shop' || owner === 'till';
export const isBackedUp = (owner: Owner): boolean => callsForBackup(owner) || owner === 'session';

/** By a document's id, or by what comes before its colon. Any other document is the shop's. */
const DOCUMENT_OWNERS = new Map<string, Owner>([
  ['shared', 'all-devices'],

  ['till', 'till'],
  ['till:layout', 'shop'],

  ['cart', 'session'],
  ['till:ticket', 'session'],
  ['stocktake', 'session'],
  ['orders:words', 'session'],

  ['pin', 'device'],
  ['pin-guesses', 'device'],
  ['confirmed-date', 'device'],
  ['other-databases', 'device'],
  ['staffing', 'device'],

  ['shopper', 'database'],
  ['sharing', 'database'],
  ['last-backup', 'database'],
  ['downloaded-backup', 'database'],
  ['database-status', 'database'],
  ['latest-database', 'database'],
]);

export const ownerOfDocument = (id: string): Owner =>
  DOCUMENT_OWNERS.get(id) ?? DOCUMENT_OWNERS.get(id.split(':')[0]!) ?? 'shop';

/** Any other table of a backup is the shop's. In `meta`, only the settings are shared. */
const TABLE_OWNERS = new Map<Table, Owner>([
  ['tillDays', 'till'],
  ['outbox', 'session'],
  ['messages', 'session'],
  ['undo', 'database'],
  ['journal', 'database'],
  ['cache', 'database'],
]);

export const ownerOfTable = (table: Table): Owner => TABLE_OWNERS.get(table) ?? 'shop';

/** Changes to these, to `orders` and to the settings call for a backup, each under its own name. */
export const CHANGES_BY_TABLE: readonly (readonly [Table, ChangeKind])[] = [
  ['catalogPages', 'products'],
  ['assets', 'files'],
  ['stockPages', 'stock'],
  ['customers', 'customers'],
  ['promotions', 'discounts'],
  ['subscriptions', 'subscriptions'],
  ['tillDays', 'drawer'],
];
