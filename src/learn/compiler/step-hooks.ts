/** The global through which code from `addSteps` reaches its `StepHooks`. */
export const STEP_HOOKS = '__steps';

export const TOP_LEVEL = 'Top level';

/** The variables in scope. Each is behind a function, so that it can be read again later, and may throw if not yet set. */
export type Variables = Record<string, () => unknown>;

/** Written inside a class, so it may read `#private` fields. A field that the object lacks so far is `false`. */
export type FieldReader = (object: object) => ([name: string, value: unknown] | false)[];

/** What the source says of a function. */
export interface Site {
  readonly name: string;
  /** A `field` is the expression that gives a field its first value. */
  readonly kind: 'method' | 'get' | 'set' | 'new' | 'field' | 'callback' | 'function';
  /** The class, or else the outermost function, in which it is written. */
  readonly author: string;
  readonly line: number;
  readonly parameters: readonly string[];
  readonly isAsync: boolean;
}

/** One call of a function, or the top level of the code. A method that takes a value gives it back. */
export interface FrameHooks {
  /** This line is about to run. */
  at(line: number, variables: Variables): void;
  /** The last statement has run, and these are the variables that it left. */
  lastVariables(variables: Variables): void;
  returns<T>(value: T): T;
  throws<T>(error: T): T;
  leave(): void;
  pause<T>(value?: T): T | undefined;
  yields<T>(value?: T): T | undefined;
  resume<T>(value: T): T;
}

export interface StepHooks {
  top(): FrameHooks;
  enter(site: Site, variables: Variables): FrameHooks;
  enrol(type: object, readPrivate: FieldReader): void;
  /** An enum is a plain object at run time, so only the source knows its name. */
  nameEnum(object: object, name: string): void;
  /** The innermost decorator of an `accessor` field. It learns how to read the field without running other decorators. */
  accessor(field: { get(): unknown }, context: ClassAccessorDecoratorContext<object>): void;
  /** Called with the class that `new` is about to construct. */
  constructing<T>(type: T): T;
}
