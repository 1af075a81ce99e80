import type { ProductQuery } from '../../app/ports/product-finder.ts';
import type { Range } from '../row-store.ts';
import {
  Closeness,
  compareHits,
  EXACT_BARCODE,
  EXACT_SKU,
  onePerGroup,
  orderFor,
  passes,
  tallyCategories,
  wordScore,
  type Tally,
  type TypedText,
} from './ranking.ts';
import { entryOf, fieldsOf, type Searchable, type SearchEntry } from './search-entry.ts';
import { rankingOf, type Ranking, type Shelf } from './shelf.ts';
import { corrections, mayBeMistyped, wordsOf } from './words.ts';

/** Looks at every product for every question: the plainest statement of the rules, and quick for a few hundred. */
export class ScannedShelf implements Shelf {
  readonly #products: readonly Searchable[];
  readonly #entries: readonly SearchEntry[];
  readonly #words: string[][][] = [];

  constructor(products: readonly Searchable[]) {
    this.#products = products.toSorted((a, b) => a.position - b.position);
    this.#entries = this.#products.map(entryOf);
  }

  rank(query: ProductQuery, typed?: TypedText): Ranking {
    const { scope, offset, limit } = query;
    const matches = this.#entries
      .map((entry, at) => ({ entry, skus: [entry.sku], score: typed ? this.#score(at, typed) : 0 }))
      .filter(({ entry, score }) => passes(entry, query) && (!typed || score > 0))
      .sort(compareHits(orderFor(query, typed)));
    const all = onePerGroup(matches, scope, (hit) => hit.entry.group);
    const hits = all.slice(offset, offset + limit);
    for (const hit of hits) {
      if (scope === 'storefront' && hit.entry.group) hit.skus = this.variants(hit.entry.group, scope);
    }
    return rankingOf(all.length, hits);
  }

  tally(scope: ProductQuery['scope']): Tally {
    return tallyCategories(this.#entries, scope);
  }

  variants(group: string, scope: ProductQuery['scope'] = 'items'): string[] {
    return this.#entries.filter((entry) => entry.group === group && passes(entry, { scope })).map(({ sku }) => sku);
  }

  hasSaleTime({ from, to }: Range): boolean {
    const isWithin = (time = ''): boolean => from <= time && time <= to;
    return this.#products.some(({ data }) => isWithin(data.saleStarts) || isWithin(data.saleEnds));
  }

  #score(at: number, { code, words, forgiveTypos }: TypedText): number {
    const { data } = this.#products[at]!;
    if (data.sku === code) return EXACT_SKU;
    if (data.barcode?.toUpperCase() === code) return EXACT_BARCODE;
    const fields = (this.#words[at] ??= fieldsOf(data).map(wordsOf));
    let sum = 0;
    for (const typed of words) {
      const score = bestScore(fields, typed, forgiveTypos && mayBeMistyped(typed));
      if (score === 0) return 0;
      sum += score;
    }
    return sum;
  }
}

function bestScore(fields: string[][], typed: string, forgiveTypo: boolean): number {
  for (const [field, words] of fields.entries()) {
    const nearest = words.reduce((best, word) => Math.max(best, closeness(word, typed, forgiveTypo)), 0);
    if (nearest > 0) return wordScore(field, nearest);
  }
  return 0;
}

function closeness(word: string, typed: string, forgiveTypo: boolean): number {
  if (word.startsWith(typed)) return word === typed ? Closeness.same : Closeness.begun;
  if (!forgiveTypo) return 0;
  let slip = 0;
  while (word[slip] === typed[slip]) slip++;
  const meant = corrections(typed, slip, word.charAt(slip));
  if (meant.includes(word)) return Closeness.mistyped;
  return meant.some((start) => word.startsWith(start)) ? Closeness.begunMistyped : 0;
}
