import { gunzipSync, gzipSync } from 'node:zlib';
import { assembleBackups } from '../../src/composition/backups.ts';
import { MemoryRowStore } from '../../src/storage/memory-row-store.ts';
import { shopWith } from './shops.ts';

/** A shop in memory that can be backed up and restored. */
export function shopWithBackups(products = [], { rowStore = new MemoryRowStore(), ...parts } = {}) {
  return shopWith(products, {
    kind: 'own',
    rowStore,
    backups: async (context) => assembleBackups(context, rowStore),
    ...parts,
  });
}

export const textOf = async (backup) => gunzipSync(await backup.arrayBuffer()).toString();
export const backupFrom = (text) => new Blob([gzipSync(text)]);

/** Every record, without the header, which has the time, or the checksum. */
export const recordsOf = async (backup) => (await textOf(backup)).trimEnd().split('\n').slice(1, -1);
