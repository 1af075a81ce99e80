import { CourseUnavailable } from '../../ui/offline/course-file.ts';
import { CompilerClient } from '../compiler/compiler-client.ts';
import type { Problem, Program } from '../compiler/program.ts';
import { EMPTY_REPORT, solves, withEvent, type Job, type Report } from './run-events.ts';
import { runToEnd } from './run-to-end.ts';
import { Sandbox } from './sandbox.ts';

/** What came of running one answer against its checks. */
export interface Mark extends Report {
  solved: boolean;
  problems: Problem[];
  isRunnable: boolean;
}

/** With two sandboxes, the other answers go on while one is stuck in a loop. */
const SANDBOXES = 2;
const COMPILE_LIMIT_MS = 30_000;
const UNMARKABLE: Mark = {
  ...EMPTY_REPORT,
  failure: { message: 'TypeScript could not finish reading this code.' },
  solved: false,
  problems: [],
  isRunnable: false,
};

/** Runs many answers against their checks, each in a worker of its own, so that no answer can affect another. */
export class Marker {
  readonly #compiler = new CompilerClient();
  readonly #sandboxes = Array.from({ length: SANDBOXES }, () => new Sandbox('runner'));
  readonly #idle = [...this.#sandboxes];
  readonly #waiting: ((sandbox: Sandbox) => void)[] = [];
  readonly #compiledChecks = new Map<string, string>();
  readonly #closed = new AbortController();
  #compiling: Promise<unknown> = Promise.resolve();

  /**
   * Any number may be asked for at once; they are taken in order. A bad answer gets a mark like any other. This
   * rejects only when the compiler or the sandbox cannot be loaded, or after `close`.
   */
  async mark(source: string, checks: string): Promise<Mark> {
    const turn = this.#compiling.then(() => this.#compile(source, checks));
    this.#compiling = turn;
    const compiled = await turn;
    if (!compiled) return UNMARKABLE;
    const { program, job } = compiled;
    const report = program.isRunnable ? await this.#run(job) : EMPTY_REPORT;
    return { ...report, solved: solves(program, report), problems: program.problems, isRunnable: program.isRunnable };
  }

  close(): void {
    this.#closed.abort();
    this.#compiler.close();
    for (const sandbox of this.#sandboxes) sandbox.close();
  }

  /** Gives nothing for code that crashes the compiler or keeps it busy. The next answer then gets a new compiler. */
  async #compile(source: string, checks: string): Promise<{ program: Program; job: Job } | undefined> {
    this.#closed.signal.throwIfAborted();
    const compiledChecks =
      this.#compiledChecks.get(checks) ?? (await this.#compiler.ask((worker) => worker.compileChecks(checks)));
    this.#compiledChecks.set(checks, compiledChecks);
    this.#closed.signal.throwIfAborted();
    const deadline = setTimeout(() => this.#compiler.close(), COMPILE_LIMIT_MS);
    try {
      const program = await this.#compiler.ask((worker) => worker.compile(source));
      return { program, job: { script: program.script, checks: compiledChecks } };
    } catch (error) {
      this.#closed.signal.throwIfAborted();
      if (error instanceof CourseUnavailable) throw error;
      this.#compiler.close();
      return undefined;
    } finally {
      clearTimeout(deadline);
    }
  }

  async #run(job: Job): Promise<Report> {
    const sandbox = this.#idle.pop() ?? (await new Promise<Sandbox>((resolve) => this.#waiting.push(resolve)));
    let report = EMPTY_REPORT;
    try {
      await runToEnd(sandbox, job, (event) => (report = withEvent(report, event)), this.#closed.signal);
      this.#closed.signal.throwIfAborted();
      return report;
    } catch (error) {
      // A sandbox that cannot start would make every answer in the queue wait for it in turn.
      this.#closed.abort(error);
      throw error;
    } finally {
      const next = this.#waiting.shift();
      if (next) next(sandbox);
      else this.#idle.push(sandbox);
    }
  }
}
