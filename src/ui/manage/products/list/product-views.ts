import { BulkEdits } from '../../../../app/office/products/bulk-edits.ts';
import { watchList, type WatchList } from '../../../../app/office/products/watch-list.ts';
import type { ProductOrder, ProductQuery } from '../../../../app/ports/product-finder.ts';
import type { Shop } from '../../../../app/shop.ts';
import type { StockedItem } from '../../../../app/storefront/browsing.ts';
import type { ProductStatus } from '../../../../domain/catalog/product-data.ts';

export const PAGE_SIZE = 40;

export const VIEWS: readonly { value: string; label: string; status?: ProductStatus; watch?: keyof WatchList }[] = [
  { value: '', label: 'All' },
  { value: 'low', label: 'Low stock', watch: 'lowStock' },
  { value: 'active', label: 'Active', status: 'active' },
  { value: 'draft', label: 'Draft', status: 'draft' },
  { value: 'archived', label: 'Archived', status: 'archived' },
  { value: 'no-file', label: 'No file', watch: 'withoutFile' },
];

export const SORTS: readonly { value: ProductOrder; label: string }[] = [
  { value: 'best', label: 'Best match' },
  { value: 'newest', label: 'Newest' },
  { value: 'name', label: 'Name' },
  { value: 'price-low', label: 'Lowest price' },
  { value: 'price-high', label: 'Highest price' },
];

/** The products that a route's query asks for. */
export class ProductView {
  readonly #shop: Shop;
  readonly #query: Omit<ProductQuery, 'offset' | 'limit'>;
  /** Set for the lists that need attention, which are not searched or sorted. */
  readonly watch: keyof WatchList | undefined;

  constructor(shop: Shop, query: URLSearchParams) {
    const view = VIEWS.find(({ value }) => value === query.get('view'));
    this.#shop = shop;
    this.watch = view?.watch;
    this.#query = {
      scope: 'items',
      status: view?.status,
      text: query.get('q') ?? undefined,
      category: query.get('category') ?? undefined,
      order: SORTS.find(({ value }) => value === query.get('sort'))?.value,
    };
  }

  async page(number: number): Promise<{ total: number; items: StockedItem[] }> {
    const offset = (number - 1) * PAGE_SIZE;
    if (this.watch) {
      const skus = await this.everySku();
      return { total: skus.length, items: await this.#shop.browsing.items(skus.slice(offset, offset + PAGE_SIZE)) };
    }
    const { total, hits } = await this.#shop.browsing.find({ ...this.#query, offset, limit: PAGE_SIZE });
    return { total, items: hits.flat() };
  }

  async everySku(): Promise<readonly string[]> {
    const { context } = this.#shop;
    return this.watch ? (await watchList(context))[this.watch] : new BulkEdits(context).matching(this.#query);
  }
}
