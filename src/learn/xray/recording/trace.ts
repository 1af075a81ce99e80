import type { ObjectGraph } from '../../diagrams/objects/object-graph.ts';
import type { ClassOutline, MemberOutline } from '../../source/class-outline.ts';
import type { Part, Snapshot } from './snapshot.ts';

/** One class on the way from an object's own class up to the class whose method ran. */
export interface Lookup {
  readonly className: string;
  readonly hasMethod: boolean;
}

/** As much of a call as a sequence diagram draws. */
export interface Message {
  /** Its place in the order in which the calls began. */
  readonly id: number;
  /**
   * An `event` is an object announcing that it has changed, and `new` is its constructor. A `callback` is a function
   * that one class wrote and another ran, and a `function` belongs to no class. A `field` is being given its first value.
   */
  readonly kind: 'method' | 'get' | 'set' | 'new' | 'event' | 'callback' | 'function' | 'field';
  readonly name: string;
  /** The class of the object that was called, which names its lifeline. */
  readonly className: string;
  /** `app`, `domain`, `adapters` or `learner`. */
  readonly layer: string;
  readonly inputs: readonly Part[];
  /** Missing while the call is still running. */
  outcome?: { readonly threw: boolean; readonly value: Snapshot };
  isAsync: boolean;
}

export interface Call extends Message {
  readonly isStatic: boolean;
  /** The object that was called, like `ShoppingCart@2`; for a static method, the class. */
  readonly identity: string;
  /** The class whose method ran, and that method. */
  readonly owner: ClassOutline;
  readonly member?: MemberOutline;
  readonly lookup: readonly Lookup[];
  /** The object that was called, the arguments and what they lead to, as the call began and as it ended. */
  readonly before: ObjectGraph;
  after?: ObjectGraph;
  calls: Call[];
}

/** Everything that followed from one call into the shop. */
export interface Trace {
  readonly id: number;
  /** Who made the first call: the page, or a label given to `Recorder.record`. */
  readonly origin: string;
  readonly calls: Call[];
  size: number;
  /** Whether it opened a unit of work that saves, had an assignment refused, or was asked for by name. Any other trace only read. */
  isAction: boolean;
  /** Whether a keystroke in a form began it. */
  readonly isTyping: boolean;
  /** Whether it went on past the most calls that one trace keeps. */
  isCutShort: boolean;
}

/** These calls and all that they led to, each before the calls that it made. */
export const everyCall = (calls: readonly Call[]): Call[] => calls.flatMap((call) => [call, ...everyCall(call.calls)]);

export const hasEffect = (call: Call): boolean =>
  call.kind === 'event' || Boolean(call.outcome?.threw) || call.calls.some(hasEffect);
