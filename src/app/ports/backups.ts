import type { Instant } from '../../domain/shared/calendar.ts';
import { ShopError } from '../../domain/shared/errors.ts';
import type { ShopKind } from './device.ts';

export interface BackupContents {
  readonly shopName: string;
  readonly shopKind: ShopKind;
  readonly madeAt: Instant;
  readonly products: number;
  readonly orders: number;
  readonly customers: number;
  /** Pictures and downloads. */
  readonly files: number;
}

export class BackupRefused extends ShopError {
  override name = 'BackupRefused';
}

export interface Backups {
  make(): Promise<Blob>;
  /** Checks the whole file, changes nothing, and says what it holds. */
  inspect(file: Blob): Promise<BackupContents>;
  /** Checks the whole file, and then replaces everything in one transaction. */
  restore(file: Blob): Promise<BackupContents>;
}
