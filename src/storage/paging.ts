/**
 * Writing 100,000 rows to IndexedDB takes many times as long as writing the same data in a few thousand.
 * So products and stock are kept in pages, and a SKU's page follows from the SKU alone.
 */
export const PAGE_COUNT = 4096;

/** The FNV-1a hash of the SKU. Stored data depends on it, so it can never change. */
export function pageOf(sku: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < sku.length; i += 1) hash = Math.imul(hash ^ sku.charCodeAt(i), 0x01000193);
  return String((hash >>> 0) % PAGE_COUNT).padStart(4, '0');
}

export function groupByPage<Item>(items: Iterable<Item>, skuOf: (item: Item) => string): Map<string, Item[]> {
  const pages = new Map<string, Item[]>();
  for (const item of items) {
    const page = pageOf(skuOf(item));
    const group = pages.get(page) ?? [];
    pages.set(page, group);
    group.push(item);
  }
  return pages;
}

/** Pads a number so that it sorts as text. */
export const sortable = (number: number): string => String(number).padStart(9, '0');
