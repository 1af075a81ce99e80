import { proxy } from 'comlink';
import type { ShopContext } from '../app/shop-context.ts';
import type { Progress } from '../app/transfer/catalog-import.ts';
import { Stopped, type JobCall, type JobName, type JobRunner, type StartRunner } from '../app/transfer/job-runner.ts';
import { Transfer } from '../app/transfer/transfer.ts';
import { writeCsv } from '../files/table/write-csv.ts';
import { startWorker } from './start-worker.ts';

/** A worker can reach a shop only through its database, and knows only the standard kinds of product. */
export function assembleTransfer(context: ShopContext, databaseName?: string): Transfer {
  const startRunner: StartRunner = (report) =>
    databaseName && context.productKinds.isStandard ? runInWorker(databaseName, report) : runInPlace(context, report);
  return new Transfer(startRunner, writeCsv);
}

/** Runs jobs on the caller's own thread. A stopped job ends when it next reports its progress. */
function runInPlace(context: ShopContext, report: (progress: Progress) => void): JobRunner {
  let isStopped = false;
  const jobs = import('./transfer-jobs.ts').then(({ assembleJobs }) =>
    assembleJobs(context, (progress) => {
      report(progress);
      if (isStopped) throw new Stopped();
    }),
  );
  const run: JobCall = async (name, ...input) => {
    const call = await jobs;
    if (isStopped) throw new Stopped();
    return call(name, ...input);
  };
  return { run: run as JobRunner['run'], stop: () => (isStopped = true) };
}

/** Older WebKit can commit half of a terminated worker's transaction, so these jobs are asked to stop themselves. */
const WRITING: readonly JobName[] = ['commit', 'undo', 'fetchPictures'];

/** Runs jobs, one at a time, in a worker that opens the same database. The page stays free to scroll and to sell. */
function runInWorker(databaseName: string, report: (progress: Progress) => void): JobRunner {
  const calls = startWorker('transfer');
  let running: JobName | undefined;
  let isStopped = false;

  const run: JobCall = async (name, ...input) => {
    // Progress travels apart from the result, so a report can arrive after its job has ended.
    const reportWhileRunning = proxy((progress: Progress) => void (running && report(progress)));
    running = name;
    try {
      return await calls.call((jobs) => jobs.run(databaseName, reportWhileRunning, name, input));
    } catch (problem) {
      throw isStopped ? new Stopped() : problem;
    } finally {
      running = undefined;
      if (isStopped) calls.end(new Stopped());
    }
  };

  function stop(): void {
    isStopped = true;
    // Asking fails only when the worker has ended already.
    if (running && WRITING.includes(running)) calls.call((jobs) => jobs.stop()).catch(() => undefined);
    else calls.end(new Stopped());
  }
  return { run: run as JobRunner['run'], stop };
}
