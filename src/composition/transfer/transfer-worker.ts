import { randomIds } from '../../adapters/random-id.ts';
import type { Progress } from '../../app/transfer/catalog-import.ts';
import type { JobCall, JobName } from '../../app/transfer/job-runner.ts';
import { ProductKinds } from '../../domain/catalog/product-kinds.ts';
import { ShopError } from '../../domain/shared/errors.ts';
import { DexieRowStore } from '../../storage/dexie/dexie-row-store.ts';
import { ShopStore } from '../../storage/shop-store.ts';
import { assembleJobs } from './assemble-jobs.ts';

export interface JobRequest {
  readonly databaseName: string;
  readonly name: JobName;
  readonly input: readonly unknown[];
}

export type JobReply =
  | { readonly progress: Progress }
  | { readonly result: unknown }
  | { readonly problem: { readonly name: string; readonly message: string }; readonly isRefusal: boolean };

const reply = (message: JobReply): void => postMessage(message);
let jobs: Promise<JobCall> | undefined;

async function connect(databaseName: string): Promise<JobCall> {
  const productKinds = ProductKinds.standard();
  const parts = { productKinds, clock: () => new Date(), newId: randomIds() };
  const store = new ShopStore(await DexieRowStore.open(databaseName), parts);
  return assembleJobs({ store, productKinds }, (progress) => reply({ progress }));
}

onmessage = async ({ data: { databaseName, name, input } }: MessageEvent<JobRequest>) => {
  try {
    const run = await (jobs ??= connect(databaseName));
    reply({ result: await run(name, ...input) });
  } catch (error) {
    const problem = error instanceof Error ? error : new Error(String(error));
    reply({ problem: { name: problem.name, message: problem.message }, isRefusal: error instanceof ShopError });
  }
};
