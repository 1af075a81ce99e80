import { packTexts, textAt, type PackedTexts } from './packed-texts.ts';
import type { SearchEntry } from './search-entry.ts';

/** What many products have in common is kept once, so that a filter is tried on each facet and not on each product. */
export type Facet = Omit<SearchEntry, 'sku' | 'name' | 'group' | 'stockSku' | 'price' | 'position'> & {
  readonly currency: string;
};

/** Every product's entry, taken apart. Products are called items here, and a column holds one value for each item. */
export interface EntryColumns {
  readonly skus: PackedTexts;
  readonly names: PackedTexts;
  readonly groups: PackedTexts;
  /** Empty where it is the item's own. */
  readonly stockSkus: PackedTexts;
  readonly amounts: PackedTexts;
  readonly positions: Float64Array;
  readonly facets: readonly Facet[];
  readonly facetOf: Uint32Array;
}

export function packEntries(entries: readonly SearchEntry[]): EntryColumns {
  const known = new Map<string, { facet: Facet; number: number }>();
  const numberOfFacet = (entry: SearchEntry): number => {
    const { type, status, category, isCounted, lowStockAt, hasFile, hidden, featured } = entry;
    const { currency } = entry.price;
    const facet = { type, status, category, isCounted, lowStockAt, hasFile, hidden, featured, currency };
    const key = JSON.stringify(facet);
    if (!known.has(key)) known.set(key, { facet, number: known.size });
    return known.get(key)!.number;
  };
  const facetOf = Uint32Array.from(entries.map(numberOfFacet));
  return {
    skus: packTexts(entries.map((entry) => entry.sku)),
    names: packTexts(entries.map((entry) => entry.name)),
    groups: packTexts(entries.map((entry) => entry.group)),
    stockSkus: packTexts(entries.map(({ sku, stockSku }) => (stockSku === sku ? '' : stockSku))),
    amounts: packTexts(entries.map((entry) => entry.price.amount)),
    positions: Float64Array.from(entries.map((entry) => entry.position)),
    facets: Array.from(known.values(), ({ facet }) => facet),
    facetOf,
  };
}

export function entryAt(columns: EntryColumns, item: number): SearchEntry {
  const { type, status, category, isCounted, lowStockAt, hasFile, hidden, featured, currency } =
    columns.facets[columns.facetOf[item]!]!;
  const sku = textAt(columns.skus, item);
  return {
    sku,
    name: textAt(columns.names, item),
    type,
    status,
    category,
    price: { amount: textAt(columns.amounts, item), currency },
    isCounted,
    stockSku: textAt(columns.stockSkus, item) || sku,
    lowStockAt,
    hasFile,
    group: textAt(columns.groups, item),
    hidden,
    featured,
    position: columns.positions[item]!,
  };
}
