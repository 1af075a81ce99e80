import type { ChangeKind } from '../app/ports/store.ts';
import type { Table } from './row-store.ts';

/**
 * Whose a record is, which decides what a backup and a restore do with it.
 *
 * | Owner      | In a backup | After a restore       | Calls for a backup |
 * | ---------- | ----------- | --------------------- | ------------------ |
 * | `shop`     | yes         | as in the backup      | yes                |
 * | `session`  | yes         | as in the backup      | no                 |
 * | `device`   | no          | as it was             | no                 |
 * | `database` | no          | stays with its books  | no                 |
 */
export type Owner = 'shop' | 'session' | 'device' | 'database';

/** By a document's id, or by what comes before its colon. Any other document is the shop's. */
const DOCUMENT_OWNERS = new Map<string, Owner>([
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
  ['shared', 'database'],
  ['sharing', 'database'],
  ['last-backup', 'database'],
  ['downloaded-backup', 'database'],
  ['database-status', 'database'],
  ['latest-database', 'database'],
]);

export const ownerOfDocument = (id: string): Owner =>
  DOCUMENT_OWNERS.get(id) ?? DOCUMENT_OWNERS.get(id.split(':')[0]!) ?? 'shop';

/** Every table in a backup, but for `documents`, is the shop's. Changes to these, to `orders` and to the settings call for a backup. */
export const CHANGES_BY_TABLE: readonly (readonly [Table, ChangeKind])[] = [
  ['catalogPages', 'products'],
  ['assets', 'files'],
  ['stockPages', 'stock'],
  ['customers', 'customers'],
  ['promotions', 'discounts'],
  ['subscriptions', 'subscriptions'],
  ['tillDays', 'drawer'],
];
