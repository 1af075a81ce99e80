import type { ProductRepository } from '../../app/ports/repositories.ts';
import { ProductCatalog } from '../../domain/catalog/product-catalog.ts';
import type { ProductContext } from '../../domain/catalog/product-context.ts';
import type { ProductData } from '../../domain/catalog/product-data.ts';
import type { ProductKinds } from '../../domain/catalog/product-kinds.ts';
import type { Product } from '../../domain/catalog/product.ts';
import { Cache } from '../cache.ts';
import type { OpenTransaction } from '../front-unit-of-work.ts';
import type { Meta } from '../meta.ts';
import { CATALOG_PAGING } from '../paging.ts';
import type { Row, Rows } from '../row-store.ts';
import { EditLog } from './edit-log.ts';
import { LoadedProducts } from './loaded-products.ts';
import type { RecentProducts } from './recent-products.ts';

export interface StoredProduct {
  /** Its place in catalogue order, which is the order of first arrival. */
  readonly position: number;
  readonly data: ProductData;
}

export interface CatalogPage extends Row {
  /** The catalogue's revision when this page was last written. */
  readonly revision: string;
  readonly products: readonly StoredProduct[];
}

/** The catalogue, in pages. Only the pages that hold a wanted SKU are read. */
export class StoredProducts implements ProductRepository {
  readonly edits: EditLog;
  readonly #rows: Rows;
  readonly #meta: Meta;
  readonly #kinds: ProductKinds;
  readonly #context: ProductContext;
  readonly #newRevision: () => string;
  readonly #recent: RecentProducts;
  readonly #loaded = new LoadedProducts();
  readonly #pages = new Map<string, readonly StoredProduct[]>();

  constructor({ rows, meta, recentProducts, productKinds, newId }: OpenTransaction, context: ProductContext) {
    this.edits = new EditLog(new Cache(rows));
    this.#rows = rows;
    this.#meta = meta;
    this.#kinds = productKinds;
    this.#context = context;
    this.#newRevision = newId;
    this.#recent = recentProducts;
  }

  get revision(): string {
    return this.#meta.get('catalog').revision;
  }

  async load(skus: readonly string[]): Promise<ProductCatalog> {
    // Safe to share between transactions: a product object only reads its data.
    const stored = await this.stored(skus, this.#recent.at(this.revision));
    const build = this.#kinds.builder((sku) => stored.get(sku)?.data, this.#context, this.#loaded);
    return new ProductCatalog([...new Set(skus)].flatMap((sku) => build(sku) ?? []));
  }

  builder(stored: ReadonlyMap<string, StoredProduct>): (sku: string) => Product | undefined {
    return this.#kinds.builder((sku) => stored.get(sku)?.data, this.#context);
  }

  async dataOf(skus: readonly string[]): Promise<Map<string, ProductData>> {
    return new Map([...(await this.stored(skus))].map(([sku, { data }]) => [sku, data]));
  }

  /** Those that exist among `skus`, and every part that they need, by SKU. `known` saves reading, and grows. */
  async stored(skus: readonly string[], known = new Map<string, StoredProduct>()): Promise<Map<string, StoredProduct>> {
    const found = new Map<string, StoredProduct>();
    for (let wanted = new Set(skus); wanted.size > 0;) {
      const unknown = [...wanted].filter((sku) => !known.has(sku));
      for (const page of await this.#read(CATALOG_PAGING.pagesOf(unknown))) {
        for (const product of page) if (wanted.has(product.data.sku)) known.set(product.data.sku, product);
      }
      const batch = [...wanted].flatMap((sku) => known.get(sku) ?? []);
      for (const product of batch) found.set(product.data.sku, product);
      const parts = batch.flatMap(({ data }) => data.bundleItems?.map(({ sku }) => sku) ?? []);
      wanted = new Set(parts.filter((sku) => !found.has(sku)));
    }
    return found;
  }

  async allData(): Promise<ProductData[]> {
    return (await this.allStored()).map(({ data }) => data);
  }

  /** In catalogue order. */
  async allStored(): Promise<StoredProduct[]> {
    const pages = await this.#rows.all<CatalogPage>('catalogPages');
    for (const { id, products } of pages) this.#pages.set(id, products);
    return [...this.#pages.values()].flat().sort((a, b) => a.position - b.position);
  }

  async count(): Promise<number> {
    return this.#meta.get('catalog').count;
  }

  async put(products: readonly ProductData[]): Promise<void> {
    if (products.length === 0) return;
    const { nextPosition } = this.#meta.get('catalog');
    const arrivals = products.map((data, i) => ({ position: nextPosition + i, data }));
    await this.#rewrite(
      arrivals,
      ({ data }) => data.sku,
      (page, incoming) => {
        const bySku = new Map(page.map((stored) => [stored.data.sku, stored]));
        for (const arrival of incoming) {
          const earlier = bySku.get(arrival.data.sku);
          bySku.set(arrival.data.sku, earlier ? { ...earlier, data: arrival.data } : arrival);
        }
        return [...bySku.values()];
      },
    );
    this.#meta.set('catalog', { ...this.#meta.get('catalog'), nextPosition: nextPosition + products.length });
  }

  async remove(skus: readonly string[]): Promise<void> {
    if (skus.length === 0) return;
    await this.#rewrite(
      skus,
      (sku) => sku,
      (page, unwanted) => page.filter(({ data }) => !unwanted.includes(data.sku)),
    );
  }

  async clear(): Promise<void> {
    this.#pages.clear();
    this.#loaded.forget();
    this.#meta.set('catalog', { revision: this.#newRevision(), count: 0, nextPosition: 0 });
    await Promise.all([this.#rows.clear('catalogPages'), this.#rows.clear('cache')]);
  }

  /** Writes the products that were repriced after they were loaded. */
  async flush(): Promise<void> {
    const skus = this.#loaded.changedSkus;
    if (skus.length > 0) await this.put(this.#loaded.takeChanges(await this.dataOf(skus), this.#context));
  }

  /**
   * Makes a new revision, in which each page that has some of the `edits` is what `change` makes of it. The pages
   * do not wait for the end of the transaction, so the browser writes an import's products while its stock is counted.
   */
  async #rewrite<Edit>(
    edits: readonly Edit[],
    skuOf: (edit: Edit) => string,
    change: (page: readonly StoredProduct[], itsEdits: readonly Edit[]) => StoredProduct[],
  ): Promise<void> {
    this.#loaded.forget();
    const byPage = CATALOG_PAGING.group(edits, skuOf);
    const revision = this.#newRevision();
    await Promise.all([this.#read([...byPage.keys()]), this.edits.record(this.revision, revision, edits.map(skuOf))]);

    const catalog = this.#meta.get('catalog');
    let { count } = catalog;
    const pages: CatalogPage[] = [];
    for (const [id, itsEdits] of byPage) {
      const before = this.#pages.get(id)!;
      const products = change(before, itsEdits);
      count += products.length - before.length;
      this.#pages.set(id, products);
      pages.push({ id, revision, products });
    }
    this.#meta.set('catalog', { ...catalog, revision, count });
    await this.#rows.put('catalogPages', pages);
  }

  async #read(ids: readonly string[]): Promise<(readonly StoredProduct[])[]> {
    const missing = ids.filter((id) => !this.#pages.has(id));
    const mayExist = missing.length > 0 && this.#meta.get('catalog').count > 0;
    const found = mayExist ? await this.#rows.get<CatalogPage>('catalogPages', missing) : [];
    missing.forEach((id, i) => this.#pages.set(id, found[i]?.products ?? []));
    return ids.map((id) => this.#pages.get(id) ?? []);
  }
}
