import { UnreadableRecord } from '../app/ports/store.ts';

/** The records that one transaction has met and could not read. One such record must not take a whole list down. */
export class UnreadableRecords {
  readonly #found = new Map<string, UnreadableRecord>();

  /** A sentence for each. */
  get descriptions(): string[] {
    return Array.from(this.#found.values(), ({ message }) => message);
  }

  /** What `read` gives, or nothing when it throws. `record` starts a sentence, as "The order ORD-1". */
  attempt<Entity>(record: string, read: () => Entity): Entity | undefined {
    try {
      return read();
    } catch (cause) {
      this.#found.set(record, new UnreadableRecord(record, cause));
      return undefined;
    }
  }
}
