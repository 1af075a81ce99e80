import { InvalidValue } from '../../../domain/shared/errors.ts';

/** Gathers the refusals of a whole form, so that all are shown at once and each beside its field. */
export class Problems {
  readonly #found: InvalidValue[] = [];

  get all(): readonly InvalidValue[] {
    return [...this.#found];
  }

  add(field: string, message: string): void {
    if (!this.#found.some((known) => known.field === field)) this.#found.push(new InvalidValue(field, message));
  }

  /** Gives what `read` returns, or nothing when it refuses. The refusal is filed under `field`, or else its own. */
  attempt<Value>(read: () => Value, field?: string): Value | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      this.add(field ?? error.field, error.message);
      return undefined;
    }
  }

  throwIfAny(): void {
    if (this.#found.length > 0) throw new AggregateError(this.#found, this.#found[0]?.message);
  }
}
