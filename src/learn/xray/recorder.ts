import { layerOf } from '../source/class-outline.ts';
import { hooks, type Task } from './hooks.ts';
import { describeCall } from './recording/describe-call.ts';
import { classesOf, knownClasses } from './recording/known-classes.ts';
import { Secrets } from './recording/secrets.ts';
import { isObject, snapshot } from './recording/snapshot.ts';
import { hasEffect, type Call, type Trace } from './recording/trace.ts';
import { methodAt, wrapMethods, type Method } from './recording/wrap-methods.ts';

export const MOST_CALLS = 5000;
const THE_PAGE = 'The page';

/** Whose code is running. A call made now is added to `calls`; with no `trace`, it is not recorded at all. */
interface Frame {
  readonly trace?: Trace;
  readonly call?: Call;
  readonly secrets: Secrets;
}

interface FramedTask extends Task {
  readonly frame?: Frame;
}

/** Writes down how a call ended. */
type Ending = (threw: boolean, value: unknown) => void;

const MUTED: Frame = { secrets: new Secrets() };

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  isObject(value) && typeof (value as PromiseLike<unknown>).then === 'function';

/** Browsers keep the event being handled in a global. Clicks, keys and typing are `UIEvent`s. */
const isHandlingUserInput = (): boolean =>
  typeof window !== 'undefined' && (window.event instanceof UIEvent || window.event instanceof SubmitEvent);

/**
 * Calls `end` when the promise settles, and gives the promise to hand on. Inside the shop that is the very same one,
 * since one more link in the chain could end a database transaction early. The page gets the watched one, so that a
 * rejection it ignores is still reported.
 */
function watchPromise(promise: PromiseLike<unknown>, end: Ending, isForThePage: boolean): PromiseLike<unknown> {
  const watched = promise.then(
    (value) => {
      end(false, value);
      return value;
    },
    (error: unknown) => {
      end(true, error);
      if (isForThePage) throw error;
    },
  );
  return isForThePage ? watched : promise;
}

/** Records the real calls between the shop's objects, by wrapping their methods for as long as it is switched on. */
export class Recorder {
  readonly #unwrap = new Map<object, () => void>();
  #onTrace?: (trace: Trace) => void;
  #frame?: Frame;
  #traces = 0;

  /** `onTrace` hears of a trace when its first call ends, and again whenever a call that outlived that one ends. */
  start(onTrace: (trace: Trace) => void): void {
    this.#onTrace = onTrace;
    hooks.watcher = {
      enrolled: () => this.#wrapNewClasses(),
      task: (outer, writes) => this.#task(outer, writes),
      build: (object, className, body) => this.#build(object, className, body),
    };
    this.#wrapNewClasses();
  }

  /** Puts every method back as it was. */
  stop(): void {
    this.#onTrace = hooks.watcher = undefined;
    for (const unwrap of this.#unwrap.values()) unwrap();
    this.#unwrap.clear();
  }

  /** Records the calls that `action` makes, on any object, as one trace that comes from `origin`. */
  record<T>(origin: string, action: () => T): T {
    return this.#within({ trace: this.#newTrace(origin, true), secrets: new Secrets() }, action);
  }

  /** Runs `action` unrecorded. The X-ray's own looks at objects must not show up in it. */
  ignore<T>(action: () => T): T {
    return this.#within(MUTED, action);
  }

  #wrapNewClasses(): void {
    for (const [prototype, known] of knownClasses()) {
      if (this.#unwrap.has(prototype)) continue;
      const unwrap = wrapMethods(known, (...call) => this.#around(...call));
      this.#unwrap.set(prototype, unwrap);
    }
  }

  #newTrace(origin: string, isAction: boolean): Trace {
    return { id: ++this.#traces, origin, calls: [], size: 0, isAction, isCutShort: false };
  }

  #within<T>(frame: Frame, action: () => T): T {
    const interrupted = this.#frame;
    this.#frame = frame;
    try {
      return action();
    } finally {
      this.#frame = interrupted;
    }
  }

  /**
   * A use case starts a trace. The page also calls domain objects directly, nearly always to draw them; such a call
   * is followed only while the page handles a click or a key, and is kept only if something came of it.
   */
  #frameForFirstCall({ kind, known }: Method): Frame {
    const isFollowed = kind !== 'get' && (layerOf(known.outline) === 'app' || isHandlingUserInput());
    return isFollowed ? { trace: this.#newTrace(THE_PAGE, false), secrets: new Secrets() } : MUTED;
  }

  #around(method: Method, target: unknown, inputs: unknown[], proceed: () => unknown): unknown {
    const { trace, call: caller, secrets } = this.#frame ?? this.#frameForFirstCall(method);
    if (trace && trace.size >= MOST_CALLS) trace.isCutShort = true;
    if (!trace || trace.isCutShort) return this.ignore(proceed);

    const call = this.ignore(() => describeCall(trace.size++, method, target, inputs, secrets));
    (caller ?? trace).calls.push(call);
    const end: Ending = (threw, value) =>
      this.ignore(() => {
        call.outcome = { threw, value: snapshot(value, secrets) };
        call.after = call.kind === 'get' ? call.before : call.before && snapshot(target, secrets);
        // A refused assignment is an attempt at a change, even when a form catches it and nothing is saved.
        if (threw && call.kind === 'set') trace.isAction = true;
        // Most listeners only read the object in order to draw it again.
        if (call.kind === 'event') call.calls = call.calls.filter(hasEffect);
        this.#report(trace);
      });

    let result: unknown;
    try {
      result = this.#within({ trace, call, secrets }, proceed);
    } catch (error) {
      end(true, error);
      throw error;
    }
    if (!isPromise(result)) {
      end(false, result);
      return result;
    }
    call.isAsync = true;
    return watchPromise(result, end, caller === undefined);
  }

  #build(object: object, className: string, body: () => void): void {
    const known = classesOf(object).find(({ outline }) => outline.name === className);
    // With no frame, the object is being loaded from storage or made by the page, and that is no action.
    if (known && this.#frame) this.#around(methodAt(known, 'constructor', 'new', false), object, [], body);
    else this.ignore(body);
  }

  #report(trace: Trace): void {
    const [first] = trace.calls;
    if (!first?.outcome) return;
    const isUseCase = layerOf(first.owner) === 'app';
    if (!isUseCase && hasEffect(first)) trace.isAction = true;
    const isWorthALook = isUseCase && first.calls.some(({ kind }) => kind !== 'event');
    if (trace.isAction || isWorthALook) this.#onTrace?.(trace);
  }

  /** Carries a frame across the pauses of one function. */
  #task(outer?: FramedTask, writes = false): FramedTask {
    const authorIsRunning = outer?.frame && !outer.frame.call?.outcome;
    const frame = authorIsRunning ? outer.frame : (this.#frame ?? outer?.frame);
    if (writes && frame?.trace) frame.trace.isAction = true;

    let interrupted = this.#frame;
    let isRunning = true;
    this.#frame = frame;
    return {
      frame,
      out: (value) => {
        if (isRunning) [this.#frame, isRunning] = [interrupted, false];
        return value;
      },
      in: (value) => {
        if (!isRunning) [interrupted, this.#frame, isRunning] = [this.#frame, frame, true];
        return value;
      },
    };
  }
}

/** There is one set of prototypes to wrap, so there is one recorder. */
export const recorder = new Recorder();
