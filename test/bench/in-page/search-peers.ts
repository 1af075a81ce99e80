import MiniSearch from 'minisearch';

const FIELDS = ['name', 'sku', 'barcode', 'category', 'description'];
const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/**
 * MiniSearch over the same fields, as `(text, limit) => { total, products }`. It does no more than Vitrine does: every
 * word must match, by prefix, and the costly search for typos runs only when the plain one finds nothing.
 */
export function miniSearch(products) {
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
}
