import { packTexts, type PackedTexts } from './packed-texts.ts';

/** Keys are sorted. The items under key `n` are `items[starts[n]]` up to `items[starts[n + 1]]`. */
export interface LookupData {
  readonly keys: PackedTexts;
  readonly starts: Uint32Array;
  readonly items: Uint32Array;
}

export const NO_ITEMS = new Uint32Array();

/** Collects the keys of one item after another, then packs them. */
export class LookupBuilder {
  readonly #itemsByKey = new Map<string, number[]>();

  add(item: number, keys: readonly string[]): void {
    for (const key of keys) {
      const items = this.#itemsByKey.get(key);
      if (!items) this.#itemsByKey.set(key, [item]);
      else if (items[items.length - 1] !== item) items.push(item);
    }
  }

  build(): LookupData {
    return packLookup(this.#itemsByKey);
  }
}

export function packLookup(itemsByKey: ReadonlyMap<string, readonly number[]>): LookupData {
  const keys = [...itemsByKey.keys()].sort();
  const lists = keys.map((key) => itemsByKey.get(key)!);
  const starts = new Uint32Array(keys.length + 1);
  lists.forEach((list, at) => (starts[at + 1] = starts[at]! + list.length));
  const items = new Uint32Array(starts[keys.length]!);
  lists.forEach((list, at) => items.set(list, starts[at]));
  return { keys: packTexts(keys), starts, items };
}
