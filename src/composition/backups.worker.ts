import type { Backups } from '../app/ports/backups.ts';
import type { ShopKind } from '../app/ports/device.ts';
import { StoredBackups } from '../storage/backup/stored-backups.ts';
import { DexieRowStore } from '../storage/dexie/dexie-row-store.ts';
import { toFailure, workerParts, type Failure } from './workers.ts';

export interface BackupRequest {
  readonly databaseName: string;
  readonly kind: ShopKind;
  readonly job: keyof Backups;
  readonly input: readonly Blob[];
}

export type BackupReply<Result> = { readonly result: Result } | Failure;

async function answer({ databaseName, kind, job, input }: BackupRequest): Promise<BackupReply<unknown>> {
  const backups = new StoredBackups(await DexieRowStore.open(databaseName), kind, workerParts());
  return { result: await Reflect.apply(backups[job], backups, input) };
}

onmessage = async ({ data }: MessageEvent<BackupRequest>) => postMessage(await answer(data).catch(toFailure));
