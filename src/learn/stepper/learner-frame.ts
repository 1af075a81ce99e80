import type { FrameHooks, Site, Variables } from '../compiler/step-hooks.ts';
import type { Task } from '../xray/hooks.ts';
import type { RunningFrame } from '../xray/recording/running-frame.ts';
import { readVariables, runningCaller, type Frame, type FrameRecorder } from './frames.ts';
import type { RecordedCall } from './recording.ts';

export function titleOf({ kind, name, author }: Site): string {
  if (kind === 'new') return `new ${author}`;
  return kind === 'function' || kind === 'callback' ? name : `${author}.${name}`.replace(/^Top level\./, '');
}

/** One call of a learner's function, or with no `site`, the top level of their code. */
export class LearnerFrame implements Frame, FrameHooks {
  readonly code: NonNullable<Frame['code']>;
  caller: Frame | undefined;
  call: RecordedCall | undefined;
  hasEnded = false;
  readonly #tracer: FrameRecorder;
  readonly #running: RunningFrame<Frame>;
  readonly #site: Site | undefined;
  readonly #task: Task;
  #outcome: { threw: boolean; value: unknown } = { threw: false, value: undefined };
  #hasYielded = false;

  constructor(tracer: FrameRecorder, running: RunningFrame<Frame>, code: LearnerFrame['code'], site?: Site) {
    this.#tracer = tracer;
    this.#running = running;
    this.#site = site;
    this.code = code;
    this.caller = runningCaller(running.current);
    this.#task = running.carry(this);
  }

  describe(): Omit<RecordedCall, 'id' | 'began'> {
    const { kind, name, author, parameters, isAsync } = this.#site!;
    const variables = readVariables(this.code.variables);
    const inputs = variables.filter((variable) => parameters.includes(variable.name)).map(({ value }) => value);
    const self = variables.find((variable) => variable.name === 'this')?.value;
    return {
      kind,
      name,
      isAsync,
      inputs: this.#tracer.partsOf(inputs),
      ...this.#tracer.lifelineOf(self, author, 'learner'),
    };
  }

  at(line: number, variables: Variables): void {
    this.resume(undefined);
    // Until `super()` has run there is no object, so a subclass's constructor learns its lifeline late.
    this.#updateLifeline();
    this.code.line = line;
    this.code.variables = variables;
    this.#tracer.step(this, `Line ${line} is about to run.`);
  }

  lastVariables(variables: Variables): void {
    this.code.variables = variables;
  }

  returns<T>(value: T): T {
    this.#outcome = { threw: false, value };
    return value;
  }

  throws<T>(error: T): T {
    this.#outcome = { threw: true, value: error };
    return error;
  }

  leave(): void {
    this.resume(undefined);
    try {
      if (this.#site) this.#recordEnd(this.#site);
    } finally {
      this.hasEnded = true;
      this.caller = runningCaller(this.caller);
      this.#task.out();
    }
  }

  pause<T>(value?: T): T | undefined {
    return this.#task.out(value);
  }

  yields<T>(value?: T): T | undefined {
    this.#hasYielded = true;
    return this.#task.out(value);
  }

  /** Every step calls this too, because a rejection and `for await` resume a function without passing through it. */
  resume<T>(value: T): T {
    // A generator is run by whoever asks for its next value.
    if (this.#hasYielded && this.#running.current !== this) this.caller = runningCaller(this.#running.current);
    this.#hasYielded = false;
    this.#task.in();
    this.#running.current = this;
    return value;
  }

  #updateLifeline(): void {
    if (this.call?.kind === 'new' && this.call.className === this.#site?.author)
      this.call.className = this.describe().className;
  }

  #recordEnd({ kind }: Site): void {
    const { threw, value } = this.#outcome;
    const { title } = this.code;
    this.#updateLifeline();
    const text = this.#tracer.end(this, threw, value);
    if (threw) return this.#tracer.step(this, `${title} throws ${text}`, true);
    if (kind === 'field') return this.#tracer.step(this, `${title} starts as ${text}.`);
    if (value !== undefined) this.code.result = { name: 'returns', value };
    this.#tracer.step(
      this,
      value === undefined && kind !== 'get' ? `${title} has finished.` : `${title} returns ${text}.`,
    );
  }
}
