import type { Backups } from '../app/ports/backups.ts';
import type { ShopContext } from '../app/shop-context.ts';
import { StoredBackups } from '../storage/backup/stored-backups.ts';
import type { RowStore } from '../storage/row-store.ts';

export function assembleBackups({ kind, productKinds, newId }: ShopContext, rowStore: RowStore): Backups {
  return new StoredBackups(rowStore, kind, { productKinds, newId, clock: () => new Date() });
}
