import { STEP_HOOKS } from '../compiler/step-hooks.ts';
import type { Failure, Job, RunEvent } from '../sandbox/run-events.ts';
import { Run } from '../sandbox/run.ts';
import { MOST_STEPS } from './recording.ts';
import { StepLog } from './step-log.ts';
import { Tracer } from './tracer.ts';

/** A `Run` of code with `addSteps` in it, whose events include its steps. For a check, the steps begin with that check. */
export function tracedRun(modules: Record<string, object>, job: Job, tell: (event: RunEvent) => void): Run {
  let failure: Failure | undefined;
  let isOver = false;
  const log = new StepLog((batch) => tell({ kind: 'stepped', ...batch }));
  const tracer = new Tracer(log, (message) => {
    tell({ kind: 'failed', failure: { message } });
    finish();
  });
  const isForACheck = job.onlyCheck !== undefined && job.onlyCheck >= 0;
  tracer.isOn = !isForACheck;

  function finish(): void {
    isOver = true;
    tracer.close();
    log.flush();
    tell({ kind: 'finished', hasPlugIn: false });
  }

  function addLastStep(): void {
    tracer.isOn = true;
    if (log.steps === MOST_STEPS || failure?.isSyntax) return;
    const ending = isForACheck ? 'The check has ended.' : 'The code has ended.';
    tracer.step(undefined, failure ? 'The run ends with an error.' : ending, failure !== undefined);
  }

  function hear(event: RunEvent): void {
    if (isOver) return;
    if (event.kind === 'finished') {
      addLastStep();
      return finish();
    }
    if (event.kind === 'printed') tracer.printed += 1;
    if (event.kind === 'listed') tracer.isOn = true;
    if (event.kind === 'failed') failure ??= event.failure;
    tell(event);
  }

  const scope = { [STEP_HOOKS]: tracer, Proxy: tracer.inspector.Proxy };
  return new Run(modules, hear, { scope, lastLine: () => tracer.lastLine });
}
