import { backupJobs } from '../storage/backup/backup-jobs.ts';
import { DexieRowStore } from '../storage/dexie/dexie-row-store.ts';
import { indexJobs } from './index-jobs.ts';
import { transferJobs } from './transfer/worker-jobs.ts';
import { offerToPage } from './worker-calls.ts';
import { workerParts } from './workers.ts';

/** Every worker needs the database and the domain, so they share one script. A worker's name says what it offers. */
const JOBS = { index: indexJobs, transfer: transferJobs, backups: backupJobs(DexieRowStore.open, workerParts()) };

export type WorkerJobs = typeof JOBS;

offerToPage(JOBS[self.name as keyof WorkerJobs]);
