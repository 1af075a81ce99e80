import type { WorkerJobs } from './jobs.worker.ts';
import { WorkerCalls } from './worker-calls.ts';

export function startWorker<Name extends keyof WorkerJobs>(name: Name): WorkerCalls<WorkerJobs[Name]> {
  return new WorkerCalls(new Worker(new URL('./jobs.worker.ts', import.meta.url), { type: 'module', name }));
}
