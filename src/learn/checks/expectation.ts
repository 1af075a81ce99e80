import { display } from './display.ts';
import { sameValue } from './same-value.ts';

/** What a failed check tells the learner. */
export interface Mismatch {
  subject: string;
  expected: string;
  actual: string;
}

export class ExpectationNotMet extends Error {
  override name = 'ExpectationNotMet';

  constructor(readonly mismatch: Mismatch) {
    super(`${mismatch.subject}: expected ${mismatch.expected}, got ${mismatch.actual}`);
  }
}

/** The learner has not written something yet. It must never pass for the refusal that a check hopes for. */
export class NotWrittenYet extends Error {
  override name = 'NotWrittenYet';
}

type AnyClass = abstract new (...args: never[]) => unknown;
type ErrorKind = AnyClass | RegExp;

/** `subject` says what the value is, such as "the balance afterwards". It heads the message if the value is wrong. */
export function expect<Value>(value: Value, subject: string): Expectation<Value> {
  return new Expectation(value, subject, true);
}

/** What `action` throws or rejects with, or `undefined` if it ends well. */
export async function errorOf(action: () => unknown): Promise<unknown> {
  try {
    await action();
  } catch (error) {
    if (error instanceof NotWrittenYet) throw error;
    return error;
  }
}

class Expectation<Value> {
  readonly #value: Value;
  readonly #subject: string;
  readonly #wanted: boolean;

  constructor(value: Value, subject: string, wanted: boolean) {
    this.#value = value;
    this.#subject = subject;
    this.#wanted = wanted;
  }

  get not(): Expectation<Value> {
    return new Expectation(this.#value, this.#subject, !this.#wanted);
  }

  /** The very same object, or the same primitive value. */
  toBe(expected: unknown): void {
    const holds = this.#value === expected || Object.is(this.#value, expected);
    const isObject = typeof expected === 'object' && expected !== null;
    this.#judge(holds, isObject ? `the very same object as ${display(expected)}` : display(expected));
  }

  /** An equal value: compared part by part, or by `equals` where the expected value has one. */
  toEqual(expected: unknown): void {
    this.#judge(sameValue(this.#value, expected), display(expected));
  }

  toBeInstanceOf(expected: AnyClass): void {
    this.#judge(this.#value instanceof expected, `an instance of ${expected.name}`);
  }

  toContain(part: unknown): void {
    const value = this.#value;
    const holds =
      typeof value === 'string'
        ? value.includes(String(part))
        : Array.from((value ?? []) as Iterable<unknown>).some((item) => sameValue(item, part));
    this.#judge(holds, `something that contains ${display(part)}`);
  }

  toMatch(pattern: RegExp): void {
    this.#judge(typeof this.#value === 'string' && pattern.test(this.#value), `text that matches ${pattern}`);
  }

  toSatisfy(isRight: (value: Value) => boolean, expected: string): void {
    this.#judge(isRight(this.#value), expected);
  }

  /** Calls the function given to `expect`. */
  toThrow(kind?: ErrorKind): void {
    if (typeof this.#value !== 'function') throw new TypeError('toThrow needs a function: expect(() => …).');
    try {
      this.#value();
    } catch (error) {
      return this.#judgeError(error, kind);
    }
    this.#judge(false, describeKind(kind), 'no error');
  }

  /** Waits for the promise given to `expect`. */
  async toReject(kind?: ErrorKind): Promise<void> {
    try {
      await this.#value;
    } catch (error) {
      return this.#judgeError(error, kind);
    }
    this.#judge(false, describeKind(kind), 'no error');
  }

  #judgeError(error: unknown, kind: ErrorKind | undefined): void {
    if (error instanceof NotWrittenYet) throw error;
    const holds = !kind || (kind instanceof RegExp ? kind.test(messageOf(error)) : error instanceof kind);
    this.#judge(holds, describeKind(kind), display(error));
  }

  #judge(holds: boolean, expected: string, actual?: string): void {
    if (holds === this.#wanted) return;
    throw new ExpectationNotMet({
      subject: this.#subject,
      expected: this.#wanted ? expected : `anything but ${expected}`,
      actual: actual ?? display(this.#value),
    });
  }
}

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

function describeKind(kind: ErrorKind | undefined): string {
  if (!kind) return 'an error';
  return kind instanceof RegExp ? `an error whose message matches ${kind}` : `an error of class ${kind.name}`;
}
