import type { DocumentKey, DocumentRepository } from '../../app/ports/repositories.ts';
import { toPlain } from '../json.ts';
import type { Row, Rows } from '../row-store.ts';
import type { Flushable } from './row-repository.ts';

interface DocumentRow extends Row {
  readonly value: unknown;
}

export class StoredDocuments implements DocumentRepository, Flushable {
  readonly #rows: Rows;
  readonly #changed = new Map<string, DocumentRow>();

  constructor(rows: Rows) {
    this.#rows = rows;
  }

  get changedIds(): string[] {
    return [...this.#changed.keys()];
  }

  async get<Value>({ id, initial }: DocumentKey<Value>): Promise<Value> {
    const row = this.#changed.get(id) ?? (await this.#rows.get<DocumentRow>('documents', [id]))[0];
    return row ? (row.value as Value) : initial;
  }

  set<Value>({ id }: DocumentKey<Value>, value: Value): void {
    this.#changed.set(id, { id, value: toPlain(value) });
  }

  async flush(): Promise<void> {
    if (this.#changed.size > 0) await this.#rows.put('documents', [...this.#changed.values()]);
  }
}
