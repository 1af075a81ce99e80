import { sampleCatalog, sampleQueries } from '../sample-catalog.ts';
import { timed } from '../timing.ts';
import { miniSearch } from './search-peers.ts';

const PAGE = 24;
const BATCH = 20;
const QUERIES_COMPARED = 5;

/** The ways to search in this tab, by name. */
const searches = {};

/** `rounds` lists of batches, one batch for each kind of query. */
export function queryBatches(size, rounds) {
  const byKind = Map.groupBy(sampleQueries(sampleCatalog(size), BATCH * rounds, 1), ({ kind }) => kind);
  const batch = (queries, round) => queries.slice(round * BATCH, (round + 1) * BATCH).map(({ text }) => text);
  return Array.from({ length: rounds }, (_, round) =>
    Array.from(byKind, ([kind, queries]) => ({ kind, texts: batch(queries, round) })),
  );
}

/** The time of one query in each batch. They are timed together because some take less than a step of the clock. */
export async function timeBatches(name, batches) {
  const times = [];
  for (const { kind, texts } of batches) {
    const ms = await timed(async () => {
      for (const text of texts) await searches[name](text);
    });
    times.push({ kind, ms: ms / texts.length });
  }
  return times;
}

const everythingFound = async (products, find) => {
  const found = [];
  for (const { kind, text } of sampleQueries(products, QUERIES_COMPARED, 2))
    found.push({ kind, skus: await find(text) });
  return found;
};

export async function prepareLibrary(size) {
  const products = sampleCatalog(size);
  const search = miniSearch(products);
  searches.MiniSearch = (text) => search(text, PAGE);
  return { found: await everythingFound(products, (text) => search(text, size).products.map(({ sku }) => sku)) };
}

export async function prepareShop(size) {
  const { shop } = window;
  searches.shop = (text) => shop.search(text);
  searches.page = (text) => shop.browsing.find({ text, scope: 'storefront', offset: 0, limit: PAGE });
  const findAll = (text) => shop.context.finder.find({ text, scope: 'items', offset: 0, limit: size });
  return { found: await everythingFound(sampleCatalog(size), async (text) => (await findAll(text)).hits.flat()) };
}
