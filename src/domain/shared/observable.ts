export type Unsubscribe = () => void;

/** An object that tells its listeners when it has changed. This is also Svelte's store contract, so `$cart` works. */
export abstract class Observable {
  readonly #listeners = new Set<(changed: never) => void>();

  /** Calls `listener` now and after every change, until the returned function is called. */
  subscribe(listener: (changed: this) => void): Unsubscribe {
    this.#listeners.add(listener);
    listener(this);
    return () => this.#listeners.delete(listener);
  }

  protected changed(): void {
    for (const listener of [...this.#listeners]) listener(this as never);
  }
}
