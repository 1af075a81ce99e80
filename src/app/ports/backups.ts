import type { Instant } from '../../domain/shared/calendar.ts';
import { ShopError } from '../../domain/shared/errors.ts';

/** The kind of shop that a backup was made from, as its file says. */
export type BackupSource = 'demo' | 'own' | 'practice';
import type { Books } from './store.ts';

export interface BackupContents {
  readonly shopName: string;
  readonly shopKind: BackupSource;
  readonly madeAt: Instant;
  readonly products: number;
  readonly orders: number;
  readonly customers: number;
  /** Pictures and downloads. */
  readonly files: number;
  /** Large files that the backup was made without. A restore takes them from the shop that it replaces, if it can. */
  readonly filesLeftOut: number;
}

/** How many records the open shop has that a backup lacks. `orders` are those with no invoice. */
export type NewerRecords = Readonly<Record<'sales' | 'refunds' | 'orders' | 'products' | 'customers', number>>;

export type DocumentNumbers = Readonly<Record<'invoice' | 'creditNote', number>>;

/** What restoring a backup would do. */
export interface BackupReview extends BackupContents {
  /** False on a device that has no such shop, or has lost it. */
  readonly replacesAShop: boolean;
  readonly newer: NewerRecords;
  /** The highest numbers that the backup or this device knows of. */
  readonly lastNumbers: DocumentNumbers;
}

export interface BackupProgress {
  readonly stage: 'books' | 'files' | 'checking' | 'comparing' | 'restoring';
  /** Of this stage, from 0 to 1. */
  readonly share: number;
}

/** How a caller follows long work, and stops it. */
export interface Watch {
  readonly onProgress?: (progress: BackupProgress) => void;
  readonly signal?: AbortSignal;
}

export interface BackupOptions extends Watch {
  /** `false` leaves out every file above `LARGE_FILE_BYTES`. */
  readonly largeFiles?: boolean;
}

export const LARGE_FILE_BYTES = 1_000_000;

/** Where numbering goes on from, when another device has issued numbers that this one cannot know of. */
export interface NextNumbers {
  readonly nextInvoice?: number;
  readonly nextCreditNote?: number;
}

export type RestoreOptions = Watch & NextNumbers;

/** A shop that a restore replaced, as it was at that moment. */
export interface KeptShop {
  readonly id: string;
  readonly shopName: string;
  readonly replacedAt: Instant;
  readonly products: number;
  readonly orders: number;
  /** The highest number that is on one of its invoices, or 0. */
  readonly lastInvoice: number;
  /** Whether a backup holds all of it. */
  readonly isBackedUp: boolean;
}

export class BackupRefused extends ShopError {
  override name = 'BackupRefused';
}

export class Cancelled extends ShopError {
  override name = 'Cancelled';

  constructor() {
    super('It was cancelled.');
  }
}

export interface Backups {
  make(options?: BackupOptions): Promise<Blob>;
  /** Reads only the start of the file. */
  kindOf(file: Blob): Promise<BackupSource>;
  /** Checks the whole file, and changes nothing. */
  inspect(file: Blob, watch?: Watch): Promise<BackupReview>;
  /** All or nothing. The device's own records stay, no number is issued twice, and the replaced shop is kept. */
  restore(file: Blob, options?: RestoreOptions): Promise<BackupContents>;

  /** The one replaced last comes first. */
  keptShops(): Promise<readonly KeptShop[]>;
  /** Like a restore, so the shop that it replaces is kept in turn. */
  bringBack(id: string): Promise<void>;
  discard(id: string): Promise<void>;
  changeKeptShops(work: (books: Books) => Promise<unknown>): Promise<void>;
}
