import type { Cache } from '../cache.ts';

/** Beyond this many, indexing the catalogue again is quicker than looking at each edited product. */
const MOST_SKUS = 2000;

interface Log {
  /** Oldest first, with no gap: each starts from the revision that the one before it made. */
  readonly edits: readonly { readonly from: string; readonly skus: readonly string[] }[];
  readonly revision: string;
}

/** Which products the latest changes touched, so that an index of an earlier revision can still be used. */
export class EditLog {
  readonly #cache: Cache;

  constructor(cache: Cache) {
    this.#cache = cache;
  }

  async record(from: string, revision: string, skus: readonly string[]): Promise<void> {
    const edits = [...(await this.#leadingTo(from)), { from, skus }];
    let size = edits.reduce((sum, edit) => sum + edit.skus.length, 0);
    while (size > MOST_SKUS) size -= edits.shift()!.skus.length;
    await this.#cache.set('edits', { edits, revision } satisfies Log);
  }

  /** Nothing, when the log does not reach back that far. */
  async between(from: string, revision: string): Promise<string[] | undefined> {
    if (from === revision) return [];
    const edits = await this.#leadingTo(revision);
    const first = edits.findIndex((edit) => edit.from === from);
    return first < 0 ? undefined : edits.slice(first).flatMap((edit) => edit.skus);
  }

  async #leadingTo(revision: string): Promise<Log['edits']> {
    const log = await this.#cache.get<Log>('edits');
    return log?.revision === revision ? log.edits : [];
  }
}
