import { transfer } from 'comlink';
import type { Progress } from '../app/transfer/catalog-import.ts';
import { Stopped, type JobCall, type JobName } from '../app/transfer/job-runner.ts';
import { backupJobs } from '../storage/backup/backup-jobs.ts';
import { DexieRowStore } from '../storage/dexie/dexie-row-store.ts';
import { indexCatalog, type SearchIndex } from '../storage/search/stored-index.ts';
import { ShopStore } from '../storage/shop-store.ts';
import { openRows } from './databases.ts';
import { standardParts } from './standard-parts.ts';
import { assembleJobs } from './transfer-jobs.ts';
import { offerToPage } from './worker-calls.ts';

/** A worker shares no objects with the page, only the database, so it makes a store of its own. */
const parts = standardParts();
const openStore = async (databaseName: string): Promise<ShopStore> =>
  new ShopStore(await openRows(databaseName), parts);

/** Transferring a typed array's memory to the page costs nothing, where copying it would hold the page up. */
function buffersIn(value: unknown): ArrayBuffer[] {
  if (ArrayBuffer.isView(value)) return [value.buffer as ArrayBuffer];
  return value instanceof Object ? Object.values(value).flatMap(buffersIn) : [];
}

const indexJobs = {
  async index(databaseName: string): Promise<SearchIndex> {
    const index = await indexCatalog(await openStore(databaseName));
    return transfer(index, buffersIn(index));
  },
};

let connection: Promise<JobCall> | undefined;
let isStopped = false;

async function connect(databaseName: string, report: (progress: Progress) => void): Promise<JobCall> {
  const store = await openStore(databaseName);
  return assembleJobs({ store, productKinds: parts.productKinds }, (progress) => {
    report(progress);
    if (isStopped) throw new Stopped();
  });
}

const transferJobs = {
  async run(databaseName: string, report: (progress: Progress) => void, name: JobName, input: readonly unknown[]) {
    return (await (connection ??= connect(databaseName, report)))(name, ...input);
  },
  /** The job that is running ends when it next reports its progress. */
  async stop(): Promise<void> {
    isStopped = true;
  },
};

/** Every worker needs the database and the domain, so they share one script. A worker's name says what it offers. */
const JOBS = { index: indexJobs, transfer: transferJobs, backups: backupJobs(DexieRowStore.open, parts) };

export type WorkerJobs = typeof JOBS;

offerToPage(JOBS[self.name as keyof WorkerJobs]);
