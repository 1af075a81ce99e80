/**
 * Writing 100,000 rows to IndexedDB takes many times as long as writing the same data in a few thousand.
 * So products and stock are kept in pages, and a SKU's page follows from the SKU alone.
 */
export class Paging {
  readonly #count: number;

  constructor(count: number) {
    this.#count = count;
  }

  /** By the FNV-1a hash of the SKU. */
  pageOf(sku: string): string {
    let hash = 0x811c9dc5;
    for (let i = 0; i < sku.length; i += 1) hash = Math.imul(hash ^ sku.charCodeAt(i), 0x01000193);
    return String((hash >>> 0) % this.#count).padStart(4, '0');
  }

  pagesOf(skus: readonly string[]): string[] {
    return [...new Set(skus.map((sku) => this.pageOf(sku)))];
  }

  group<Item>(items: Iterable<Item>, skuOf: (item: Item) => string): Map<string, Item[]> {
    const pages = new Map<string, Item[]>();
    for (const item of items) {
      const page = this.pageOf(skuOf(item));
      if (pages.has(page)) pages.get(page)!.push(item);
      else pages.set(page, [item]);
    }
    return pages;
  }
}

// Fewer pages make an import faster, and each look at one product slower. Stored data depends on the hash and on
// these counts, so they can never change.
export const CATALOG_PAGING = new Paging(4096);
export const STOCK_PAGING = new Paging(1024);

/** Pads a number so that it sorts as text. */
export const sortable = (number: number): string => String(number).padStart(9, '0');
