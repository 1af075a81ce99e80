/** Hears from code with `addErrorReports` of the errors that leave its functions, and reports those that it does not catch. */
export class EscapedErrors {
  readonly #lines = new WeakMap<object, number>();
  readonly #lastLine: () => number;
  readonly #report: (error: unknown, line: number) => void;
  #pending: ReturnType<typeof setTimeout> | undefined;

  constructor(lastLine: () => number, report: (error: unknown, line: number) => void) {
    this.#lastLine = lastLine;
    this.#report = report;
  }

  /** The line that was running when this error first left a function. A `finally` may have run others since. */
  lineOf(error: unknown): number {
    return this.#lines.get(Object(error)) ?? this.#lastLine();
  }

  escaped(error: unknown): void {
    const line = this.lineOf(error);
    this.#lines.set(Object(error), line);
    clearTimeout(this.#pending);
    this.#pending = setTimeout(() => this.#report(error, line));
  }

  caught(): void {
    clearTimeout(this.#pending);
  }
}
