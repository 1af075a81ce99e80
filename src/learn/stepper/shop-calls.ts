import { layerOf } from '../source/class-outline.ts';
import { hooks } from '../xray/hooks.ts';
import { knownClasses } from '../xray/recording/known-classes.ts';
import type { FramedTask, RunningFrame } from '../xray/recording/running-frame.ts';
import { methodAt, MethodWrappers, type Method } from '../xray/recording/wrap-methods.ts';
import { runningCaller, type Frame, type FrameRecorder } from './frames.ts';

/** Gives each call of a shop's method a frame, so that a learner's calls into the shop, and its calls back, are drawn. */
export class ShopCalls {
  readonly #tracer: FrameRecorder;
  readonly #running: RunningFrame<Frame>;
  readonly #wrappers = new MethodWrappers((...call) => this.#around(...call));

  constructor(tracer: FrameRecorder, running: RunningFrame<Frame>) {
    this.#tracer = tracer;
    this.#running = running;
  }

  start(): void {
    hooks.watcher = {
      enrolled: () => this.#wrappers.wrapNewClasses(),
      task: (outer?: FramedTask<Frame>) =>
        this.#running.carry(outer?.frame && !outer.frame.hasEnded ? outer.frame : this.#running.current),
      unwatchedTask: () => this.#running.carry(undefined),
      build: (_object, _className, body) => body(),
      callback: (_place, _self, _inputs, proceed) => proceed(),
    };
    this.#wrappers.wrapNewClasses();
  }

  stop(): void {
    hooks.watcher = undefined;
    this.#wrappers.unwrapAll();
  }

  /** A constructor cannot be wrapped as a method can, so `new` is given a stand-in for a class of the shop's. */
  constructing<T>(type: T): T {
    const known = [...knownClasses().values()].find((candidate) => candidate.type === type);
    if (!known) return type;
    const method = methodAt(known, 'constructor', 'new', false);
    const construct = (made: FunctionConstructor, inputs: unknown[]): object =>
      this.#around(method, undefined, inputs, () => Reflect.construct(made, inputs)) as object;
    return new Proxy(type as FunctionConstructor, { construct }) as T;
  }

  #around({ known, name, kind }: Method, target: unknown, inputs: unknown[], proceed: () => unknown): unknown {
    const tracer = this.#tracer;
    if (!tracer.isRecording) return proceed();
    const caller = runningCaller(this.#running.current);
    const frame: Frame = {
      caller,
      hasEnded: false,
      describe: () => ({
        ...{ kind, name, isAsync: false, inputs: tracer.partsOf(inputs) },
        ...tracer.lifelineOf(target, known.outline.name, layerOf(known.outline)),
      }),
    };
    if (caller?.code) tracer.draw(frame);

    try {
      const result = this.#running.within(frame, proceed);
      if (!(result instanceof Promise)) tracer.end(frame, false, result);
      else this.#endLater(frame, result);
      return result;
    } catch (error) {
      tracer.end(frame, true, error);
      throw error;
    }
  }

  #endLater(frame: Frame, promise: Promise<unknown>): void {
    const settle = (threw: boolean) => (value: unknown) => {
      if (frame.call) frame.call.isAsync = true;
      this.#tracer.end(frame, threw, value);
    };
    promise.then(settle(false), settle(true));
  }
}
