import { lookUp, type HashedLookupData } from './hashed-lookup.ts';
import type { IndexData } from './index-data.ts';
import { Closeness, EXACT_BARCODE, EXACT_SKU, wordScore, type TypedText } from './ranking.ts';
import { SortedLookup } from './sorted-lookup.ts';
import { corrections, mayBeMistyped } from './words.ts';

/** The items that match, and a score for each by item number. Both are good only until the next match. */
export interface Matches {
  readonly items: Uint32Array;
  readonly scoreOf: Uint8Array;
}

const LAST_MARK = 255;

/** Finds the items that hold every typed word. It reuses its arrays, so a keystroke leaves little garbage behind. */
export class TextMatcher {
  readonly #fields: SortedLookup[];
  readonly #byBarcode: HashedLookupData;
  readonly #bySku: HashedLookupData;
  /** Each typed word takes the next mark and leaves it on its matches, so old marks seldom need rubbing out. */
  readonly #markOf: Uint8Array;
  #mark = 0;
  readonly #scoreOf: Uint8Array;
  readonly #found: Uint32Array;
  #count = 0;

  constructor(index: Pick<IndexData, 'byWord' | 'byBarcode' | 'bySku' | 'positions'>) {
    this.#fields = index.byWord.map((data) => new SortedLookup(data));
    this.#byBarcode = index.byBarcode;
    this.#bySku = index.bySku;
    const size = index.positions.length;
    this.#markOf = new Uint8Array(size);
    this.#scoreOf = new Uint8Array(size);
    this.#found = new Uint32Array(size);
  }

  match({ code, words, forgiveTypos }: TypedText): Matches {
    if (this.#mark + words.length >= LAST_MARK) {
      this.#markOf.fill(0);
      this.#mark = 0;
    }
    this.#nextMark(); // For the exact codes, in case there are no words.
    for (let at = 0; at < words.length; at++) {
      this.#nextMark();
      this.#matchWord(words[at]!, at === 0, forgiveTypos);
      if (this.#count === 0) break;
    }
    this.#addExact(lookUp(this.#byBarcode, code), EXACT_BARCODE);
    this.#addExact(lookUp(this.#bySku, code), EXACT_SKU);
    return { items: this.#found.subarray(0, this.#count), scoreOf: this.#scoreOf };
  }

  #nextMark(): void {
    this.#mark++;
    this.#count = 0;
  }

  /** Goes from the best kind of match to the worst, so the first score that an item gets is its best. */
  #matchWord(typed: string, isFirst: boolean, forgiveTypo: boolean): void {
    this.#fields.forEach((lookup, field) => {
      const add = (items: Uint32Array, closeness: number): void =>
        this.#add(items, wordScore(field, closeness), isFirst);
      const begun = lookup.startingWith(typed);
      if (begun.length > 0) add(lookup.get(typed), Closeness.same);
      add(begun, Closeness.begun);
      if (!forgiveTypo || !mayBeMistyped(typed)) return;
      const meant = spellingsOf(typed, lookup);
      for (const word of meant) add(lookup.get(word), Closeness.mistyped);
      for (const start of meant) add(lookup.startingWith(start), Closeness.begunMistyped);
    });
  }

  /** Scores one word for the items that matched all before it. */
  #add(items: Uint32Array, score: number, isFirstWord: boolean): void {
    const [markOf, mark, scoreOf, found] = [this.#markOf, this.#mark, this.#scoreOf, this.#found];
    let count = this.#count;
    for (let at = 0; at < items.length; at++) {
      const item = items[at]!;
      if (isFirstWord ? markOf[item] === mark : markOf[item] !== mark - 1) continue;
      markOf[item] = mark;
      scoreOf[item] = isFirstWord ? score : scoreOf[item]! + score;
      found[count++] = item;
    }
    this.#count = count;
  }

  #addExact(items: Uint32Array, score: number): void {
    for (let at = 0; at < items.length; at++) {
      const item = items[at]!;
      if (this.#markOf[item] !== this.#mark) this.#found[this.#count++] = item;
      this.#markOf[item] = this.#mark;
      this.#scoreOf[item] = score;
    }
  }
}

/** Tries a slip at each place in turn, with only those letters that some word really has there. */
function spellingsOf(typed: string, lookup: SortedLookup): string[] {
  const spellings = new Set<string>();
  for (let at = 0; at < typed.length && lookup.hasPrefix(typed.slice(0, at)); at++) {
    for (const letter of ['', ...lookup.lettersAfter(typed.slice(0, at))]) {
      for (const spelling of corrections(typed, at, letter)) spellings.add(spelling);
    }
  }
  return [...spellings].filter((spelling) => lookup.hasPrefix(spelling));
}
