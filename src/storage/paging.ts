import { hashText } from '../domain/shared/hash-text.ts';

/**
 * Writing 100,000 rows to IndexedDB takes many times as long as writing the same data in a few thousand.
 * So products and stock are kept in pages, and a SKU's page follows from the SKU alone.
 */
export class Paging {
  readonly #count: number;

  constructor(count: number) {
    this.#count = count;
  }

  pageOf(sku: string): string {
    return pageId(this.#numberOf(sku));
  }

  pagesOf(skus: readonly string[]): string[] {
    return Array.from(new Set(skus.map((sku) => this.#numberOf(sku))), pageId);
  }

  /** The items on each page, by the page's id. */
  group<Item>(items: Iterable<Item>, skuOf: (item: Item) => string): Map<string, Item[]> {
    const pages = new Map<number, Item[]>();
    for (const item of items) {
      const number = this.#numberOf(skuOf(item));
      if (!pages.get(number)?.push(item)) pages.set(number, [item]);
    }
    return new Map(Array.from(pages, ([number, page]) => [pageId(number), page]));
  }

  #numberOf(sku: string): number {
    return hashText(sku) % this.#count;
  }
}

const pageId = (number: number): string => String(number).padStart(4, '0');

// Fewer pages make an import faster, and each look at one product slower. Stored data depends on these counts,
// so they can never change.
export const CATALOG_PAGING = new Paging(4096);
export const STOCK_PAGING = new Paging(1024);

/** Pads a number so that it sorts as text. */
export const sortable = (number: number): string => String(number).padStart(9, '0');
