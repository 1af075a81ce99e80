import type { Progress } from '../../app/transfer/catalog-import.ts';
import type { JobCall, JobName } from '../../app/transfer/job-runner.ts';
import { DexieRowStore } from '../../storage/dexie/dexie-row-store.ts';
import { ShopStore } from '../../storage/shop-store.ts';
import { toFailure, workerParts, type Failure } from '../workers.ts';
import { assembleJobs } from './assemble-jobs.ts';

export interface JobRequest {
  readonly databaseName: string;
  readonly name: JobName;
  readonly input: readonly unknown[];
}

export type JobReply = { readonly progress: Progress } | { readonly result: unknown } | Failure;

const reply = (message: JobReply): void => postMessage(message);
let jobs: Promise<JobCall> | undefined;

async function connect(databaseName: string): Promise<JobCall> {
  const parts = workerParts();
  const store = new ShopStore(await DexieRowStore.open(databaseName), parts);
  return assembleJobs({ store, productKinds: parts.productKinds }, (progress) => reply({ progress }));
}

onmessage = async ({ data: { databaseName, name, input } }: MessageEvent<JobRequest>) => {
  try {
    const run = await (jobs ??= connect(databaseName));
    reply({ result: await run(name, ...input) });
  } catch (error) {
    reply(toFailure(error));
  }
};
