import { gunzipSync, gzipSync } from 'node:zlib';
import { LocalLocks } from '../../src/adapters/locks.ts';
import { randomIds } from '../../src/adapters/random-id.ts';
import { NO_NUMBERS } from '../../src/app/office/next-numbers.ts';
import { Cancelled } from '../../src/app/ports/backups.ts';
import { assembleShop } from '../../src/composition/assemble-shop.ts';
import { backupJobs } from '../../src/storage/backup/backup-jobs.ts';
import { BackupWriter } from '../../src/storage/backup/backup-writer.ts';
import { ShopDatabases } from '../../src/storage/backup/shop-databases.ts';
import { StoredBackups } from '../../src/storage/backup/stored-backups.ts';
import { CurrentDatabase } from '../../src/storage/current-database.ts';
import { MemoryRowStore } from '../../src/storage/memory-row-store.ts';
import { shopWith, testClock } from './shops.ts';

/** One browser's databases, in memory. `beforeWrite` hears of each writing transaction, and may throw or delay it. */
export class MemoryDevice {
  databases = new Map();
  locks = new LocalLocks();
  beforeWrite = async (_name) => undefined;

  open = async (name) => {
    if (!this.databases.has(name)) this.databases.set(name, new MemoryRowStore());
    const database = this.databases.get(name);
    let isOpen = true;
    return {
      transact: async (mode, work) => {
        if (mode === 'write') await this.beforeWrite(name);
        return database.transact(mode, work);
      },
      onCommit: (listener) => database.onCommit((tables) => isOpen && listener(tables)),
      close: () => void (isOpen = false),
    };
  };

  async delete(name) {
    this.databases.delete(name);
  }

  /** What a shop on this device is assembled from. Each call is another tab. */
  async parts({ kind = 'own', clock = testClock() } = {}) {
    const rowStore = await CurrentDatabase.open('shop', this.open);
    const databases = new ShopDatabases(rowStore, this, this.locks);
    const backups = async ({ productKinds }) => {
      const parts = { productKinds, clock, newId: randomIds() };
      const run = (job, { onProgress, signal }) =>
        job(backupJobs(this.open, parts), (progress) => {
          onProgress?.(progress);
          if (signal?.aborted) throw new Cancelled();
        });
      return new StoredBackups({ ...parts, kind, databases, run, rememberedNumbers: () => NO_NUMBERS });
    };
    return { kind, clock, rowStore, databases, backups, locks: this.locks };
  }

  async newTab(options) {
    return assembleShop(await this.parts(options));
  }
}

/** A shop in memory that can be backed up and restored. `rowStore` is its first database. */
export async function shopWithBackups(products = [], { device = new MemoryDevice(), rowStore, ...parts } = {}) {
  if (rowStore) device.databases.set('shop', rowStore);
  return shopWith(products, { ...(await device.parts(parts)), ...parts });
}

export const textOf = async (backup) => gunzipSync(await backup.arrayBuffer()).toString();
export const backupFrom = (text) => new Blob([gzipSync(text)]);

/** A file with a true checksum, whatever its records are. */
export function backupOf(records) {
  const writer = new BackupWriter({ shopKind: 'own', madeAt: '2026-03-10T12:00:00Z' });
  writer.write(records);
  return writer.finish();
}

/** Every record, without the header, which has the time, or the checksum. */
export const recordsOf = async (backup) => (await textOf(backup)).trimEnd().split('\n').slice(1, -1);
