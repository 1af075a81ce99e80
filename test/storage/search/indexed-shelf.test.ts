import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { buildIndex } from '../../../src/storage/search/index-data.ts';
import { IndexedShelf } from '../../../src/storage/search/indexed-shelf.ts';
import { ScannedShelf } from '../../../src/storage/search/scanned-shelf.ts';
import { hitsOf, searchShelf } from '../../../src/storage/search/shelf.ts';
import { TextMatcher } from '../../../src/storage/search/text-matcher.ts';

/** Few words, so that most of their starts are common enough to be ranked in advance. */
const WORDS = ['mug', 'mugs', 'mull', 'teapot', 'tea', 'café', 'cafetière', 'lamp'];
const words = fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 3 }).map((some) => some.join(' '));
const maybe = (...values) => fc.constantFrom(undefined, ...values);
const product = fc.record({
  name: words,
  description: words,
  category: fc.constantFrom('Tea', 'Home'),
  group: maybe('g', 'h', undefined, undefined),
  status: maybe('active', 'active', 'draft'),
  hidden: maybe(false, false, true),
});
const query = fc.record({
  text: fc.tuple(words, fc.integer({ min: 1, max: 9 })).map(([text, length]) => text.slice(0, length)),
  order: maybe(undefined, undefined, 'newest'),
  scope: fc.constantFrom('storefront', 'items'),
  category: maybe(undefined, undefined, 'Tea'),
  status: maybe(undefined, undefined, 'draft'),
  offset: fc.constantFrom(0, 0, 16, 17),
  limit: fc.constantFrom(0, 1, 24, 40),
});

const searchable = (data, position) => ({
  data: { sku: `P-${position}`, ...data },
  position,
  category: data.category,
  price: { amount: '1.00', currency: 'USD' },
});

function answer(shelf, one) {
  const ranking = searchShelf(shelf, one);
  const [total, hits] = [ranking.total, hitsOf(ranking)];
  return { total, hits: hits.map(({ skus, score }) => `${skus} ${score}`) };
}

test('common words get the answers of a scan, beside codes that look like them and withdrawn items', () => {
  const odd = [{ sku: 'TEAP' }, { barcode: 'muL' }].map((code) => ({ name: 'Odd', category: 'Home', ...code }));
  const catalog = fc.array(product, { minLength: 250, maxLength: 300 });
  const agree = (some, goneAt, queries) => {
    const products = [...some, ...odd].map(searchable);
    const gone = goneAt.filter((item) => !products[item].data.group);
    const indexed = new IndexedShelf(buildIndex(products), gone);
    const scanned = new ScannedShelf(products.filter((_, item) => !gone.includes(item)));
    for (const one of queries) expect(answer(indexed, one)).toEqual(answer(scanned, one));
  };
  const gone = fc.uniqueArray(fc.nat(249), { maxLength: 2 });
  // Shrinking a case this large would take many minutes.
  const runs = { seed: 6, numRuns: 10, endOnFailure: true };
  fc.assert(fc.property(catalog, gone, fc.array(query, { minLength: 400 }), agree), runs);
});

test('a common word is ranked afresh only when an item that has it is withdrawn', () => {
  const products = Array.from({ length: 200 }, (_, at) => ({ name: at % 2 ? 'Teapot' : 'Lamp', category: 'Home' }));
  const shelf = new IndexedShelf(buildIndex(products.map(searchable)), [0]);
  const match = vi.spyOn(TextMatcher.prototype, 'match');
  const totalFor = (text) => answer(shelf, { text, scope: 'storefront', offset: 0, limit: 24 }).total;
  expect([totalFor('tea'), match.mock.calls.length]).toEqual([100, 0]);
  expect([totalFor('lam'), match.mock.calls.length]).toEqual([99, 1]);
  match.mockRestore();
});
