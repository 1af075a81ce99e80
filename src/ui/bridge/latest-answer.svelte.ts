interface Outcome<T> {
  readonly value?: T;
  readonly error?: unknown;
}

/** Asks a question again and again. A slow answer never replaces the answer to a later asking. */
export class LatestAnswer<T> {
  readonly #question: () => T | Promise<T>;
  #outcome = $state.raw<Outcome<T>>();
  #asked = 0;
  #shown = 0;

  constructor(question: () => T | Promise<T>) {
    this.#question = question;
  }

  get value(): T | undefined {
    return this.#outcome?.value;
  }

  get error(): unknown {
    return this.#outcome?.error;
  }

  get loading(): boolean {
    return this.#outcome === undefined;
  }

  async refresh(): Promise<void> {
    const turn = ++this.#asked;
    const outcome = await this.#ask();
    if (turn < this.#shown) return;
    this.#shown = turn;
    this.#outcome = outcome;
  }

  /** Takes an answer that is known without asking, as the result of a commit is. */
  accept(value: T): void {
    this.#shown = ++this.#asked;
    this.#outcome = { value };
  }

  async #ask(): Promise<Outcome<T>> {
    try {
      return { value: await this.#question() };
    } catch (error) {
      return { error };
    }
  }
}
