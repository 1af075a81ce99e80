import { buildIndex } from '../../../src/storage/search/index-data.ts';
import { IndexedShelf } from '../../../src/storage/search/indexed-shelf.ts';
import { searchShelf } from '../../../src/storage/search/shelf.ts';
import { sampleCatalog, sampleQueries } from '../sample-catalog.ts';
import { timed } from '../timing.ts';
import { SEARCH_PEERS } from './search-peers.ts';

const PAGE = 24;
const BATCH = 20;
const QUERIES_COMPARED = 5;

/** Vitrine's index by itself, doing the libraries' job: a count, and a page of products picked by their numbers. */
function indexAlone(products) {
  const priceOf = (data) => ({ amount: data.price, currency: 'USD' });
  const searchable = (data, position) => ({ data, position, category: data.category, price: priceOf(data) });
  const shelf = new IndexedShelf(buildIndex(products.map(searchable)));
  return (text, limit) => {
    const ranking = searchShelf(shelf, { text, scope: 'items', offset: 0, limit });
    return { total: ranking.total, products: ranking.mapItems((item) => products[item]) };
  };
}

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

const bytesInUse = async () => (await performance.measureUserAgentSpecificMemory()).bytes;

export async function prepareLibrary(name, size) {
  const products = sampleCatalog(size);
  const bytesBefore = await bytesInUse();
  const search = (SEARCH_PEERS[name] ?? indexAlone)(products);
  searches[name] = (text) => search(text, PAGE);
  return {
    bytes: (await bytesInUse()) - bytesBefore,
    found: await everythingFound(products, (text) => search(text, size).products.map(({ sku }) => sku)),
  };
}

export async function prepareShop(size) {
  const { shop } = window;
  searches.shop = (text) => shop.search(text);
  searches.page = (text) => shop.browsing.find({ text, scope: 'storefront', offset: 0, limit: PAGE });
  const findAll = (text) => shop.context.finder.find({ text, scope: 'items', offset: 0, limit: size });
  return { found: await everythingFound(sampleCatalog(size), async (text) => (await findAll(text)).hits.flat()) };
}
