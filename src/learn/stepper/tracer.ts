import { TOP_LEVEL, type FieldReader, type Site, type StepHooks, type Variables } from '../compiler/step-hooks.ts';
import { GraphReader, type Scope } from '../diagrams/objects/graph-reader.ts';
import { layerOf } from '../source/class-outline.ts';
import { identityOf, knownClasses } from '../xray/recording/known-classes.ts';
import { RunningFrame } from '../xray/recording/running-frame.ts';
import { isObject, type Part } from '../xray/recording/snapshot.ts';
import { chainOf, readVariables, type Frame, type FrameRecorder } from './frames.ts';
import { LearnerFrame, titleOf } from './learner-frame.ts';
import { LearnerInspector } from './learner-inspector.ts';
import { DEEPEST_CALL, MOST_OBJECTS, MOST_STEPS, type RecordedCall } from './recording.ts';
import { ShopCalls } from './shop-calls.ts';
import type { StepLog } from './step-log.ts';

/** The innermost calls get a box each. Those between them and the top level are only counted. */
const MOST_FRAMES = 6;

const TOO_LONG = `Stepping keeps the first ${MOST_STEPS.toLocaleString('en')} steps, so the run was stopped here. Is there a loop that never ends?`;
const TOO_DEEP = `Stepping follows calls ${DEEPEST_CALL} deep, so the run was stopped here. Does a function keep calling itself?`;

class LimitReached extends Error {}

/** Hears from code with `addSteps` in it, and writes down each step with the variables and objects of that moment. */
export class Tracer implements StepHooks, FrameRecorder {
  readonly inspector = new LearnerInspector();
  /** Steps are written down only while this is on. */
  isOn = true;
  printed = 0;
  readonly #log: StepLog;
  readonly #onLimit: (message: string) => void;
  readonly #running = new RunningFrame<Frame>();
  readonly #shopCalls = new ShopCalls(this, this.#running);
  readonly #reader = new GraphReader(this.inspector);
  #top: LearnerFrame | undefined;
  #frames = 0;
  #lastLine = 1;
  #isLooking = false;
  #limit: LimitReached | undefined;

  constructor(log: StepLog, onLimit: (message: string) => void) {
    this.#log = log;
    this.#onLimit = onLimit;
    this.#shopCalls.start();
  }

  /** False while the tracer itself reads the shop's objects, since those calls are no part of the run. */
  get isRecording(): boolean {
    return this.isOn && !this.#isLooking && !this.#limit;
  }

  get lastLine(): number {
    return this.#lastLine;
  }

  top(): LearnerFrame {
    const code = { id: 'top', title: TOP_LEVEL, line: 1, variables: {} };
    return (this.#top = new LearnerFrame(this, this.#running, code));
  }

  enter(site: Site, variables: Variables): LearnerFrame {
    const code = { id: `call ${++this.#frames}`, title: titleOf(site), line: site.line, variables };
    const frame = new LearnerFrame(this, this.#running, code, site);
    if (this.isRecording) this.draw(frame);
    this.step(frame, `${code.title} ${site.kind === 'field' ? 'is being initialised' : 'is called'}.`);
    return frame;
  }

  enrol(type: object, readPrivate: FieldReader): void {
    this.inspector.enrol(type, readPrivate);
  }

  nameEnum(object: object, name: string): void {
    identityOf(object, `enum ${name}`);
  }

  readonly accessor: StepHooks['accessor'] = ({ get }, { name, addInitializer }) => {
    const { inspector } = this;
    addInitializer(function () {
      inspector.addAccessor(this, String(name), get);
    });
  };

  constructing<T>(type: T): T {
    return this.#shopCalls.constructing(type);
  }

  /** Once a limit is reached this throws every time, so a `catch` inside a loop cannot keep the run alive. */
  step(frame: Frame | undefined, note: string, isError = false): void {
    if (this.#limit) throw this.#limit;
    this.#lastLine = frame?.code?.line ?? this.#lastLine;
    if (!this.isRecording) return;
    const calls = chainOf(frame).filter((one) => one.code && one !== this.#top);
    if (this.#log.steps === MOST_STEPS) this.#stop(TOO_LONG);
    if (calls.length > DEEPEST_CALL) this.#stop(TOO_DEEP);
    const graph = this.#look(() => this.#reader.read(this.#scopesOf(calls), MOST_OBJECTS));
    const line = frame || isError ? this.#lastLine : 0;
    this.#log.addStep({
      line,
      note,
      isError,
      graph,
      depth: calls.length,
      printed: this.printed,
      call: frame?.call?.id,
    });
  }

  /** Gives a frame its arrow, after those of the shop's calls that led to it. */
  draw(frame: Frame): void {
    if (frame.call || frame === this.#top || this.#log.calls >= MOST_STEPS) return;
    if (frame.caller) this.draw(frame.caller);
    frame.call = this.#log.beginCall({ ...frame.describe!(), caller: frame.caller?.call?.id });
  }

  /** Writes down how a call ended, and gives that in words. */
  end(frame: Frame, threw: boolean, value: unknown): string {
    if (!frame.code) frame.hasEnded = true;
    if (!frame.call && !frame.code) return '';
    const text = this.#look(() => this.inspector.outcomeOf(value));
    if (frame.call) this.#log.endCall(frame.call, threw, text);
    return text;
  }

  partsOf(values: readonly unknown[]): Part[] {
    return this.#look(() =>
      values.map((value, index) => ({ name: String(index + 1), value: { text: this.inspector.textOf(value) } })),
    );
  }

  /** Each of a learner's objects has a lifeline of its own. The shop makes too many for that, so its classes have one each. */
  lifelineOf(self: unknown, author: string, layer: string): Pick<RecordedCall, 'className' | 'layer'> {
    if (!isObject(self)) return { className: author, layer };
    const className = this.inspector.shopClassOf(self);
    if (!className) return { className: this.inspector.idOf(self), layer: 'learner' };
    return { className, layer: layerOf(knownClasses().get(Object.getPrototypeOf(self))!.outline) };
  }

  /** Puts the shop's methods back as they were. */
  close(): void {
    this.isOn = false;
    this.#shopCalls.stop();
  }

  #scopesOf(calls: readonly Frame[]): Scope[] {
    const scopeOf = ({ code }: Frame): Scope => {
      const variables = readVariables(code!.variables);
      return { id: code!.id, title: code!.title, variables: code!.result ? [...variables, code!.result] : variables };
    };
    const hidden = calls.length - MOST_FRAMES;
    return [
      ...(this.#top ? [scopeOf(this.#top)] : []),
      ...(hidden > 0
        ? [{ id: 'more', title: `${hidden} more ${hidden === 1 ? 'call' : 'calls'}`, variables: [] }]
        : []),
      ...calls.slice(0, MOST_FRAMES).reverse().map(scopeOf),
    ];
  }

  #look<T>(look: () => T): T {
    const wasLooking = this.#isLooking;
    this.#isLooking = true;
    try {
      return look();
    } finally {
      this.#isLooking = wasLooking;
    }
  }

  #stop(message: string): never {
    this.#limit = new LimitReached(message);
    this.#onLimit(message);
    throw this.#limit;
  }
}
