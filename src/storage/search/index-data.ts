import { barcodeKey, barcodesIn } from '../../domain/catalog/barcode.ts';
import { ORDERS, type OrderName } from './ranking.ts';
import { entryOf, SEARCHED_FIELDS, type Searchable, type SearchEntry } from './search-entry.ts';
import { buildLookup, packTexts, textAt, type LookupData, type PackedTexts } from './sorted-lookup.ts';
import { wordsOf } from './words.ts';

/** What many products have in common is kept once, so that a filter is tried on each facet and not on each product. */
type Facet = Omit<SearchEntry, 'sku' | 'name' | 'group' | 'stockSku' | 'price' | 'position'> & { currency: string };

/**
 * The search index as it is stored: a few long strings and typed arrays, which IndexedDB loads at the speed of a
 * copy. Products are called items here. They are numbered in catalogue order, and a column has a value for each.
 */
export interface IndexData {
  readonly texts: Record<'sku' | 'name' | 'group' | 'stockSku' | 'amount', PackedTexts>;
  readonly positions: Float64Array;
  readonly facets: readonly Facet[];
  readonly facetOf: Uint32Array;
  /** The first item of each item's group of variants, or the item itself. */
  readonly leaderOf: Uint32Array;
  readonly orders: Record<OrderName, Uint32Array>;
  /** One lookup for each searched field. */
  readonly byWord: readonly LookupData[];
  /** One for each of the seller's own fields, because a customer's search must not reach those that are private. */
  readonly byOwnField: readonly (readonly [name: string, words: LookupData])[];
  readonly bySku: LookupData;
  readonly byBarcode: LookupData;
  readonly byGroup: LookupData;
  /** Prices that move without an edit of their own: a bundle's with its parts, a sale's as it starts and ends. */
  readonly byPart: LookupData;
  readonly bySaleTime: LookupData;
}

export function buildIndex(unsorted: readonly Searchable[]): IndexData {
  const products = [...unsorted].sort((a, b) => a.position - b.position);
  const entries = products.map(entryOf);
  const column = (textOf: (entry: SearchEntry) => string): PackedTexts => packTexts(entries.map(textOf));
  const orders = Object.entries(ORDERS).map(([name, compare]) => {
    return [name, Uint32Array.from([...entries.keys()].sort((a, b) => compare(entries[a]!, entries[b]!)))];
  });
  return {
    texts: {
      sku: column(({ sku }) => sku),
      name: column(({ name }) => name),
      group: column(({ group }) => group),
      stockSku: column(({ stockSku }) => stockSku),
      amount: column(({ price }) => price.amount),
    },
    positions: Float64Array.from(entries, ({ position }) => position),
    ...packFacets(entries),
    leaderOf: firstWithSameKey(entries.map(({ group }) => group)),
    orders: Object.fromEntries(orders) as IndexData['orders'],
    byWord: SEARCHED_FIELDS.map((textOf) => buildLookup(products, ({ data }) => wordsOf(textOf(data)))),
    byOwnField: [...new Set(products.flatMap(({ data }) => Object.keys(data.fields ?? {})))].map((name) => [
      name,
      buildLookup(products, ({ data }) =>
        wordsOf(data.fields && Object.hasOwn(data.fields, name) ? data.fields[name]! : ''),
      ),
    ]),
    bySku: buildLookup(entries, ({ sku }) => [sku]),
    // Many sellers use the barcode as the SKU.
    byBarcode: buildLookup(products, ({ data }) =>
      [...barcodesIn(data.barcode), data.sku.match(/^\d{8,}$/)?.[0]].map((code) => code && barcodeKey(code)),
    ),
    byGroup: buildLookup(entries, ({ group }) => [group]),
    byPart: buildLookup(products, ({ data }) => data.bundleItems?.map((part) => part.sku) ?? []),
    bySaleTime: buildLookup(products, ({ data }) => [data.saleStarts, data.saleEnds]),
  };
}

export function entryAt({ texts, positions, facets, facetOf }: IndexData, item: number): SearchEntry {
  const facet = facets[facetOf[item]!]!;
  return {
    sku: textAt(texts.sku, item),
    name: textAt(texts.name, item),
    group: textAt(texts.group, item),
    stockSku: textAt(texts.stockSku, item),
    price: { amount: textAt(texts.amount, item), currency: facet.currency },
    position: positions[item]!,
    ...facet,
  };
}

function packFacets(entries: readonly SearchEntry[]): Pick<IndexData, 'facets' | 'facetOf'> {
  const keys = entries.map(({ sku, name, group, stockSku, price, position, ...common }) =>
    JSON.stringify({ ...common, currency: price.currency } satisfies Facet),
  );
  const numbers = new Map([...new Set(keys)].map((key, number) => [key, number]));
  return {
    facets: Array.from(numbers.keys(), (key) => JSON.parse(key) as Facet),
    facetOf: Uint32Array.from(keys, (key) => numbers.get(key)!),
  };
}

/** For each item, the first item with the same key. An empty key is shared with none. */
function firstWithSameKey(keys: readonly string[]): Uint32Array {
  const firsts = new Map<string, number>();
  return Uint32Array.from(keys, (key, item) => {
    if (key && !firsts.has(key)) firsts.set(key, item);
    return firsts.get(key) ?? item;
  });
}
