import { packTexts, textAt, type PackedTexts } from './packed-texts.ts';

/** The items under key `n` are `items[starts[n]]` up to `items[starts[n + 1]]`. */
export interface LookupData {
  readonly keys: PackedTexts;
  readonly starts: Uint32Array;
  readonly items: Uint32Array;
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

  get(key: string): Uint32Array {
    const at = this.#firstFrom(key);
    return this.#itemsOf(at, this.#keyAt(at) === key ? at + 1 : at);
  }

  startingWith(prefix: string): Uint32Array {
    return this.between(prefix, prefix + LAST_CHARACTER);
  }

  hasPrefix(prefix: string): boolean {
    return this.#keyAt(this.#firstFrom(prefix))?.startsWith(prefix) ?? false;
  }

  /** The items of every key from `first` to `last`, both included. */
  between(first: string, last: string): Uint32Array {
    return this.#itemsOf(this.#firstFrom(first), this.#firstFrom(`${last}\0`));
  }

  /** Each letter that follows `prefix` in some key. */
  *lettersAfter(prefix: string): Generator<string> {
    let key = this.#keyAt(this.#firstFrom(`${prefix}\0`));
    while (key?.startsWith(prefix)) {
      const letter = key.charAt(prefix.length);
      yield letter;
      key = this.#keyAt(this.#firstFrom(prefix + letter + LAST_CHARACTER));
    }
  }

  get #size(): number {
    return this.#data.starts.length - 1;
  }

  #keyAt(at: number): string | undefined {
    return at < this.#size ? textAt(this.#data.keys, at) : undefined;
  }

  #itemsOf(firstKey: number, endKey: number): Uint32Array {
    const { items, starts } = this.#data;
    return items.subarray(starts[firstKey], starts[endKey]);
  }

  /** The place of the first key that is not before `key`. */
  #firstFrom(key: string): number {
    let low = 0;
    let high = this.#size;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (textAt(this.#data.keys, middle) < key) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** Collects the keys of one item after another, then packs them for a `SortedLookup`. */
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
    const keys = [...this.#itemsByKey.keys()].sort();
    const lists = keys.map((key) => this.#itemsByKey.get(key)!);
    const starts = new Uint32Array(keys.length + 1);
    lists.forEach((list, at) => (starts[at + 1] = starts[at]! + list.length));
    const items = new Uint32Array(starts[keys.length]!);
    lists.forEach((list, at) => items.set(list, starts[at]));
    return { keys: packTexts(keys), starts, items };
  }
}
