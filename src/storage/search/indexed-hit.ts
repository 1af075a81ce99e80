import type { Hit } from './ranking.ts';
import type { SearchEntry } from './search-entry.ts';

/** An item's number and its score, as one number. */
export const packHit = (item: number, score: number): number => (item << 8) | score;

export interface PackedRanking {
  readonly total: number;
  readonly hits: ArrayLike<number>;
}

export interface HitReader {
  entry(item: number): SearchEntry;
  skus(item: number): string[];
}

/** A hit that reads from the index only what it is asked for: a page wants SKUs, and has no use for entries. */
export class IndexedHit implements Hit {
  readonly #packed: number;
  readonly #reader: HitReader;
  #entry: SearchEntry | undefined;

  constructor(packed: number, reader: HitReader) {
    this.#packed = packed;
    this.#reader = reader;
  }

  get item(): number {
    return this.#packed >>> 8;
  }

  get score(): number {
    return this.#packed & 0xff;
  }

  get entry(): SearchEntry {
    return (this.#entry ??= this.#reader.entry(this.item));
  }

  get skus(): string[] {
    return this.#reader.skus(this.item);
  }
}
