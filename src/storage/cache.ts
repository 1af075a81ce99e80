import type { Row, Rows } from './row-store.ts';

interface CacheRow extends Row {
  readonly value: unknown;
}

/** Values that can be worked out again. Any may be missing or out of date, so each must say what it was made from. */
export class Cache {
  readonly #rows: Rows;

  constructor(rows: Rows) {
    this.#rows = rows;
  }

  async get<Value>(id: string): Promise<Value | undefined> {
    const [row] = await this.#rows.get<CacheRow>('cache', [id]);
    return row?.value as Value | undefined;
  }

  set(id: string, value: unknown): Promise<void> {
    const row: CacheRow = { id, value };
    return this.#rows.put('cache', [row]);
  }
}
