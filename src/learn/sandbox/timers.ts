/** The timers that a learner's code has set. A run is not over until they have fired. */
export class Timers {
  readonly #pending = new Set<ReturnType<typeof setTimeout>>();
  readonly #onError: (error: unknown) => void;

  constructor(onError: (error: unknown) => void) {
    this.#onError = onError;
  }

  readonly set = (callback: () => void, milliseconds?: number): unknown => {
    const timer = setTimeout(() => {
      this.#pending.delete(timer);
      try {
        callback();
      } catch (error) {
        this.#onError(error);
      }
    }, milliseconds);
    this.#pending.add(timer);
    return timer;
  };

  readonly clear = (timer: ReturnType<typeof setTimeout>): void => {
    clearTimeout(timer);
    this.#pending.delete(timer);
  };

  async allFired(): Promise<void> {
    do await new Promise((resolve) => setTimeout(resolve, 5));
    while (this.#pending.size > 0);
  }
}
