import { buildIndex } from '../../../src/storage/search/index-data.ts';
import { IndexedShelf } from '../../../src/storage/search/indexed-shelf.ts';
import { readTyped } from '../../../src/storage/search/ranking.ts';
import { sampleCatalog, sampleQueries } from '../sample-catalog.ts';
import { timed } from '../timing.ts';
import { SEARCH_PEERS } from './search-peers.ts';

const PAGE = 24;
const QUERIES_OF_A_KIND = 25;
const QUERIES_COMPARED = 5;

/** Vitrine's index by itself, doing exactly the job that the libraries do. */
function indexAlone(products) {
  const priceOf = (data) => ({ amount: data.price, currency: 'USD' });
  const searchable = (data, position) => ({ data, position, category: data.category, price: priceOf(data) });
  const shelf = new IndexedShelf(buildIndex(products.map(searchable)));
  const bySku = new Map(products.map((product) => [product.sku, product]));
  return (text, limit) => {
    const [query, typed] = [{ scope: 'items', offset: 0, limit }, readTyped(text)];
    let ranking = shelf.rank(query, typed);
    if (ranking.total === 0) ranking = shelf.rank(query, { ...typed, forgiveTypos: true });
    return { total: ranking.total, products: ranking.hits.map(({ entry }) => bySku.get(entry.sku)) };
  };
}

/** Warms up on one set of queries and times another, each query once. */
async function timeQueries(products, search) {
  for (const { text } of sampleQueries(products, 10, 1)) await search(text);
  const times = [];
  for (const { kind, text } of sampleQueries(products, QUERIES_OF_A_KIND, 2)) {
    times.push({ kind, ms: await timed(() => search(text)) });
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

export async function searchWithLibrary(name, size) {
  const products = sampleCatalog(size);
  const bytesBefore = await bytesInUse();
  const search = (SEARCH_PEERS[name] ?? indexAlone)(products);
  return {
    bytes: (await bytesInUse()) - bytesBefore,
    times: await timeQueries(products, (text) => search(text, PAGE)),
    found: await everythingFound(products, (text) => search(text, size).products.map(({ sku }) => sku)),
  };
}

export async function searchWithShop(size) {
  const { shop } = window;
  const products = sampleCatalog(size);
  const findAll = (text) => shop.context.finder.find({ text, scope: 'items', offset: 0, limit: size });
  return {
    times: await timeQueries(products, (text) => shop.search(text)),
    pageTimes: await timeQueries(products, (text) =>
      shop.browsing.find({ text, scope: 'storefront', offset: 0, limit: PAGE }),
    ),
    found: await everythingFound(products, async (text) => (await findAll(text)).hits.flat()),
  };
}
