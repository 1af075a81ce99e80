import { backupJobs } from '../storage/backup/backup-jobs.ts';
import { DexieRowStore } from '../storage/dexie/dexie-row-store.ts';
import { offerToPage } from './worker-calls.ts';
import { workerParts } from './workers.ts';

offerToPage(backupJobs(DexieRowStore.open, workerParts()));
