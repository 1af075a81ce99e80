import { explain } from '../../ui/components/explain.ts';
import type { CompilerClient } from '../compiler/compiler-client.ts';
import type { Program } from '../compiler/program.ts';
import { EMPTY_REPORT, solves, withEvent, type Job, type RunEvent } from './run-events.ts';
import { openSandbox } from './sandbox.ts';

const START_LIMIT_MS = 45_000;
const RUN_LIMIT_MS = 10_000;
const DID_NOT_START = 'The sandbox did not start. Reload the page and try again.';
const TOO_SLOW =
  'Your code was still running after ten seconds, so it was stopped. Is it waiting for something that never comes?';

/** One press of Run, from compiling to the last check. */
export class Attempt {
  program = $state.raw<Program>();
  report = $state.raw(EMPTY_REPORT);
  isRunning = $state(true);
  readonly finished: Promise<void>;
  readonly #end = new AbortController();
  #deadline: ReturnType<typeof setTimeout> | undefined;

  constructor(compiler: CompilerClient, source: string, checks?: string) {
    this.finished = new Promise((resolve) => this.#end.signal.addEventListener('abort', () => resolve()));
    this.#run(compiler, source, checks).catch((error) => this.stop(explain(error)));
  }

  get isSolved(): boolean {
    return !this.isRunning && this.program !== undefined && solves(this.program, this.report);
  }

  stop(message = 'You stopped this run.'): void {
    if (!this.isRunning) return;
    this.report = withEvent(this.report, { kind: 'failed', failure: { message } });
    this.#finish();
  }

  async #run(compiler: CompilerClient, source: string, checks?: string): Promise<void> {
    this.program = await compiler.ask('compile', source);
    if (!this.program.isRunnable) return this.#finish();
    const job: Job = { script: this.program.script, checks: checks && (await compiler.ask('compileChecks', checks)) };
    const onEvent = (event: RunEvent): void => this.#hear(event);
    await openSandbox({ guest: 'runner', job, container: document.body, onEvent, signal: this.#end.signal });
    this.#allow(START_LIMIT_MS, DID_NOT_START);
  }

  #hear(event: RunEvent): void {
    this.report = withEvent(this.report, event);
    if (event.kind === 'started') this.#allow(RUN_LIMIT_MS, TOO_SLOW);
    if (event.kind === 'finished') this.#finish();
  }

  #allow(milliseconds: number, otherwise: string): void {
    clearTimeout(this.#deadline);
    this.#deadline = setTimeout(() => this.stop(otherwise), milliseconds);
  }

  #finish(): void {
    clearTimeout(this.#deadline);
    this.isRunning = false;
    this.#end.abort();
  }
}
