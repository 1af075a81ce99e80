import { proxy } from 'comlink';
import { NO_NUMBERS } from '../app/office/next-numbers.ts';
import { Cancelled, type Backups } from '../app/ports/backups.ts';
import type { ShopContext } from '../app/shop-context.ts';
import { ShopDatabases } from '../storage/backup/shop-databases.ts';
import { StoredBackups, type RunJob } from '../storage/backup/stored-backups.ts';
import type { CurrentDatabase } from '../storage/current-database.ts';
import { DexieRowStore } from '../storage/dexie/dexie-row-store.ts';
import { ownShopNote } from './own-shop-note.ts';
import { startWorker } from './start-worker.ts';

/** Each job has a worker of its own, so the page keeps answering, and cancelling is ending the worker. */
const runInWorker: RunJob = async (job, { onProgress, signal }) => {
  if (signal?.aborted) throw new Cancelled();
  const worker = startWorker('backups');
  signal?.addEventListener('abort', () => worker.end(new Cancelled()));
  return worker.callOnce((jobs) =>
    job(
      jobs,
      proxy((progress) => void onProgress?.(progress)),
    ),
  );
};

export const databasesOf = ({ locks }: ShopContext, current: CurrentDatabase): ShopDatabases =>
  new ShopDatabases(current, DexieRowStore, locks);

export function assembleBackups(context: ShopContext, current: CurrentDatabase): Backups {
  const { kind, productKinds, newId } = context;
  return new StoredBackups({
    kind,
    productKinds,
    newId,
    clock: () => new Date(),
    databases: databasesOf(context, current),
    run: runInWorker,
    rememberedNumbers: () => (kind === 'own' && ownShopNote()) || NO_NUMBERS,
  });
}
