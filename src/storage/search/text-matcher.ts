import { barcodeKey } from '../../domain/catalog/barcode.ts';
import { isSameField } from '../../domain/catalog/own-fields.ts';
import type { IndexData } from './index-data.ts';
import { RANK_OF_OWN_FIELDS } from './search-entry.ts';
import { SortedLookup } from './sorted-lookup.ts';
import { baseFormsOf, corrections, isWrittenJoined, mayBeMistyped, wordsOf } from './words.ts';

/** One way to read what was typed. */
export interface Reading {
  /** The whole text, in case it is a SKU or a barcode. */
  readonly code: string;
  readonly words: readonly string[];
  /** Whether a word may have a slip in it, or be part of a longer one. */
  readonly isLoose?: boolean;
  /** The seller's own fields that may be searched. Without a list, all may. */
  readonly ownFields?: readonly string[];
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
export function scoreItems(index: IndexData, reading: Reading): Uint8Array {
  const { code, words } = reading;
  const [total = new Uint8Array(index.facetOf.length), ...others] = words.map((word) =>
    scoreWord(index, word, reading),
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
function scoreWord(
  { byWord, byOwnField, facetOf }: IndexData,
  typed: string,
  { isLoose = false, ownFields }: Reading,
): Uint8Array {
  const scores = new Uint8Array(facetOf.length);
  const own = byOwnField.filter(([name]) => ownFields?.some((allowed) => isSameField(allowed, name)) ?? true);
  for (const [field, data] of [...byWord.entries(), ...own.map(([, words]) => [RANK_OF_OWN_FIELDS, words] as const)]) {
    for (const [closeness, items] of matchesOf(typed, new SortedLookup(data), isLoose)) {
      const score = (byWord.length - 1 - field) * Closeness.same + closeness;
      for (const item of items) if (scores[item]! < score) scores[item] = score;
    }
  }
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
