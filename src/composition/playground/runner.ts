// The composition root of the sandbox's worker, where exercises and snippets run.
import { Run } from '../../learn/sandbox/run.ts';
import type { Job } from '../../learn/sandbox/run-events.ts';
import { MODULES } from './modules.ts';

export function start(job: Job, port: MessagePort): Promise<void> {
  const run = new Run(MODULES, (event) => port.postMessage(event));
  run.hearUncaughtErrors();
  return run.complete(job);
}
