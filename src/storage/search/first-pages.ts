import type { ProductQuery } from '../../app/ports/product-finder.ts';
import { lookUp, withSlots, type HashedLookupData } from './hashed-lookup.ts';
import type { IndexData } from './index-data.ts';
import { IndexRanker } from './index-ranker.ts';
import type { PackedRanking } from './indexed-ranking.ts';
import { packLookup } from './lookup-data.ts';
import { orderFor, type TypedText } from './ranking.ts';
import { SortedLookup } from './sorted-lookup.ts';

/** With fewer matches than this, ranking them all is nearly as quick as looking the answer up. */
const COMMON = 64;
const MOST_LETTERS = 20;
const PAGE_LENGTH = 40;

type Scope = ProductQuery['scope'];

/** Under each common start of a word: how many hits it has, then the best of them, packed. */
export type FirstPagesData = Record<Scope, HashedLookupData>;

/** A search has most matches while it is still the start of one word, so those are ranked in advance. */
export function rankFirstPages(index: Omit<IndexData, 'firstPages'>): FirstPagesData {
  const ranker = new IndexRanker(index, new Uint8Array(index.positions.length));
  const starts = [...commonStarts(index.byWord.map((data) => new SortedLookup(data)))];
  const pagesFor = (scope: Scope): HashedLookupData => {
    const pages = new Map<string, number[]>();
    let page: number[] = [];
    for (const { start, isLikeLast } of starts) {
      if (!isLikeLast) {
        const typed = { code: '', words: [start], forgiveTypos: false };
        const { total, hits } = ranker.rank({ scope, offset: 0, limit: PAGE_LENGTH }, typed);
        page = [total, ...Array.from(hits)];
      }
      pages.set(start, page);
    }
    return withSlots(packLookup(pages));
  };
  return { storefront: pagesFor('storefront'), items: pagesFor('items') };
}

interface Start {
  readonly start: string;
  /** "headph" finds what "headp" does, with the same scores, unless it is a whole word. */
  readonly isLikeLast: boolean;
}

function* commonStarts(fields: readonly SortedLookup[], before = '', countBefore = 0): Generator<Start> {
  for (const letter of new Set(fields.flatMap((field) => [...field.lettersAfter(before)]))) {
    const start = before + letter;
    const count = fields.reduce((sum, field) => sum + field.startingWith(start).length, 0);
    if (count < COMMON) continue;
    yield { start, isLikeLast: count === countBefore && fields.every((field) => field.get(start).length === 0) };
    if (start.length < MOST_LETTERS) yield* commonStarts(fields, start, count);
  }
}

/** Gives the answers that were ranked in advance, where they still hold. */
export class FirstPages {
  readonly #index: IndexData;
  readonly #isWithdrawn: Uint8Array;
  #withdrawnWords: string[] | undefined;

  constructor(index: IndexData, isWithdrawn: Uint8Array) {
    this.#index = index;
    this.#isWithdrawn = isWithdrawn;
  }

  rank(query: ProductQuery, typed?: TypedText): PackedRanking | undefined {
    const { scope, category, status, offset, limit } = query;
    if (typed?.words.length !== 1 || typed.forgiveTypos || orderFor(query, typed) !== 'relevance') return;
    if (category || status || offset + limit > PAGE_LENGTH) return;
    const start = typed.words[0]!;
    const { firstPages, bySku, byBarcode } = this.#index;
    const page = lookUp(firstPages[scope], start);
    if (page.length === 0 || this.#beginsWithdrawnWord(start)) return;
    if (lookUp(bySku, typed.code).length > 0 || lookUp(byBarcode, typed.code).length > 0) return;
    return { total: page[0]!, hits: page.subarray(1 + offset, 1 + offset + limit) };
  }

  #beginsWithdrawnWord(start: string): boolean {
    this.#withdrawnWords ??= this.#isWithdrawn.includes(1)
      ? this.#index.byWord.flatMap((data) => new SortedLookup(data).keysOf(this.#isWithdrawn))
      : [];
    return this.#withdrawnWords.some((word) => word.startsWith(start));
  }
}
