import { assetIdIn } from '../../domain/catalog/asset-reference.ts';
import type { Product, ProductSummary } from '../../domain/catalog/product.ts';
import { skuOf } from '../../domain/catalog/sku.ts';
import { Money } from '../../domain/money/money.ts';
import type { CategoryCount, ProductQuery } from '../ports/product-finder.ts';
import type { Asset } from '../ports/repositories.ts';
import type { ShopContext } from '../shop-context.ts';

/** A product with its stock. */
export interface StockedItem {
  readonly product: Product;
  /** `null` when it is not tracked. For goods by measure, it is in their unit. */
  readonly available: number | null;
  readonly stockState: 'in-stock' | 'low' | 'back-order' | 'sold-out';
}

export interface ResultsPage {
  readonly total: number;
  /** Each hit is one item, or in the storefront one product's variants. None is empty. */
  readonly hits: readonly (readonly StockedItem[])[];
}

/** Looking at the catalogue. Objects are built only for what is shown. */
export class Browsing {
  readonly #context: ShopContext;

  constructor(context: ShopContext) {
    this.#context = context;
  }

  async find(query: ProductQuery): Promise<ResultsPage> {
    const except = await this.#soldOneOffs(query.scope);
    const { total, hits } = await this.#context.finder.find({ ...query, except });
    const items = new Map((await this.items(hits.flat())).map((item) => [item.product.sku, item]));
    const found = hits.map((skus) => skus.flatMap((sku) => items.get(sku) ?? []));
    return { total, hits: found.filter((hit) => hit.length > 0) };
  }

  /** Like `find`, from what the finder knows. It reads no product and no stock. */
  async summaries(query: ProductQuery): Promise<ProductSummary[]> {
    return (await this.#context.finder.entries(query)).map(({ sku, name, type, price, status, category }) => {
      return { sku, name, type, price: Money.of(price.amount, price.currency), status, category };
    });
  }

  async categories(scope: ProductQuery['scope'] = 'storefront'): Promise<CategoryCount[]> {
    return this.#context.finder.categories(scope, await this.#soldOneOffs(scope));
  }

  /** Those of the SKUs that exist, in the same order. */
  items(skus: readonly string[]): Promise<StockedItem[]> {
    return this.#context.store.read(async (books) => {
      const products = [...(await books.products.load(skus.map(skuOf)))];
      const inventory = await books.stock.load(products.flatMap((one) => one.stockDemands.map(({ sku }) => sku)));
      return products.map((product): StockedItem => {
        const demands = product.stockDemands;
        const [first] = demands;
        // Goods by measure are sold down to the last gram, and not in whole units.
        const available =
          first && product.presentation.soldBy ? inventory.available(first.sku) : inventory.unitsFor(demands);
        if (available === null) return { product, available, stockState: 'in-stock' };
        if (available <= 0)
          return { product, available, stockState: inventory.shortage(demands) ? 'sold-out' : 'back-order' };
        const isLow = available <= (first?.lowStockAt ?? books.settings.lowStockAt);
        return { product, available, stockState: isLow ? 'low' : 'in-stock' };
      });
    });
  }

  /** A product's page: the item itself, and the variants on sale with it. Nothing, when there is no such SKU. */
  async productPage(sku: string): Promise<{ item: StockedItem; variants: StockedItem[] } | undefined> {
    const [item] = await this.items([sku]);
    if (!item) return undefined;
    const { group } = item.product.presentation;
    const variants = group ? await this.items(await this.#context.finder.variants(group)) : [item];
    return { item, variants: variants.filter(({ product }) => product.isForSale) };
  }

  /** Every item, of any status, with this SKU or this barcode. */
  async scan(code: string): Promise<StockedItem[]> {
    return this.items(await this.#context.finder.scan(code));
  }

  /** The stored picture or file behind `asset:<id>`. */
  asset(reference: string): Promise<Asset | undefined> {
    return this.#context.store.read((books) => books.assets.find(assetIdIn(reference) ?? reference));
  }

  /** The SKUs to leave out. A one-off that has been sold will not come back, so only the back office lists it. */
  async #soldOneOffs(scope: ProductQuery['scope']): Promise<string[]> {
    const oneOffs = scope === 'items' ? [] : await this.#context.finder.oneOffs();
    if (oneOffs.length === 0) return [];
    const inventory = await this.#context.store.read(({ stock }) => stock.load(oneOffs.map(([, key]) => key)));
    return oneOffs.filter(([, key]) => inventory.available(key) <= 0).map(([sku]) => sku);
  }
}
