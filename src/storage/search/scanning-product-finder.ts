import type { CategoryCount, ProductFinder, ProductHits, ProductQuery } from '../../app/ports/product-finder.ts';
import type { Store } from '../../app/ports/store.ts';
import { ProductCatalog } from '../../domain/catalog/product-catalog.ts';
import type { ProductKinds } from '../../domain/catalog/product-kinds.ts';
import type { Product } from '../../domain/catalog/product.ts';

/** Answers by looking at every product. */
export class ScanningProductFinder implements ProductFinder {
  constructor(
    readonly store: Store,
    readonly kinds: ProductKinds,
  ) {}

  async find({ text = '', category, order, scope, status, offset, limit }: ProductQuery): Promise<ProductHits> {
    let catalog = new ProductCatalog(new ProductCatalog(await this.#products(scope)).search(text));
    if (category) catalog = new ProductCatalog(catalog.inCategory(category));
    const sorted = order?.startsWith('price')
      ? catalog.sortedByPrice(order === 'price-low' ? 'ascending' : 'descending')
      : [...catalog];
    const groups = new Map<string, string[]>();
    for (const { sku, presentation } of sorted.filter((product) => !status || product.status === status)) {
      const key = (scope === 'storefront' && presentation.group) || sku;
      groups.set(key, [...(groups.get(key) ?? []), sku]);
    }
    return { total: groups.size, hits: [...groups.values()].slice(offset, offset + limit) };
  }

  async categories(scope: ProductQuery['scope']): Promise<CategoryCount[]> {
    const names = (await this.#products(scope)).map(({ category }) => category);
    return [...new Set(names)].map((name) => ({ name, count: names.filter((one) => one === name).length }));
  }

  async variants(group: string): Promise<string[]> {
    return (await this.#products('items')).filter((one) => one.presentation.group === group).map(({ sku }) => sku);
  }

  async scan(code: string): Promise<string | undefined> {
    return (await this.#products('items')).find(
      (one) => one.sku === code.toUpperCase() || one.presentation.barcode === code,
    )?.sku;
  }

  #products(scope: ProductQuery['scope']): Promise<Product[]> {
    return this.store.read(async ({ products }) => {
      const all = [...(await products.load((await products.allData()).map(({ sku }) => sku)))];
      return scope === 'items' ? all : all.filter((one) => one.status === 'active' && !one.presentation.hidden);
    });
  }
}
