import type { Progress } from '../../app/transfer/catalog-import.ts';
import { Stopped, type JobCall, type JobName } from '../../app/transfer/job-runner.ts';
import { ShopStore } from '../../storage/shop-store.ts';
import { openRows } from '../databases.ts';
import { workerParts } from '../workers.ts';
import { assembleJobs } from './assemble-jobs.ts';

let connection: Promise<JobCall> | undefined;
let isStopped = false;

async function connect(databaseName: string, report: (progress: Progress) => void): Promise<JobCall> {
  const parts = workerParts();
  const store = new ShopStore(await openRows(databaseName), parts);
  return assembleJobs({ store, productKinds: parts.productKinds }, (progress) => {
    report(progress);
    if (isStopped) throw new Stopped();
  });
}

export const transferJobs = {
  async run(databaseName: string, report: (progress: Progress) => void, name: JobName, input: readonly unknown[]) {
    return (await (connection ??= connect(databaseName, report)))(name, ...input);
  },
  /** The job that is running ends when it next reports its progress. */
  async stop(): Promise<void> {
    isStopped = true;
  },
};
