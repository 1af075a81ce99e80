import type { NewerRecords } from '../../app/ports/backups.ts';
import type { ShopKind } from '../../app/ports/device.ts';
import { CurrentDatabase, type OpenDatabase } from '../current-database.ts';
import type { StoreParts } from '../unit-of-work.ts';
import { TABLES, type RowStore } from '../row-store.ts';
import { BackupReader } from './backup-reader.ts';
import { closing } from './databases.ts';
import { makeBackup, type Report } from './make-backup.ts';
import { Comparison } from './newer-records.ts';
import { readBackup, type CheckedBackup } from './read-backup.ts';

/**
 * The long work of backups. `shop` is the name of a shop's first database. No job writes to a shop that is in use,
 * so any of them can be stopped at any moment.
 */
export type BackupJobs = {
  make(report: Report, shop: string, shopKind: ShopKind, withLargeFiles: boolean): Promise<Blob>;
  kindOf(report: Report, file: Blob): Promise<ShopKind>;
  inspect(report: Report, shop: string, file: Blob): Promise<CheckedBackup & { newer: NewerRecords }>;
  /** Fills the database `target`, which nobody uses yet. */
  unpack(report: Report, shop: string, file: Blob, target: string): Promise<CheckedBackup>;
};

export function backupJobs(open: OpenDatabase, parts: StoreParts): BackupJobs {
  return {
    make(report, name, shopKind, withLargeFiles) {
      const header = { shopKind, madeAt: parts.clock().toISOString() };
      return closing(CurrentDatabase.open(name, open), (shop) => makeBackup(shop, header, withLargeFiles, report));
    },

    kindOf: async (_report, file) => (await new BackupReader(file).header()).shopKind,

    async inspect(report, name, file) {
      const comparison = new Comparison();
      const checked = await readBackup(file, parts, (piece, share) => {
        comparison.add(piece);
        report({ stage: 'checking', share });
      });
      const newer = await closing(CurrentDatabase.open(name, open), (shop) => comparison.newerIn(shop, report));
      return { ...checked, newer };
    },

    unpack(report, name, file, targetName) {
      return closing(open(targetName), async (target) => {
        const checked = await readBackup(file, parts, async (piece, share) => {
          await target.transact('write', (rows) => Promise.all(TABLES.map((table) => rows.put(table, piece[table]))));
          report({ stage: 'restoring', share });
        });
        await closing(CurrentDatabase.open(name, open), (shop) => copyFiles(checked.filesLeftOut, shop, target));
        return checked;
      });
    },
  };
}

async function copyFiles(ids: readonly string[], from: RowStore, to: RowStore): Promise<void> {
  for (const id of ids) {
    const [file] = await from.transact('read', (rows) => rows.get('assets', [id]));
    if (file) await to.transact('write', (rows) => rows.put('assets', [file]));
  }
}
