import type { ChangeKind } from '../app/ports/store.ts';
import type { Table } from './row-store.ts';

/** Whose a record is decides what sharing, a backup and a restore do with it. */
interface Owner {
  /** It reaches the shop's other devices. */
  readonly isShared: boolean;
  /** A restore then puts it back as it is in the backup. */
  readonly isInBackup: boolean;
  /** A change to it is work that would be lost without a backup. */
  readonly callsForBackup: boolean;
  /** A restore carries it over to the restored shop. */
  readonly outlastsRestore: boolean;
}

/** Bookkeeping about one database, which stays behind with it after a restore. */
const DATABASE: Owner = { isShared: false, isInBackup: false, callsForBackup: false, outlastsRestore: false };
/** The books, which every device has. */
const SHOP: Owner = { ...DATABASE, isShared: true, isInBackup: true, callsForBackup: true };
/** What a shared shop's devices agree among themselves. A backup restores as a shop that is not shared. */
const ALL_DEVICES: Owner = { ...DATABASE, isShared: true };
/** One device's own part of the books. */
const TILL: Owner = { ...SHOP, isShared: false };
/** Work in hand on one device. */
const SESSION: Owner = { ...DATABASE, isInBackup: true };
/** How this browser is set up, whichever books it holds. */
const DEVICE: Owner = { ...DATABASE, outlastsRestore: true };

/** By a document's id, or by what comes before its colon. Any other document is the shop's. */
const DOCUMENT_OWNERS = new Map<string, Owner>([
  ['shared', ALL_DEVICES],

  ['till', TILL],
  ['till:layout', SHOP],

  ['cart', SESSION],
  ['till:ticket', SESSION],
  ['stocktake', SESSION],
  ['orders:words', SESSION],

  ['pin', DEVICE],
  ['pin-guesses', DEVICE],
  ['confirmed-date', DEVICE],
  ['other-databases', DEVICE],
  ['staffing', DEVICE],

  ['shopper', DATABASE],
  ['sharing', DATABASE],
  ['last-backup', DATABASE],
  ['downloaded-backup', DATABASE],
  ['database-status', DATABASE],
  ['latest-database', DATABASE],
]);

export const ownerOfDocument = (id: string): Owner =>
  DOCUMENT_OWNERS.get(id) ?? DOCUMENT_OWNERS.get(id.split(':')[0]!) ?? SHOP;

/** Any other table of a backup is the shop's. In `meta`, only the settings are shared. */
const TABLE_OWNERS = new Map<Table, Owner>([
  ['tillDays', TILL],
  ['outbox', SESSION],
  ['messages', SESSION],
  ['undo', DATABASE],
  ['journal', DATABASE],
  ['cache', DATABASE],
]);

export const ownerOfTable = (table: Table): Owner => TABLE_OWNERS.get(table) ?? SHOP;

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
