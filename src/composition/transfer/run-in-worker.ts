import { proxy } from 'comlink';
import type { Progress } from '../../app/transfer/catalog-import.ts';
import { Stopped, type JobCall, type JobName, type JobRunner } from '../../app/transfer/job-runner.ts';
import { startWorker } from '../start-worker.ts';

/** Older WebKit can commit half of a terminated worker's transaction, so these jobs are asked to stop themselves. */
const WRITING: readonly JobName[] = ['commit', 'undo', 'fetchPictures'];

/** Runs jobs, one at a time, in a worker that opens the same database. The page stays free to scroll and to sell. */
export function runInWorker(databaseName: string, report: (progress: Progress) => void): JobRunner {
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
