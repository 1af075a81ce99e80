import type { ProductStatus } from '../../domain/catalog/product-data.ts';
import { packTexts, textAt, type PackedTexts } from './packed-texts.ts';
import { ORDERS, tallyCategories, type OrderName, type Tally } from './ranking.ts';
import { entryOf, fieldsOf, type Searchable, type SearchEntry } from './search-entry.ts';
import { LookupBuilder, type LookupData } from './sorted-lookup.ts';
import { wordsOf } from './words.ts';

/** What many products have in common is kept once, so that a filter is tried on each facet and not on each product. */
export interface Facet {
  readonly category: string;
  readonly status: ProductStatus;
  readonly hidden: boolean;
  readonly featured: boolean;
}

/**
 * The search index as it is stored: a few long strings and typed arrays, which IndexedDB loads at the speed of a
 * copy. Products are called items here, numbered in catalogue order; a column holds one value for each item.
 */
export interface IndexData {
  readonly skus: PackedTexts;
  readonly names: PackedTexts;
  readonly groups: PackedTexts;
  readonly prices: Float64Array;
  readonly positions: Float64Array;
  readonly facets: readonly Facet[];
  readonly facetOf: Uint32Array;
  /** The first item of each item's group, or the item itself. */
  readonly leaderOf: Uint32Array;
  /** For each order, the items in that order, and the place of each item in it. */
  readonly orders: Record<OrderName, { readonly items: Uint32Array; readonly placeOf: Uint32Array }>;
  readonly tallies: Record<'storefront' | 'items', Tally>;
  /** One lookup for each searched field. */
  readonly byWord: readonly LookupData[];
  readonly bySku: LookupData;
  readonly byBarcode: LookupData;
  readonly byGroup: LookupData;
  /** Prices that move without an edit of their own: a bundle's with its parts, a sale's as it starts and ends. */
  readonly byPart: LookupData;
  readonly bySaleTime: LookupData;
}

export function buildIndex(unsorted: readonly Searchable[]): IndexData {
  const products = unsorted.toSorted((a, b) => a.position - b.position);
  const entries = products.map(entryOf);
  const lookup = (keysOf: (data: Searchable['data']) => (string | undefined)[]): LookupData => {
    const builder = new LookupBuilder();
    products.forEach(({ data }, item) =>
      builder.add(
        item,
        keysOf(data).filter((key): key is string => Boolean(key)),
      ),
    );
    return builder.build();
  };
  const facets = entries.map(({ category, status, hidden, featured }) => ({ category, status, hidden, featured }));
  const firstOfFacet = firstWithSameKey(facets.map((facet) => Object.values(facet).join('\n')));
  const facetNumbers = new Map([...new Set(firstOfFacet)].map((item, number) => [item, number]));
  return {
    skus: packTexts(entries.map((entry) => entry.sku)),
    names: packTexts(entries.map((entry) => entry.name)),
    groups: packTexts(entries.map((entry) => entry.group)),
    prices: Float64Array.from(entries, (entry) => entry.price),
    positions: Float64Array.from(entries, (entry) => entry.position),
    facets: [...facetNumbers.keys()].map((item) => facets[item]!),
    facetOf: firstOfFacet.map((item) => facetNumbers.get(item)!),
    leaderOf: firstWithSameKey(entries.map((entry) => entry.group)),
    orders: sortEveryWay(entries),
    tallies: { storefront: tallyCategories(entries, 'storefront'), items: tallyCategories(entries, 'items') },
    byWord: indexWords(products),
    bySku: lookup((data) => [data.sku]),
    byBarcode: lookup((data) => [data.barcode?.toUpperCase()]),
    byGroup: lookup((data) => [data.group]),
    byPart: lookup((data) => data.bundleItems?.map((part) => part.sku) ?? []),
    bySaleTime: lookup((data) => [data.saleStarts, data.saleEnds]),
  };
}

export function entryAt(index: IndexData, item: number): SearchEntry {
  const { category, status, hidden, featured } = index.facets[index.facetOf[item]!]!;
  const [sku, name, group] = [textAt(index.skus, item), textAt(index.names, item), textAt(index.groups, item)];
  const [price, position] = [index.prices[item]!, index.positions[item]!];
  return { sku, name, group, category, status, hidden, featured, price, position };
}

/** For each item, the first item with the same key. An empty key is shared with none. */
function firstWithSameKey(keys: readonly string[]): Uint32Array {
  const firsts = new Map<string, number>();
  return Uint32Array.from(keys, (key, item) => {
    if (key && !firsts.has(key)) firsts.set(key, item);
    return firsts.get(key) ?? item;
  });
}

function sortEveryWay(entries: readonly SearchEntry[]): IndexData['orders'] {
  const orders = Object.entries(ORDERS).map(([name, compare]) => {
    const items = Uint32Array.from([...entries.keys()].sort((a, b) => compare(entries[a]!, entries[b]!)));
    const placeOf = new Uint32Array(items.length);
    items.forEach((item, place) => (placeOf[item] = place));
    return [name, { items, placeOf }];
  });
  return Object.fromEntries(orders) as IndexData['orders'];
}

function indexWords(products: readonly Searchable[]): LookupData[] {
  const builders: LookupBuilder[] = [];
  products.forEach(({ data }, item) =>
    fieldsOf(data).forEach((text, field) => (builders[field] ??= new LookupBuilder()).add(item, wordsOf(text))),
  );
  return builders.map((builder) => builder.build());
}
