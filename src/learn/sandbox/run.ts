import * as checking from '../checks/checks.ts';
import { display } from '../checks/display.ts';
import { ExpectationNotMet, NotWrittenYet } from '../checks/expectation.ts';
import { CHECKPOINT, ERROR_HOOKS } from '../compiler/program.ts';
import { EscapedErrors } from './escaped-errors.ts';
import type { CheckResult, Failure, Job, RunEvent } from './run-events.ts';
import { Timers } from './timers.ts';
import { Watchdog } from './watchdog.ts';

type Exports = Record<string, unknown>;

/** What a run needs when its code was compiled with other hooks than checkpoints. */
export interface Instruments {
  /** More globals for the code. */
  scope?: Record<string, unknown>;
  lastLine?: () => number;
  /** Whether the code is running only because the X-ray is describing an object. What it throws then is no fault. */
  isBeingDescribed?: () => boolean;
}

/** JavaScript refused to read a script. */
class Unreadable extends Error {}

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;
const MAX_PRINTED_LINES = 200;
const MAX_LINE_LENGTH = 2000;
/** Checks import the solution, which gives them their types. At run time they get the learner's code in its place. */
const ANSWER = './solution.ts';

/** One run of a learner's code. It gives no isolation of its own: the sandbox around it does that. */
export class Run {
  readonly #modules: Record<string, object>;
  readonly #tell: (event: RunEvent) => void;
  readonly #checks: { title: string; body: () => unknown }[] = [];
  readonly #watchdog = new Watchdog((reason) => {
    this.#fail(reason);
    this.#tell({ kind: 'finished', hasPlugIn: false });
  });
  readonly #timers = new Timers((error) => this.#fail(error));
  readonly #escapedErrors = new EscapedErrors(
    () => this.#instruments.lastLine?.() ?? this.#watchdog.lastLine,
    (error, line) => this.#tell({ kind: 'failed', failure: this.#failureFrom(error, line) }),
  );
  readonly #instruments: Instruments;
  #printed = 0;

  /** `modules` is all that the code can import, by name. */
  constructor(modules: Record<string, object>, tell: (event: RunEvent) => void, instruments: Instruments = {}) {
    const check = (title: string, body: () => unknown): void => void this.#checks.push({ title, body });
    this.#modules = { ...modules, 'vitrine-shop/checks': { ...checking, check } };
    this.#tell = tell;
    this.#instruments = instruments;
  }

  /** Runs the code, then every check, and tells how each went. */
  async complete({ script, checks = '', onlyCheck }: Job): Promise<void> {
    let hasPlugIn = false;
    this.#tell({ kind: 'started' });
    try {
      const answer = await this.#load(script);
      await this.#load(checks, { [ANSWER]: insistOnExports(answer) });
      this.#tell({ kind: 'listed', titles: this.#checks.map(({ title }) => title) });
      for (const { title, body } of this.#checks.filter((_, index) => index === (onlyCheck ?? index))) {
        // The watchdog counts from the last pause, and each check is to have its own two seconds.
        await new Promise((resolve) => setTimeout(resolve));
        if (!this.#watchdog.stopped) this.#tell({ kind: 'checked', result: await this.#try(title, body) });
      }
      await this.#timers.allFired();
      hasPlugIn = typeof answer.install === 'function' && !this.#watchdog.stopped;
    } catch (error) {
      this.#fail(error);
    }
    this.#tell({ kind: 'finished', hasPlugIn });
  }

  /** Runs the code, and hands the shop to its `install`. The code then lives on, so this run has no end of its own. */
  async install(script: string, shop: object): Promise<boolean> {
    try {
      const { install } = await this.#load(script);
      if (typeof install !== 'function')
        throw new NotWrittenYet('Your code does not export a function called install.');
      await (install as (shop: object) => unknown)(shop);
      this.#tell({ kind: 'started' });
      return true;
    } catch (error) {
      this.#fail(error);
      this.#tell({ kind: 'finished', hasPlugIn: false });
      return false;
    }
  }

  /** Reports what is thrown where nothing awaits it, such as in a promise that the code forgot. */
  hearUncaughtErrors(): void {
    const hear = (event: Event, error: unknown): void => {
      event.preventDefault();
      if (error) this.#fail(error);
    };
    addEventListener('error', (event) => hear(event, event.error));
    addEventListener('unhandledrejection', (event) => hear(event, event.reason));
  }

  /** Evaluates a compiled module, and gives what it exports. */
  async #load(script: string, extraModules: Record<string, object> = {}): Promise<Exports> {
    const modules = new Map(Object.entries({ ...this.#modules, ...extraModules }));
    const print = (...values: unknown[]): void => this.#print(values);
    const scope = {
      exports: {},
      require: (name: string) => modules.get(name) ?? refuseImport(name, Object.keys(this.#modules)),
      console: { log: print, info: print, warn: print, error: print },
      setTimeout: this.#timers.set,
      clearTimeout: this.#timers.clear,
      [CHECKPOINT]: this.#watchdog.checkpoint,
      [ERROR_HOOKS]: {
        caught: () => this.#escapedErrors.caught(),
        escaped: (error: unknown) => {
          if (!this.#instruments.isBeingDescribed?.()) this.#escapedErrors.escaped(error);
          return error;
        },
      },
      ...this.#instruments.scope,
    };
    await toFunction(script, Object.keys(scope))(...Object.values(scope));
    return scope.exports;
  }

  #fail(error: unknown): void {
    this.#tell({ kind: 'failed', failure: this.#failureFrom(error) });
  }

  async #try(title: string, body: () => unknown): Promise<CheckResult> {
    try {
      await body();
      return { title, passed: !this.#watchdog.stopped };
    } catch (error) {
      if (error instanceof ExpectationNotMet) return { title, passed: false, mismatch: error.mismatch };
      return { title, passed: false, failure: this.#failureFrom(error) };
    }
  }

  #failureFrom(error: unknown, line = this.#escapedErrors.lineOf(error)): Failure {
    if (error instanceof Unreadable) return { message: error.message, isSyntax: true };
    if (error instanceof Error && (error instanceof NotWrittenYet || error === this.#watchdog.stopped)) {
      return { message: error.message };
    }
    const advice = isStackOverflow(error) ? '. Does a function keep calling itself?' : '';
    return { message: display(error) + advice, line: line || undefined };
  }

  #print(values: unknown[]): void {
    this.#printed += 1;
    if (this.#printed > MAX_PRINTED_LINES + 1) return;
    const text =
      this.#printed > MAX_PRINTED_LINES
        ? `… only the first ${MAX_PRINTED_LINES} lines are shown.`
        : values.map((value) => (typeof value === 'string' ? value : display(value))).join(' ');
    this.#tell({ kind: 'printed', text: text.slice(0, MAX_LINE_LENGTH) });
  }
}

function toFunction(script: string, globals: string[]): (...values: unknown[]) => unknown {
  try {
    // The inner block lets the code declare a `console` or an `exports` of its own.
    return new AsyncFunction(...globals, `'use strict'; {\n${script}\n}`) as () => unknown;
  } catch (error) {
    throw new Unreadable(display(error));
  }
}

function insistOnExports(answer: Exports): Exports {
  return new Proxy(answer, {
    get(target, name) {
      if (name in target) return Reflect.get(target, name);
      throw new NotWrittenYet(`Your code does not export ${String(name)} yet. Put "export" before its declaration.`);
    },
  });
}

function refuseImport(name: string, known: string[]): never {
  throw new Error(`There is no module '${name}' here. You can import from ${known.join(', ')}.`);
}

const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error && /call stack size|too much recursion/i.test(error.message);
