import type { SearchEntry } from './search-entry.ts';
import type { Ranking } from './shelf.ts';

/** An item's number and its score, as one number. */
export const packHit = (item: number, score: number): number => (item << 8) | score;

export interface PackedRanking {
  readonly total: number;
  readonly hits: ArrayLike<number>;
}

export interface HitReader {
  readonly entry: (item: number) => SearchEntry;
  readonly skus: (item: number) => string[];
}

/** A ranking that reads from the index only what it is asked for: a page wants SKUs, and has no use for entries. */
export class IndexedRanking implements Ranking {
  readonly total: number;
  readonly #hits: ArrayLike<number>;
  readonly #reader: HitReader;

  constructor({ total, hits }: PackedRanking, reader: HitReader) {
    this.total = total;
    this.#hits = hits;
    this.#reader = reader;
  }

  get entries(): SearchEntry[] {
    return this.mapItems(this.#reader.entry);
  }

  get skus(): string[][] {
    return this.mapItems(this.#reader.skus);
  }

  get scores(): number[] {
    return Array.from(this.#hits, (hit) => hit & 0xff);
  }

  /** What `read` makes of each hit's item number. */
  mapItems<Value>(read: (item: number) => Value): Value[] {
    const hits = this.#hits;
    const values = new Array<Value>(hits.length);
    for (let at = 0; at < hits.length; at++) values[at] = read(hits[at]! >>> 8);
    return values;
  }
}
