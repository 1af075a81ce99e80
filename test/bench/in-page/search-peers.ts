import uFuzzy from '@leeoniya/ufuzzy';
import { create, insertMultiple, search } from '@orama/orama';
import { Encoder, Index } from 'flexsearch';
import MiniSearch from 'minisearch';

const FIELDS = ['name', 'sku', 'barcode', 'category', 'description'];
const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
const allText = (product) => FIELDS.map((field) => product[field]).join(' ');

/**
 * Each peer indexes the same fields and returns `(text, limit) => { total, products }`, as a results page needs. Each
 * is set up to do no more than Vitrine does: every word must match, by prefix, and the costly search for typos runs
 * only when the plain one finds nothing. None is asked to collapse variants, check stock or build an object.
 */
export const SEARCH_PEERS = {
  MiniSearch(products) {
    const index = new MiniSearch({
      fields: FIELDS,
      processTerm: plain,
      searchOptions: { prefix: true, combineWith: 'AND', boost: { name: 3 } },
    });
    index.addAll(products.map((product, id) => ({ ...product, id })));
    return (text, limit) => {
      let hits = index.search(text);
      if (hits.length === 0) hits = index.search(text, { fuzzy: 1 });
      return { total: hits.length, products: hits.slice(0, limit).map((hit) => products[hit.id]) };
    };
  },

  FlexSearch(products) {
    const encoder = new Encoder({ normalize: true, dedupe: false, numeric: false });
    const index = new Index({ tokenize: 'forward', encoder });
    products.forEach((product, id) => index.add(id, allText(product)));
    return (text, limit) => {
      // It gives no count of its own, so the count takes the whole list.
      const ids = index.search(text, { limit: products.length });
      return { total: ids.length, products: ids.slice(0, limit).map((id) => products[id]) };
    };
  },

  Orama(products) {
    // With several fields it wants all the words in one of them, and with one field it finds what the others do.
    const index = create({ schema: { text: 'string' }, sort: { enabled: false } });
    const documents = products.map((product, at) => ({ at, text: plain(allText(product)).replaceAll('-', ' ') }));
    insertMultiple(index, documents);
    return (text, limit) => {
      const query = { term: plain(text).replaceAll('-', ' '), threshold: 0, limit };
      let answer = search(index, query);
      if (answer.count === 0) answer = search(index, { ...query, tolerance: 1 });
      return { total: answer.count, products: answer.hits.map((hit) => products[hit.document.at]) };
    };
  },

  uFuzzy(products) {
    const haystack = products.map((product) => plain(allText(product)));
    const [exact, forgiving] = [new uFuzzy({ interLft: 2 }), new uFuzzy({ interLft: 2, intraMode: 1 })];
    return (text, limit) => {
      let [found, info, order] = exact.search(haystack, plain(text));
      if (!found?.length) [found, info, order] = forgiving.search(haystack, plain(text));
      const ids = order ? order.map((at) => info.idx[at]) : (found ?? []);
      return { total: ids.length, products: ids.slice(0, limit).map((id) => products[id]) };
    };
  },
};
