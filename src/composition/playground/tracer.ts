// The composition root of the sandbox's worker when a run is recorded step by step.
import type { Job } from '../../learn/sandbox/run-events.ts';
import { tracedRun } from '../../learn/stepper/trace-run.ts';
import { MODULES } from './modules.ts';

export function start(job: Job, port: MessagePort): Promise<void> {
  const run = tracedRun(MODULES, job, (event) => port.postMessage(event));
  run.hearUncaughtErrors();
  return run.complete(job);
}
