import { ShopError } from '../../domain/shared/errors.ts';
import type { Progress } from './catalog-import.ts';
import type { TransferJobs } from './transfer-jobs.ts';

export type JobName = keyof TransferJobs;

export type JobCall = (name: JobName, ...input: unknown[]) => Promise<unknown>;

/** The port to wherever the jobs run. */
export interface JobRunner {
  run<Name extends JobName>(name: Name, ...input: Parameters<TransferJobs[Name]>): ReturnType<TransferJobs[Name]>;
  /** Ends the runner for good. A job that it interrupts rejects with `Stopped` and is undone, unless it was already saved. */
  stop(): void;
}

export type StartRunner = (report: (progress: Progress) => void) => JobRunner;

export class Stopped extends ShopError {
  override name = 'Stopped';

  constructor() {
    super('It was stopped before it finished.');
  }
}
