import { barcodeKey } from '../../domain/catalog/barcode.ts';
import type { IndexData } from './index-data.ts';
import { SortedLookup } from './sorted-lookup.ts';
import { baseFormsOf, corrections, isWrittenJoined, mayBeMistyped, wordsOf } from './words.ts';

/** One way to read what was typed. */
export interface Reading {
  /** The whole text, in case it is a SKU or a barcode. */
  readonly code: string;
  readonly words: readonly string[];
  /** Whether a word may have a slip in it, or be part of a longer one. */
  readonly isLoose?: boolean;
}

/** How nearly a word of a product matches a typed one. */
const Closeness = { same: 5, begun: 4, mistyped: 3, inside: 2, begunMistyped: 1 } as const;

/** Later words are ignored, which keeps every sum of word scores below the two exact scores, and within a byte. */
const MOST_WORDS = 16;
const EXACT_BARCODE = 254;
const EXACT_SKU = 255;

/**
 * From narrow to loose. The first that finds anything is used, so a whole barcode finds only what carries it, and
 * "lamp" does not bring "lamb".
 */
export function readingsOf(text = ''): Reading[] {
  const code = text.normalize('NFKC').trim().toUpperCase();
  if (!code) return [];
  const words = wordsOf(text).slice(0, MOST_WORDS);
  const asScanned = /^\d{8,}$/.test(code) ? [{ code, words: [] }] : [];
  return [...asScanned, { code, words }, { code, words, isLoose: true }];
}

/** A score for each item, by its number. It is 0 unless the item has the code or every word. */
export function scoreItems(index: IndexData, { code, words, isLoose = false }: Reading): Uint8Array {
  const [total = new Uint8Array(index.facetOf.length), ...others] = words.map((word) =>
    scoreWord(index, word, isLoose),
  );
  for (const scores of others) {
    for (let item = 0; item < total.length; item++)
      total[item] = total[item]! && scores[item]! && total[item]! + scores[item]!;
  }
  for (const item of new SortedLookup(index.byBarcode).get(barcodeKey(code))) total[item] = EXACT_BARCODE;
  for (const item of new SortedLookup(index.bySku).get(code)) total[item] = EXACT_SKU;
  return total;
}

/** Any match in an earlier field beats every match in a later one. */
function scoreWord({ byWord, facetOf }: IndexData, typed: string, isLoose: boolean): Uint8Array {
  const scores = new Uint8Array(facetOf.length);
  byWord.forEach((data, field) => {
    for (const [closeness, items] of matchesOf(typed, new SortedLookup(data), isLoose)) {
      const score = (byWord.length - 1 - field) * Closeness.same + closeness;
      for (const item of items) if (scores[item]! < score) scores[item] = score;
    }
  });
  return scores;
}

function* matchesOf(typed: string, words: SortedLookup, isLoose: boolean): Generator<[number, Uint32Array]> {
  yield [Closeness.same, words.get(typed)];
  yield [Closeness.begun, words.startingWith(typed)];
  for (const base of baseFormsOf(typed)) yield [Closeness.begun, words.get(base)];
  if (isWrittenJoined(typed) || (isLoose && /^\D{3,}$/.test(typed))) {
    for (const items of words.containing(typed)) yield [Closeness.inside, items];
  }
  if (!isLoose || !mayBeMistyped(typed)) return;
  for (const meant of spellingsOf(typed, words)) {
    yield [Closeness.mistyped, words.get(meant)];
    yield [Closeness.begunMistyped, words.startingWith(meant)];
  }
}

/** Tries a slip at each place in turn, with only those letters that some word really has there. */
function spellingsOf(typed: string, words: SortedLookup): string[] {
  const spellings = new Set<string>();
  for (let at = 0; at < typed.length && words.startingWith(typed.slice(0, at)).length > 0; at++) {
    for (const letter of ['', ...words.lettersAfter(typed.slice(0, at))]) {
      for (const spelling of corrections(typed, at, letter)) spellings.add(spelling);
    }
  }
  return [...spellings].filter((spelling) => words.startingWith(spelling).length > 0);
}
