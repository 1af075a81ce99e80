import { packEntries, type EntryColumns } from './entry-columns.ts';
import { rankFirstPages, type FirstPagesData } from './first-pages.ts';
import { withSlots, type HashedLookupData } from './hashed-lookup.ts';
import { LookupBuilder, type LookupData } from './lookup-data.ts';
import { ORDERS, tallyCategories, type OrderName, type Tally } from './ranking.ts';
import { entryOf, fieldsOf, type Searchable, type SearchEntry } from './search-entry.ts';
import { wordsOf } from './words.ts';

/**
 * The search index as it is stored: a few long strings and typed arrays, which IndexedDB loads at the speed of a
 * copy. Its items are numbered in catalogue order.
 */
export interface IndexData extends EntryColumns {
  /** The first item of each item's group, or the item itself. */
  readonly leaderOf: Uint32Array;
  /** For each order, the items in that order, and the place of each item in it. */
  readonly orders: Record<OrderName, { readonly items: Uint32Array; readonly placeOf: Uint32Array }>;
  readonly tallies: Record<'storefront' | 'items', Tally>;
  /** One lookup for each searched field. */
  readonly byWord: readonly LookupData[];
  readonly bySku: HashedLookupData;
  readonly byBarcode: HashedLookupData;
  readonly byGroup: LookupData;
  /** Prices that move without an edit of their own: a bundle's with its parts, a sale's as it starts and ends. */
  readonly byPart: LookupData;
  readonly bySaleTime: LookupData;
  readonly firstPages: FirstPagesData;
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
  const index = {
    ...packEntries(entries),
    leaderOf: firstWithSameKey(entries.map((entry) => entry.group)),
    orders: sortEveryWay(entries),
    tallies: { storefront: tallyCategories(entries, 'storefront'), items: tallyCategories(entries, 'items') },
    byWord: indexWords(products),
    bySku: withSlots(lookup((data) => [data.sku])),
    byBarcode: withSlots(lookup((data) => [data.barcode?.toUpperCase()])),
    byGroup: lookup((data) => [data.group]),
    byPart: lookup((data) => data.bundleItems?.map((part) => part.sku) ?? []),
    bySaleTime: lookup((data) => [data.saleStarts, data.saleEnds]),
  };
  return { ...index, firstPages: rankFirstPages(index) };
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
