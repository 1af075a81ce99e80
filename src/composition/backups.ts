import type { Backups } from '../app/ports/backups.ts';
import type { ShopContext } from '../app/shop-context.ts';
import { StoredBackups } from '../storage/backup/stored-backups.ts';
import type { RowStore } from '../storage/row-store.ts';
import type { BackupReply, BackupRequest } from './backups.worker.ts';
import { askOnce, canUseWorker, fromFailure } from './workers.ts';

const startWorker = (): Worker => new Worker(new URL('./backups.worker.ts', import.meta.url), { type: 'module' });

/** A large shop's backup is long work, so a worker does it. Where one cannot run, the page does it itself. */
export function assembleBackups(context: ShopContext, rowStore: RowStore, databaseName?: string): Backups {
  const { kind, productKinds, newId } = context;
  const inPlace = new StoredBackups(rowStore, kind, { productKinds, newId, clock: () => new Date() });
  if (!databaseName || !canUseWorker(productKinds)) return inPlace;

  const inWorker = async <Result>(job: keyof Backups, ...input: Blob[]): Promise<Result | undefined> => {
    const request: BackupRequest = { databaseName, kind, job, input };
    const reply = await askOnce<BackupReply<Result>>(startWorker, request).catch(() => undefined);
    if (reply && 'problem' in reply) throw fromFailure(reply);
    return reply?.result;
  };
  return {
    make: async () => (await inWorker('make')) ?? inPlace.make(),
    inspect: async (file) => (await inWorker('inspect', file)) ?? inPlace.inspect(file),
    restore: async (file) => (await inWorker('restore', file)) ?? inPlace.restore(file),
  };
}
