import type { ProductData, ProductStatus } from '../../../domain/catalog/product-data.ts';
import { oneOf } from '../../../domain/shared/checks.ts';
import type { ProductQuery } from '../../ports/product-finder.ts';
import type { Books } from '../../ports/store.ts';
import type { ShopContext } from '../../shop-context.ts';
import { planPrices, type PriceChange, type PricePlan } from './price-change.ts';
import { discardUnusedPictures } from './product-assets.ts';

/** What is done to many products at once. Each edit reaches all of them, or none. */
export class BulkEdits {
  readonly #context: ShopContext;

  constructor(context: ShopContext) {
    this.#context = context;
  }

  /** The SKUs on every page of a search. */
  async matching(query: Omit<ProductQuery, 'offset' | 'limit'>): Promise<string[]> {
    const { total } = await this.#context.finder.find({ ...query, offset: 0, limit: 1 });
    return (await this.#context.finder.find({ ...query, offset: 0, limit: total })).hits.flat();
  }

  previewPrices(skus: readonly string[], change: PriceChange): Promise<PricePlan> {
    return this.#context.store.read(async (books) => planPrices(await dataOf(books, skus), change, books.settings));
  }

  changePrices(skus: readonly string[], change: PriceChange): Promise<PricePlan> {
    return this.#context.store.change(async (books) => {
      const plan = planPrices(await dataOf(books, skus), change, books.settings);
      await books.products.put(plan.changes.map(({ data, after }) => ({ ...data, price: after.toJSON().amount })));
      return plan;
    });
  }

  setStatus(skus: readonly string[], status: ProductStatus): Promise<void> {
    return this.#context.store.change(async (books) => {
      oneOf('status', status, ['active', 'draft', 'archived']);
      await books.products.put((await dataOf(books, skus)).map((data) => ({ ...data, status })));
    });
  }

  /** Past orders, the stock ledger and a download's file stay, because buyers and accounts still need them. */
  remove(skus: readonly string[]): Promise<void> {
    return this.#context.store.change(async (books) => {
      const unwanted = new Set(skus);
      const all = await books.products.allData();
      for (const { sku, bundleItems } of all) {
        const part = unwanted.has(sku) ? undefined : bundleItems?.find((item) => unwanted.has(item.sku));
        // The catalogue owns this rule, and words the refusal.
        if (part) (await books.products.load([sku, part.sku])).remove(part.sku);
      }
      await books.products.remove(skus);
      const pictures = all.flatMap(({ sku, images = [] }) => (unwanted.has(sku) ? images : []));
      await discardUnusedPictures(books, pictures);
    });
  }
}

async function dataOf(books: Books, skus: readonly string[]): Promise<ProductData[]> {
  const found = await books.products.dataOf(skus);
  return [...new Set(skus)].flatMap((sku) => found.get(sku) ?? []);
}
