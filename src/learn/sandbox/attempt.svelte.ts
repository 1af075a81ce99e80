import { explain } from '../../ui/components/explain.ts';
import type { CompilerClient } from '../compiler/compiler-client.ts';
import type { Program } from '../compiler/program.ts';
import { EMPTY_REPORT, solves, withEvent, type RunEvent } from './run-events.ts';
import { runToEnd } from './run-to-end.ts';
import { Sandbox } from './sandbox.ts';

/** One press of Run, from compiling to the last check. */
export class Attempt {
  readonly source: string;
  program = $state.raw<Program>();
  report = $state.raw(EMPTY_REPORT);
  isRunning = $state(true);
  /** The learner stopped it, or the sandbox failed. Such a run says nothing about whether the code is right. */
  wasInterrupted = $state(false);
  readonly finished: Promise<void>;
  readonly #end = new AbortController();
  readonly #sandbox = new Sandbox('runner');

  constructor(compiler: CompilerClient, source: string, checks?: string) {
    this.source = source;
    this.finished = new Promise((resolve) => this.#end.signal.addEventListener('abort', () => resolve()));
    this.#run(compiler, checks).then(
      () => this.#finish(),
      (error) => this.stop(explain(error)),
    );
  }

  get isSolved(): boolean {
    return !this.isRunning && this.program !== undefined && solves(this.program, this.report);
  }

  stop(message = 'You stopped this run.'): void {
    if (!this.isRunning) return;
    this.report = withEvent(this.report, { kind: 'failed', failure: { message } });
    this.wasInterrupted = true;
    this.#finish();
  }

  async #run(compiler: CompilerClient, checks?: string): Promise<void> {
    this.program = await compiler.ask((worker) => worker.compile(this.source));
    if (!this.program.isRunnable) return;
    const job = {
      script: this.program.script,
      checks: checks && (await compiler.ask((worker) => worker.compileChecks(checks))),
    };
    const onEvent = (event: RunEvent): void => void (this.report = withEvent(this.report, event));
    await runToEnd(this.#sandbox, job, onEvent, this.#end.signal);
  }

  #finish(): void {
    this.isRunning = false;
    this.#sandbox.close();
    this.#end.abort();
  }
}
