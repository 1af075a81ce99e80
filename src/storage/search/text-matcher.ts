import type { IndexData } from './index-data.ts';
import { Closeness, EXACT_BARCODE, EXACT_SKU, wordScore, type TypedText } from './ranking.ts';
import { SortedLookup } from './sorted-lookup.ts';
import { corrections, mayBeMistyped } from './words.ts';

/** The items that match, and a score for each by item number. Both are good only until the next match. */
export interface Matches {
  readonly items: Uint32Array;
  readonly scoreOf: Uint8Array;
}

/** Items that all earn the same score for one typed word. */
interface Run {
  readonly items: Uint32Array;
  readonly score: number;
}

/** Finds the items that hold every typed word. It reuses its arrays, so a keystroke leaves no garbage behind. */
export class TextMatcher {
  readonly #fields: SortedLookup[];
  readonly #codes: [SortedLookup, number][];
  readonly #wordsMatched: Uint8Array;
  readonly #scoreOf: Uint8Array;
  readonly #found: Uint32Array;

  constructor(index: IndexData) {
    this.#fields = index.byWord.map((data) => new SortedLookup(data));
    this.#codes = [
      [new SortedLookup(index.byBarcode), EXACT_BARCODE],
      [new SortedLookup(index.bySku), EXACT_SKU],
    ];
    const size = index.positions.length;
    this.#wordsMatched = new Uint8Array(size);
    this.#scoreOf = new Uint8Array(size);
    this.#found = new Uint32Array(size);
  }

  match({ code, words, forgiveTypos }: TypedText): Matches {
    this.#wordsMatched.fill(0);
    this.#scoreOf.fill(0);
    let count = 0;
    for (const [wordsBefore, typed] of words.entries()) {
      count = this.#advance(wordsBefore, this.#runsFor(typed, forgiveTypos && mayBeMistyped(typed)));
      if (count === 0) break;
    }
    const allWords = Math.max(words.length, 1);
    for (const [lookup, score] of this.#codes) {
      for (const item of lookup.get(code)) {
        if (this.#wordsMatched[item] !== allWords) this.#found[count++] = item;
        this.#wordsMatched[item] = allWords;
        this.#scoreOf[item] = score;
      }
    }
    return { items: this.#found.subarray(0, count), scoreOf: this.#scoreOf };
  }

  /** Scores one word for the items that matched all before it. Runs come best first, so an item's first is its best. */
  #advance(wordsBefore: number, runs: readonly Run[]): number {
    const [wordsMatched, scoreOf, found] = [this.#wordsMatched, this.#scoreOf, this.#found];
    let count = 0;
    for (const { items, score } of runs) {
      for (let at = 0; at < items.length; at++) {
        const item = items[at]!;
        if (wordsMatched[item] !== wordsBefore) continue;
        wordsMatched[item] = wordsBefore + 1;
        scoreOf[item]! += score;
        found[count++] = item;
      }
    }
    return count;
  }

  #runsFor(typed: string, forgiveTypo: boolean): Run[] {
    return this.#fields.flatMap((lookup, field) => {
      const run = (items: Uint32Array, closeness: number): Run => ({ items, score: wordScore(field, closeness) });
      const meant = forgiveTypo ? spellingsOf(typed, lookup) : [];
      return [
        run(lookup.get(typed), Closeness.same),
        run(lookup.startingWith(typed), Closeness.begun),
        ...meant.map((word) => run(lookup.get(word), Closeness.mistyped)),
        ...meant.map((start) => run(lookup.startingWith(start), Closeness.begunMistyped)),
      ];
    });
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
