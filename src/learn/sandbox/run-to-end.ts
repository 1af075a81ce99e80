import { ShopError } from '../../domain/shared/errors.ts';
import type { Job, RunEvent } from './run-events.ts';
import type { Sandbox } from './sandbox.ts';

const START_LIMIT_MS = 45_000;
const RUN_LIMIT_MS = 10_000;
const TOO_SLOW =
  'Your code was still running after ten seconds, so it was stopped. Is it waiting for something that never comes?';

class SandboxDidNotStart extends ShopError {
  override name = 'SandboxDidNotStart';

  constructor() {
    super('The sandbox did not start. Reload the page and try again.');
  }
}

/**
 * Runs a job until it finishes, runs out of time or is aborted. It rejects only when the sandbox is at fault:
 * whatever the code itself does wrong arrives as a `failed` event.
 */
export async function runToEnd(
  sandbox: Sandbox,
  job: Job,
  onEvent: (event: RunEvent) => void,
  signal: AbortSignal,
): Promise<void> {
  if (signal.aborted) return;
  const listening = new AbortController();
  let deadline: ReturnType<typeof setTimeout> | undefined;
  try {
    await new Promise<void>((resolve, reject) => {
      const giveUp = (): void => {
        sandbox.close();
        onEvent({ kind: 'failed', failure: { message: TOO_SLOW } });
        resolve();
      };
      const hear = (event: RunEvent): void => {
        if (listening.signal.aborted) return;
        onEvent(event);
        if (event.kind === 'finished') resolve();
        // Recording is slow and has a limit of its own, so it is given time for as long as its steps keep coming.
        if (event.kind !== 'started' && event.kind !== 'stepped') return;
        clearTimeout(deadline);
        deadline = setTimeout(giveUp, RUN_LIMIT_MS);
      };
      signal.addEventListener('abort', () => resolve(), { signal: listening.signal });
      sandbox.start(job, hear).then(() => {
        deadline ??= setTimeout(() => reject(new SandboxDidNotStart()), START_LIMIT_MS);
      }, reject);
    });
  } finally {
    clearTimeout(deadline);
    listening.abort();
  }
}
