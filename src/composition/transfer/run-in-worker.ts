import type { Progress } from '../../app/transfer/catalog-import.ts';
import { Stopped, type JobCall, type JobRunner } from '../../app/transfer/job-runner.ts';
import { ShopError } from '../../domain/shared/errors.ts';
import { fromFailure } from '../workers.ts';
import type { JobReply, JobRequest } from './transfer-worker.ts';

/** Runs jobs, one at a time, in a worker that opens the same database. The page stays free to scroll and to sell. */
export function runInWorker(databaseName: string, report: (progress: Progress) => void): JobRunner {
  const worker = new Worker(new URL('./transfer-worker.ts', import.meta.url), { type: 'module' });
  let waiting: { resolve(result: unknown): void; reject(problem: Error): void } | undefined;
  let endedBy: Error | undefined;

  function end(cause: Error): void {
    worker.terminate();
    endedBy ??= cause;
    waiting?.reject(endedBy);
  }

  worker.onerror = () => end(new ShopError('Import and export could not start. Reload the page and try again.'));
  worker.onmessage = ({ data: reply }: MessageEvent<JobReply>) => {
    if ('progress' in reply) report(reply.progress);
    else if ('result' in reply) waiting?.resolve(reply.result);
    else waiting?.reject(fromFailure(reply));
  };

  const run: JobCall = (name, ...input) =>
    new Promise((resolve, reject) => {
      if (endedBy) throw endedBy;
      waiting = { resolve, reject };
      worker.postMessage({ databaseName, name, input } satisfies JobRequest);
    });
  return { run: run as JobRunner['run'], stop: () => end(new Stopped()) };
}
