/** Many strings kept as one. Loading it costs one copy, where an array costs an allocation for every string. */
export interface PackedTexts {
  readonly joined: string;
  readonly starts: Uint32Array;
}

export const packTexts = (texts: readonly string[]): PackedTexts => ({
  joined: texts.join(''),
  starts: startsOf(texts),
});
export const textAt = ({ joined, starts }: PackedTexts, at: number): string => joined.slice(starts[at], starts[at + 1]);

/** Where each part starts once they are joined, and where the last one ends. */
function startsOf(parts: readonly ArrayLike<unknown>[]): Uint32Array {
  const starts = new Uint32Array(parts.length + 1);
  parts.forEach((part, at) => (starts[at + 1] = starts[at]! + part.length));
  return starts;
}

/** Keys are sorted. The items under key `n` are `items[starts[n]]` up to `items[starts[n + 1]]`. */
export interface LookupData {
  readonly keys: PackedTexts;
  readonly starts: Uint32Array;
  readonly items: Uint32Array;
}

/** Files each of `all`, by its number, under its keys. */
export function buildLookup<One>(all: readonly One[], keysOf: (one: One) => (string | undefined)[]): LookupData {
  const itemsByKey = new Map<string, number[]>();
  all.forEach((one, item) => {
    for (const key of keysOf(one)) {
      if (!key) continue;
      const items = itemsByKey.get(key);
      if (!items) itemsByKey.set(key, [item]);
      else if (items.at(-1) !== item) items.push(item);
    }
  });
  const keys = [...itemsByKey.keys()].sort();
  const lists = keys.map((key) => itemsByKey.get(key)!);
  return { keys: packTexts(keys), starts: startsOf(lists), items: Uint32Array.from(lists.flat()) };
}

/** Sorts after every character that a word can hold. */
const LAST_CHARACTER = '\uffff';

/**
 * A read-only map from text to item numbers, like the index of a book. Its keys are sorted, so all that begin alike
 * lie side by side, and so do their items: a search by prefix is two binary searches and copies nothing.
 */
export class SortedLookup {
  readonly #data: LookupData;

  constructor(data: LookupData) {
    this.#data = data;
  }

  /** The items of every key from `first` to `last`, both included. */
  between(first: string, last: string): Uint32Array {
    const { items, starts } = this.#data;
    return items.subarray(starts[this.#firstFrom(first)], starts[this.#firstFrom(`${last}\0`)]);
  }

  get(key: string): Uint32Array {
    return this.between(key, key);
  }

  startingWith(prefix: string): Uint32Array {
    return this.between(prefix, prefix + LAST_CHARACTER);
  }

  /** The items of each key that has `text` anywhere in it. */
  *containing(text: string): Generator<Uint32Array> {
    const { keys, items, starts } = this.#data;
    for (let at = keys.joined.indexOf(text); at >= 0; at = keys.joined.indexOf(text, at + 1)) {
      const key = this.#firstWhere((other) => keys.starts[other + 1]! > at);
      if (at + text.length <= keys.starts[key + 1]!) yield items.subarray(starts[key], starts[key + 1]);
    }
  }

  /** Each letter that follows `prefix` in some key. */
  *lettersAfter(prefix: string): Generator<string> {
    let key = textAt(this.#data.keys, this.#firstFrom(`${prefix}\0`));
    while (key && key.startsWith(prefix)) {
      const letter = key.charAt(prefix.length);
      yield letter;
      key = textAt(this.#data.keys, this.#firstFrom(prefix + letter + LAST_CHARACTER));
    }
  }

  #firstFrom(key: string): number {
    return this.#firstWhere((at) => textAt(this.#data.keys, at) >= key);
  }

  /** A binary search for the first key that passes a test which all later keys pass too. */
  #firstWhere(passes: (at: number) => boolean): number {
    let [low, high] = [0, this.#data.starts.length - 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (passes(middle)) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
