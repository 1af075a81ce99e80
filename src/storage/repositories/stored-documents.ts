import type { DocumentKey, DocumentRepository } from '../../app/ports/repositories.ts';
import { toPlain } from '../json.ts';
import { startingWith, type Row, type Rows } from '../row-store.ts';
import type { Flushable } from './row-repository.ts';

interface DocumentRow extends Row {
  readonly value: unknown;
}

export class StoredDocuments implements DocumentRepository, Flushable {
  readonly #rows: Rows;
  /** A removed document is kept as `undefined`. */
  readonly #changed = new Map<string, DocumentRow | undefined>();

  constructor(rows: Rows) {
    this.#rows = rows;
  }

  get changedIds(): string[] {
    return [...this.#changed.keys()];
  }

  async get<Value>({ id, initial }: DocumentKey<Value>): Promise<Value> {
    const [row] = this.#changed.has(id)
      ? [this.#changed.get(id)]
      : await this.#rows.get<DocumentRow>('documents', [id]);
    return row ? (row.value as Value) : initial;
  }

  set<Value>({ id }: DocumentKey<Value>, value: Value): void {
    this.#changed.set(id, { id, value: toPlain(value) });
  }

  remove({ id }: DocumentKey<unknown>): void {
    this.#changed.set(id, undefined);
  }

  async idsStartingWith(prefix: string): Promise<string[]> {
    const stored = await this.#rows.all<DocumentRow>('documents', startingWith(prefix));
    const current = new Map([...stored.map((row) => [row.id, row] as const), ...this.#changed]);
    return [...current].filter(([id, row]) => row && id.startsWith(prefix)).map(([id]) => id);
  }

  async flush(): Promise<void> {
    const kept = [...this.#changed.values()].filter((row) => row !== undefined);
    const removed = [...this.#changed.keys()].filter((id) => !this.#changed.get(id));
    if (removed.length > 0) await this.#rows.delete('documents', removed);
    if (kept.length > 0) await this.#rows.put('documents', kept);
  }
}
