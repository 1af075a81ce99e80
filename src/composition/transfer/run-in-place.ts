import type { ShopContext } from '../../app/shop-context.ts';
import type { Progress } from '../../app/transfer/catalog-import.ts';
import { Stopped, type JobCall, type JobRunner } from '../../app/transfer/job-runner.ts';

/** Runs jobs on the caller's own thread. A stopped job ends when it next reports its progress. */
export function runInPlace(context: ShopContext, report: (progress: Progress) => void): JobRunner {
  let isStopped = false;
  const jobs = import('./assemble-jobs.ts').then(({ assembleJobs }) =>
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
