/**
 * The only part of the X-ray that a shopper downloads. The build makes the shop's classes call these functions
 * (see instrument/instrument.ts); until the X-ray is switched on they keep a list and do nothing else.
 */

export interface Class {
  readonly name: string;
  readonly prototype: object;
}

/** Written inside a class, so it may read the `#private` fields. Gives their values in the order they are declared. */
export type PrivateReader = (object: object) => unknown[];

export type Enrolment = readonly [type: Class, name: string, readPrivate?: PrivateReader];

/** One run of a function that pauses. It tells the recorder whose code is running after each `await`. */
export interface Task {
  /** The function is about to pause, or has ended. Gives back `value`. */
  out<T>(value?: T): T | undefined;
  /** The function is running again. Gives back `value`. */
  in<T>(value?: T): T | undefined;
}

/** Where a function is written. */
export interface Place {
  /** Its class or, outside any class, its outermost function. */
  readonly author: string;
  readonly line: number;
  /** Its file, when `author` is no class. */
  readonly path?: string;
  /** The field that holds it, when it is an arrow field. */
  readonly field?: string;
}

export interface Watcher {
  enrolled(enrolment: Enrolment): void;
  task(outer?: Task, writes?: boolean): Task;
  build(object: object, className: string, body: () => void): void;
  callback(place: Place, self: unknown, inputs: unknown[], proceed: () => unknown): unknown;
  unwatchedTask(): Task;
}

const same = <T>(value: T): T => value;
const UNWATCHED: Task = { out: same, in: same };

export const enrolments: Enrolment[] = [];
export const hooks: { watcher?: Watcher } = {};

export function enrol(...enrolment: Enrolment): void {
  enrolments.push(enrolment);
  hooks.watcher?.enrolled(enrolment);
}

/** `outer` is the task of the function in which this one is written; `writes` marks a unit of work that saves. */
export function task(outer?: Task, writes?: boolean): Task {
  return hooks.watcher?.task(outer, writes) ?? UNWATCHED;
}

/** Runs the body of a constructor that calls its own methods, which would otherwise seem to be called from outside. */
export function build(object: object, className: string, body: () => void): void {
  if (hooks.watcher) hooks.watcher.build(object, className, body);
  else body();
}

/** The task of a function whose work is no action of the user's, such as playing the demo's sample history. */
export function unwatchedTask(): Task {
  return hooks.watcher?.unwatchedTask() ?? UNWATCHED;
}

/** Marks a function with the object that wrote it, whose calls would otherwise seem to be made by whoever runs it. */
export function callback(self: unknown, place: Place, code: (...inputs: unknown[]) => unknown): typeof code {
  // A proxy keeps the function's name and kind. Dexie keeps a transaction open only for one that it can see is `async`.
  return new Proxy(code, {
    apply(_, target, inputs) {
      const proceed = (): unknown => code.apply(target, inputs);
      return hooks.watcher ? hooks.watcher.callback(place, self, inputs, proceed) : proceed();
    },
  });
}
