import { layerOf } from '../source/class-outline.ts';
import { hooks, type Place } from './hooks.ts';
import { CallWriter } from './recording/call-writer.ts';
import { methodWrittenAt } from './recording/callbacks.ts';
import { classesOf, identityOf, knownClasses } from './recording/known-classes.ts';
import { RunningFrame, type FramedTask } from './recording/running-frame.ts';
import { isObject } from './recording/snapshot.ts';
import { hasEffect, type Call, type Trace } from './recording/trace.ts';
import { methodAt, MethodWrappers, type Method } from './recording/wrap-methods.ts';

export const MOST_CALLS = 5000;
const THE_PAGE = 'The page';

/** Whose code is running. A call made now is added to `calls`; with no `trace`, it is not recorded at all. */
interface Frame {
  readonly trace?: Trace;
  readonly call?: Call;
  readonly writer: CallWriter;
}

/** Writes down how a call ended. */
type Ending = (threw: boolean, value: unknown) => void;

const MUTED: Frame = { writer: new CallWriter() };

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  isObject(value) && typeof (value as PromiseLike<unknown>).then === 'function';

/** Browsers keep the event being handled in a global. Clicks, keys and typing are `UIEvent`s. */
const isHandlingUserInput = (): boolean =>
  typeof window !== 'undefined' && (window.event instanceof UIEvent || window.event instanceof SubmitEvent);

const isHandlingTyping = (): boolean => typeof window !== 'undefined' && window.event?.type === 'input';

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
  readonly #wrappers = new MethodWrappers((...call) => this.#around(...call));
  readonly #running = new RunningFrame<Frame>();
  #onTrace?: (trace: Trace) => void;
  #traces = 0;

  /** `onTrace` hears of a trace when its first call ends, and again whenever a call that outlived that one ends. */
  start(onTrace: (trace: Trace) => void): void {
    this.#onTrace = onTrace;
    hooks.watcher = {
      enrolled: () => this.#wrappers.wrapNewClasses(),
      task: (outer, writes) => this.#task(outer, writes),
      build: (object, className, body) => this.#build(object, className, body),
      callback: (...call) => this.#callback(...call),
      unwatchedTask: () => this.#running.carry(MUTED),
    };
    this.#wrappers.wrapNewClasses();
  }

  /** Puts every method back as it was. */
  stop(): void {
    this.#onTrace = hooks.watcher = undefined;
    this.#wrappers.unwrapAll();
  }

  /** Records the calls that `action` makes, on any object, as one trace that comes from `origin`. */
  record<T>(origin: string, action: () => T): T {
    return this.#running.within({ trace: this.#newTrace(origin, true), writer: new CallWriter() }, action);
  }

  /** Runs `action` unrecorded. The X-ray reads objects in order to draw them, and those reads are no part of a trace. */
  ignore<T>(action: () => T): T {
    return this.#running.within(MUTED, action);
  }

  #newTrace(origin: string, isAction: boolean): Trace {
    return {
      id: ++this.#traces,
      origin,
      calls: [],
      size: 0,
      isAction,
      isTyping: isHandlingTyping(),
      isCutShort: false,
    };
  }

  /**
   * A use case starts a trace. The page also calls domain objects directly, nearly always to draw them; such a call
   * is followed only while the page handles a click or a key, and is kept only if something came of it.
   */
  #frameForFirstCall({ kind, known }: Method, target: unknown): Frame {
    // The course and the pages have observables of their own, which are no part of the shop.
    const isTheShops = !isObject(target) || knownClasses().has(Object.getPrototypeOf(target));
    const isFollowed = kind !== 'get' && isTheShops && (layerOf(known.outline) === 'app' || isHandlingUserInput());
    return isFollowed ? { trace: this.#newTrace(THE_PAGE, false), writer: new CallWriter() } : MUTED;
  }

  #around(method: Method, target: unknown, inputs: unknown[], proceed: () => unknown): unknown {
    const { trace, call: caller, writer } = this.#running.current ?? this.#frameForFirstCall(method, target);
    if (trace && trace.size >= MOST_CALLS) trace.isCutShort = true;
    if (!trace || trace.isCutShort) return this.ignore(proceed);

    const begun = this.ignore(() => writer.begin(trace.size++, method, target, inputs));
    const { call } = begun;
    (caller ?? trace).calls.push(call);
    const end: Ending = (threw, value) =>
      this.ignore(() => {
        begun.end(threw, value);
        // A refused assignment is an attempt at a change, even when a form catches it and nothing is saved.
        if (threw && call.kind === 'set') trace.isAction = true;
        // Most listeners only read the object in order to draw it again.
        if (call.kind === 'event') call.calls = call.calls.filter(hasEffect);
        // A callback is drawn so that its calls start from the right class. One that made none needs no arrow.
        if (caller && call.kind === 'callback' && call.calls.length === 0 && !threw) {
          caller.calls = caller.calls.filter((other) => other !== call);
        }
        this.#report(trace);
      });

    let result: unknown;
    try {
      result = this.#running.within({ trace, call, writer }, proceed);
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
    if (known && this.#running.current) this.#around(methodAt(known, 'constructor', 'new', false), object, [], body);
    else this.ignore(body);
  }

  #report(trace: Trace): void {
    const [first] = trace.calls;
    if (!first?.outcome) return;
    const isUseCase = layerOf(first.owner) === 'app';
    if (!isUseCase && hasEffect(first)) trace.isAction = true;
    const isWorthListing = isUseCase && first.calls.some(({ kind }) => kind !== 'event');
    if (trace.isAction || isWorthListing) this.#onTrace?.(trace);
  }

  /** An arrow field is a method like any other. A callback is a call only when it is run by another than its author. */
  #callback(place: Place, self: unknown, inputs: unknown[], proceed: () => unknown): unknown {
    const frame = this.#running.current;
    const method = frame === MUTED ? undefined : methodWrittenAt(place, self);
    if (method?.kind === 'method') return this.#around(method, self, inputs, proceed);
    if (!method || !frame?.call) return proceed();
    const author = isObject(self) ? identityOf(self) : method.known.outline.name;
    return frame.call.identity === author ? proceed() : this.#around(method, self, inputs, proceed);
  }

  /** A function that pauses belongs to the call in which it is written, for as long as that call is running. */
  #task(outer?: FramedTask<Frame>, writes = false): FramedTask<Frame> {
    const authorIsRunning = outer?.frame && !outer.frame.call?.outcome;
    const frame = authorIsRunning ? outer.frame : (this.#running.current ?? outer?.frame);
    if (writes && frame?.trace) frame.trace.isAction = true;
    return this.#running.carry(frame);
  }
}

/** There is one set of prototypes to wrap, so there is one recorder. */
export const recorder = new Recorder();
