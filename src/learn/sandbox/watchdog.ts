const BUSY_LIMIT_MS = 2000;
/** The clock is read only this often: reading it is slow, and a few slow statements are no endless loop. */
const STEPS_BETWEEN_CLOCK_READS = 500;

class EndlessLoop extends Error {
  override name = 'EndlessLoop';

  constructor(line: number) {
    super(
      `Your code ran for two seconds without a pause, so it was stopped at line ${line}. Is there a loop that never ends?`,
    );
  }
}

/**
 * Stops code that never gives its thread back. Compiled code calls `checkpoint` all the time; a timer can only fire
 * once that code has paused. So if the timer has not fired for two seconds, the code is stuck, be it in a loop, in
 * recursion or in a chain of promises.
 */
export class Watchdog {
  readonly #onStop: (reason: EndlessLoop) => void;
  #busySince: number | undefined;
  #steps = 0;
  #lastLine = 0;
  #stopped: EndlessLoop | undefined;

  constructor(onStop: (reason: EndlessLoop) => void) {
    this.#onStop = onStop;
  }

  get lastLine(): number {
    return this.#lastLine;
  }

  get stopped(): EndlessLoop | undefined {
    return this.#stopped;
  }

  /** Once stopped it throws every time, so a `catch` inside the loop cannot keep it alive. */
  readonly checkpoint = (line: number): void => {
    if (this.#stopped) throw this.#stopped;
    this.#lastLine = line;
    this.#busySince ??= this.#startWatch();
    if (++this.#steps % STEPS_BETWEEN_CLOCK_READS > 0 || Date.now() - this.#busySince < BUSY_LIMIT_MS) return;
    this.#stopped = new EndlessLoop(line);
    this.#onStop(this.#stopped);
    throw this.#stopped;
  };

  #startWatch(): number {
    this.#steps = 0;
    setTimeout(() => (this.#busySince = undefined));
    return Date.now();
  }
}
