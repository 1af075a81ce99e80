import { explain } from '../../ui/components/explain.ts';
import type { CompilerClient } from '../compiler/compiler-client.ts';
import type { Program } from '../compiler/program.ts';
import { EMPTY_REPORT, withEvent, type RunEvent } from '../sandbox/run-events.ts';
import { runToEnd } from '../sandbox/run-to-end.ts';
import { Sandbox } from '../sandbox/sandbox.ts';
import type { ClassOutline } from '../source/class-outline.ts';
import type { RecordedCall, Step } from './recording.ts';

export const NO_CHECK = -1;

/** One recording of a run, which can be read while its later steps are still arriving. */
export class Stepping {
  program = $state.raw<Program>();
  outlines = $state.raw<readonly ClassOutline[]>([]);
  steps = $state.raw<readonly Step[]>([]);
  /** A call's id is its index here. */
  calls = $state.raw<readonly RecordedCall[]>([]);
  checkTitles = $state.raw<readonly string[]>([]);
  report = $state.raw(EMPTY_REPORT);
  isRecording = $state(true);
  readonly finished: Promise<void>;
  readonly #end = new AbortController();
  readonly #sandbox = new Sandbox('tracer');

  constructor(compiler: CompilerClient, source: string, checks: string | undefined, onlyCheck: number) {
    this.finished = this.#record(compiler, source, checks, onlyCheck)
      .catch((error) => this.#hear({ kind: 'failed', failure: { message: explain(error) } }))
      .finally(() => this.stop());
  }

  /** The code made no call and printed nothing, as when it only declares classes. */
  get onlyDeclares(): boolean {
    return !this.isRecording && !this.report.failure && this.calls.length === 0 && this.report.output.length === 0;
  }

  stop(): void {
    this.isRecording = false;
    this.#sandbox.close();
    this.#end.abort();
  }

  async #record(
    compiler: CompilerClient,
    source: string,
    checks: string | undefined,
    onlyCheck: number,
  ): Promise<void> {
    this.program = await compiler.ask((worker) => worker.compile(source));
    if (!this.program.isRunnable) return;
    const { script, outlines } = await compiler.ask((worker) => worker.compileForStepping(source));
    this.outlines = outlines;
    const job = { script, checks: checks && (await compiler.ask((worker) => worker.compileChecks(checks))), onlyCheck };
    await runToEnd(this.#sandbox, job, (event) => this.#hear(event), this.#end.signal);
  }

  #hear(event: RunEvent): void {
    this.report = withEvent(this.report, event);
    if (event.kind === 'listed') this.checkTitles = event.titles;
    if (event.kind !== 'stepped') return;
    const calls = [...this.calls];
    for (const call of event.calls) calls[call.id] = call;
    this.calls = calls;
    this.steps = this.steps.concat(event.steps);
  }
}
