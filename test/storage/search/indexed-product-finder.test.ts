import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { IndexedProductFinder, SMALL_CATALOG } from '../../../src/storage/search/indexed-product-finder.ts';
import { indexCatalog, StoredIndex } from '../../../src/storage/search/stored-index.ts';
import { LocalLocks } from '../../../src/adapters/locks.ts';
import { shopWith, stock } from '../../support/shops.ts';
import { FINDERS, indexed } from './finders.ts';

/** Few letters, so that prefixes, typos and ties turn up all the time. */
const word = fc.string({ unit: fc.constantFrom('a', 'b', 'é'), minLength: 1, maxLength: 6 });
const words = fc.array(word, { minLength: 1, maxLength: 3 }).map((some) => some.join(' '));
const maybe = (...values) => fc.constantFrom(undefined, ...values);
const sku = fc.integer({ min: 1, max: 30 }).map((number) => `A-${number}`);
const product = fc.record({
  sku,
  name: words,
  description: words,
  price: fc.constantFrom('0.50', '2.00', '10.00'),
  stockPolicy: maybe('tracked'),
  stockSku: maybe(undefined, 'A-1'),
  lowStockAt: maybe(0, 5),
  file: maybe('asset:1'),
  category: maybe('X', 'Y'),
  group: maybe('g', 'h', 'i', undefined),
  barcode: maybe('77', 'ab'),
  status: maybe('active', 'active', 'draft'),
  hidden: maybe(false, false, true),
  featured: maybe(true),
});
const query = fc.record({
  text: fc.oneof(fc.constant(''), word, word, words, sku, fc.constant('77')),
  order: maybe('name', 'price-low', 'price-high', 'newest'),
  scope: fc.constantFrom('storefront', 'items'),
  category: maybe(undefined, 'X'),
  status: maybe('draft'),
  offset: fc.constantFrom(0, 0, 1, 4, 12),
  limit: fc.constantFrom(1, 3, 50),
});
const round = fc.record({
  put: fc.array(product, { maxLength: 2 }),
  remove: fc.array(sku, { maxLength: 1 }),
  queries: fc.array(query, { minLength: 12, maxLength: 12 }),
});

test('a stored index answers exactly as a new one does, whatever has been edited since it was built', async () => {
  const catalog = fc.array(product, { maxLength: 60, size: 'max' });
  const agree = async (products, rounds) => {
    const shop = await shopWith(products);
    const { store } = shop.context;
    const [expected, actual] = [FINDERS['on the spot'](store), indexed(store)];
    for (const { put, remove, queries } of rounds) {
      for (const one of queries) expect(await actual.find(one)).toEqual(await expected.find(one));
      expect(await actual.entries(queries[0])).toEqual(await expected.entries(queries[0]));
      expect(await actual.categories('storefront')).toEqual(await expected.categories('storefront'));
      expect(await actual.variants('g')).toEqual(await expected.variants('g'));
      expect(await actual.scan('77')).toEqual(await expected.scan('77'));
      await stock(shop, put);
      await store.change((books) => books.products.remove(remove));
    }
  };
  await fc.assert(fc.asyncProperty(catalog, fc.array(round, { minLength: 4 }), agree), { seed: 6, numRuns: 30 });
});

test('a search finds what reading every product would: those with a word that begins with each typed one', async () => {
  const plainWords = (text) => text.replaceAll('é', 'e').split(' ');
  const agree = async (texts, typedTexts) => {
    const products = texts.map(([name, description], at) => ({ sku: `${at}`, name, description, price: '1' }));
    const { finder } = (await shopWith(products)).context;
    for (const text of typedTexts) {
      const expected = products.filter(({ name, description }) =>
        plainWords(text).every((typed) => plainWords(`${name} ${description}`).some((one) => one.startsWith(typed))),
      );
      if (expected.length === 0) continue;
      const { hits } = await finder.find({ text, scope: 'items', order: 'newest', offset: 0, limit: 99 });
      expect(hits.flat().reverse()).toEqual(expected.map(({ sku }) => sku));
    }
  };
  const catalog = fc.array(fc.tuple(words, words), { minLength: 40, maxLength: 60 });
  await fc.assert(fc.asyncProperty(catalog, fc.array(words, { minLength: 60 }), agree), { seed: 6, numRuns: 10 });
});

const many = (count, name) => Array.from({ length: count }, (_, at) => ({ sku: `P-${at}`, name, price: '1.00' }));
const totalFor = async (finder, text) => (await finder.find({ text, scope: 'items', offset: 0, limit: 5 })).total;

async function counted(products) {
  const shop = await shopWith(products);
  const { store } = shop.context;
  const build = vi.fn(() => indexCatalog(store));
  return { shop, store, build, newTab: () => indexed(store, build) };
}

test('a new tab loads the stored index, and sees later edits without building it again', async () => {
  const { shop, build, newTab } = await counted(many(20, 'Mug'));
  expect(await totalFor(newTab(), 'mug')).toBe(20);
  await stock(shop, many(3, 'Jug'));
  expect(await totalFor(newTab(), 'mug')).toBe(17);
  expect(build).toHaveBeenCalledTimes(1);
});

test.each([200, 2500])('%i edits are seen at once, and the index is built again', async (count) => {
  const { shop, build, newTab } = await counted(many(20, 'Mug'));
  const finder = newTab();
  await totalFor(finder, 'mug');
  await stock(shop, many(count, 'Jug'));
  expect(await totalFor(finder, 'jug')).toBe(count);
  await expect.poll(() => build.mock.settledResults.filter(({ type }) => type === 'fulfilled').length).toBe(2);
  expect(await totalFor(finder, 'mug')).toBe(0);
});

test('search works when the index cannot be saved, and tries again after a failed build', async () => {
  const { store, build, newTab } = await counted(many(20, 'Mug'));
  vi.spyOn(store, 'change').mockRejectedValue(new Error('The disk is full.'));
  build.mockRejectedValueOnce(new Error('Out of memory.'));
  const finder = newTab();
  await expect(totalFor(finder, 'mug')).rejects.toThrow('Out of memory.');
  expect(await totalFor(finder, 'mug')).toBe(20);
});

test('a first page that was shown before needs no index, until a product changes', async () => {
  const { shop, store, newTab } = await counted(many(300, 'Mug'));
  await totalFor(newTab(), '');
  await store.change((books) => books.cache.set('index', undefined));
  const withoutIndex = indexed(store, () => Promise.reject(new Error('No index.')));
  expect(await totalFor(withoutIndex, '')).toBe(300);
  await stock(shop, many(301, 'Mug'));
  await expect(totalFor(withoutIndex, '')).rejects.toThrow('No index.');
});

test('the code for an index is fetched only once the catalogue is large', async () => {
  const { shop, store, build } = await counted(many(SMALL_CATALOG, 'Mug'));
  const openLarge = vi.fn(() => new StoredIndex(store, new LocalLocks(), build).load());
  const finder = new IndexedProductFinder(store, openLarge);
  expect(await totalFor(finder, 'mug')).toBe(SMALL_CATALOG);
  expect(openLarge).not.toHaveBeenCalled();
  await stock(shop, many(SMALL_CATALOG + 1, 'Mug'));
  expect(await totalFor(finder, 'mug')).toBe(SMALL_CATALOG + 1);
  expect(openLarge).toHaveBeenCalledOnce();
});
