/**
 * The only part of the X-ray that a shopper downloads. The build makes the shop's classes call these three functions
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

export interface Watcher {
  enrolled(enrolment: Enrolment): void;
  task(outer?: Task, writes?: boolean): Task;
  build(object: object, className: string, body: () => void): void;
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
