import { NO_ITEMS, type LookupData } from './lookup-data.ts';
import { compareTextAt, textAt } from './packed-texts.ts';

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
    return this.#keyAt(at) === key ? this.#itemsOf(at, at + 1) : NO_ITEMS;
  }

  startingWith(prefix: string): Uint32Array {
    const first = this.#firstFrom(prefix);
    if (!this.#keyAt(first)?.startsWith(prefix)) return NO_ITEMS;
    return this.#itemsOf(first, this.#firstFrom(prefix + LAST_CHARACTER));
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

  /** The keys that hold an item whose flag is set. This reads the whole lookup. */
  keysOf(flags: Uint8Array): string[] {
    const { keys, starts, items } = this.#data;
    const found: string[] = [];
    for (let key = 0; key < this.#size; key++) {
      const end = starts[key + 1]!;
      let at = starts[key]!;
      while (at < end && !flags[items[at]!]) at++;
      if (at < end) found.push(textAt(keys, key));
    }
    return found;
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
      if (compareTextAt(this.#data.keys, middle, key) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
