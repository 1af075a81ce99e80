import type { Batch, RecordedCall, Step } from './recording.ts';

const LARGEST_BATCH = 250;
const LONGEST_WAIT_MS = 200;

/** Gathers steps and calls, and sends them on in batches. */
export class StepLog {
  readonly #send: (batch: Batch) => void;
  readonly #changedCalls = new Set<RecordedCall>();
  #unsent: Step[] = [];
  #steps = 0;
  #calls = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(send: (batch: Batch) => void) {
    this.#send = send;
  }

  get steps(): number {
    return this.#steps;
  }

  get calls(): number {
    return this.#calls;
  }

  /** Early batches are small, so that a short run which hangs inside the browser's own code loses next to nothing. */
  addStep(step: Step): void {
    this.#steps += 1;
    if (this.#unsent.push(step) >= Math.min(LARGEST_BATCH, this.#steps / 50)) this.flush();
    else this.#timer ??= setTimeout(() => this.flush(), LONGEST_WAIT_MS);
  }

  beginCall(call: Omit<RecordedCall, 'id' | 'began'>): RecordedCall {
    const begun = { ...call, id: this.#calls++, began: this.#steps };
    this.#changedCalls.add(begun);
    return begun;
  }

  endCall(call: RecordedCall, threw: boolean, text: string): void {
    call.outcome = { threw, value: { text } };
    call.ended = this.#steps;
    this.#changedCalls.add(call);
  }

  flush(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#send({ steps: this.#unsent, calls: [...this.#changedCalls] });
    this.#unsent = [];
    this.#changedCalls.clear();
  }
}
