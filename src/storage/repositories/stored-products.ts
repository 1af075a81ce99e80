import { asArrivals, takeOutOfCarts } from '../../app/office/products/arrivals.ts';
import type { CatalogRevision, ProductRepository, RemovedProduct } from '../../app/ports/product-repository.ts';
import type { Books } from '../../app/ports/store.ts';
import { takeOffTheTill } from '../../app/till/till-documents.ts';
import { ProductCatalog } from '../../domain/catalog/product-catalog.ts';
import type { ProductContext } from '../../domain/catalog/product-context.ts';
import type { ProductData } from '../../domain/catalog/product-data.ts';
import type { BuiltProducts, ProductKinds } from '../../domain/catalog/product-kinds.ts';
import type { Product } from '../../domain/catalog/product.ts';
import { checkShape, checkStorable } from '../../domain/catalog/storable.ts';
import { UnreadableProduct } from '../../domain/catalog/unreadable-product.ts';
import { NotAllowed } from '../../domain/shared/errors.ts';
import { Cache } from '../cache.ts';
import type { Rows } from '../row-store.ts';
import type { Meta } from '../meta.ts';
import { UnreadableRecords } from '../unreadable-records.ts';
import { BundleIndex, type BundleParts } from './bundle-index.ts';
import { CatalogPages, type StoredProduct } from './catalog-pages.ts';
import { EditLog } from './edit-log.ts';
import { LoadedProducts } from './loaded-products.ts';
import type { RecentProducts } from './recent-products.ts';
import { StoredUndoList } from './stored-undo-list.ts';

export type { CatalogPage, StoredProduct } from './catalog-pages.ts';

/** What the catalogue needs of its transaction. */
interface CatalogParts {
  readonly rows: Rows;
  readonly meta: Meta;
  readonly productKinds: ProductKinds;
  readonly newId: () => string;
  readonly recentProducts: RecentProducts;
  readonly unreadable: UnreadableRecords;
}

interface CachedBundles {
  readonly revision: string;
  readonly bundles: BundleParts;
}

/** Only a few of the shop's products, so it cannot tell whether a SKU is free or a bundle needs a part. */
class LoadedCatalog extends ProductCatalog {
  override add({ name }: Product): never {
    throw new NotAllowed(`${name} cannot be added to loaded products. Use shop.addProduct or books.products.put.`);
  }

  override remove(sku: string): never {
    throw new NotAllowed(`${sku} cannot be removed from loaded products. Use books.products.remove.`);
  }
}

/** The catalogue. It builds products from their stored data, and stores only data that products can be built from. */
export class StoredProducts implements ProductRepository {
  readonly edits: EditLog;
  readonly undoList: StoredUndoList;
  readonly #pages: CatalogPages;
  readonly #cache: Cache;
  readonly #meta: Meta;
  readonly #kinds: ProductKinds;
  readonly #books: Books;
  readonly #context: ProductContext;
  readonly #newRevision: () => string;
  readonly #recent: RecentProducts;
  readonly #unreadable: UnreadableRecords;
  readonly #loaded = new LoadedProducts();

  constructor(transaction: CatalogParts, context: ProductContext, books: Books) {
    const { rows, meta } = transaction;
    this.#cache = new Cache(rows);
    this.edits = new EditLog(this.#cache);
    this.undoList = new StoredUndoList(rows);
    this.#pages = new CatalogPages(rows, meta);
    this.#meta = meta;
    this.#kinds = transaction.productKinds;
    this.#books = books;
    this.#context = context;
    this.#newRevision = transaction.newId;
    this.#recent = transaction.recentProducts;
    this.#unreadable = transaction.unreadable;
  }

  get revision(): string {
    return this.#meta.get('catalog').revision;
  }

  async load(skus: readonly string[]): Promise<ProductCatalog> {
    // Safe to share between transactions: a product object only reads its data.
    const stored = await this.stored(skus, this.#recent.at(this.revision));
    const build = this.builder(stored, this.#loaded);
    return new LoadedCatalog([...new Set(skus)].flatMap((sku) => build(sku) ?? []));
  }

  async all(): Promise<Product[]> {
    const stored = new Map((await this.allStored()).map((one) => [one.data.sku, one]));
    const build = this.builder(stored, this.#loaded);
    return Array.from(stored.keys(), (sku) => build(sku)!);
  }

  /** A product that cannot be built is noted, and gets a stand-in, so that it takes no page down with it. */
  builder(stored: ReadonlyMap<string, StoredProduct>, built?: BuiltProducts): (sku: string) => Product | undefined {
    const build = this.#kinds.builder((sku) => stored.get(sku)?.data, this.#context, built);
    return (sku) => {
      const data = stored.get(sku)?.data;
      // A product that a merge has broken is listed as needing attention, so it is not reported as unreadable too.
      const noted = this.#meta.get('contradictedSkus').includes(sku) ? new UnreadableRecords() : this.#unreadable;
      const product = data && noted.attempt(`The product ${sku}`, () => build(sku));
      return product ?? (data && new UnreadableProduct(data, this.#context.currency));
    };
  }

  async dataOf(skus: readonly string[]): Promise<Map<string, ProductData>> {
    return new Map([...(await this.stored(skus))].map(([sku, { data }]) => [sku, data]));
  }

  async placesOf(skus: readonly string[]): Promise<Map<string, number>> {
    return new Map([...(await this.stored(skus))].map(([sku, { position }]) => [sku, position]));
  }

  /**
   * Those that exist among `skus`, and every part that they need, by SKU.
   * `known` holds the products read so far, so that none is read twice. This call adds to it.
   */
  async stored(skus: readonly string[], known = new Map<string, StoredProduct>()): Promise<Map<string, StoredProduct>> {
    const found = new Map<string, StoredProduct>();
    for (let wanted = new Set(skus); wanted.size > 0;) {
      for (const { products } of await this.#pages.holding([...wanted].filter((sku) => !known.has(sku)))) {
        for (const product of products) if (wanted.has(product.data.sku)) known.set(product.data.sku, product);
      }
      const batch = [...wanted].flatMap((sku) => known.get(sku) ?? []);
      for (const product of batch) found.set(product.data.sku, product);
      wanted = new Set(batch.flatMap(({ data }) => partsOf(data)).filter((sku) => !found.has(sku)));
    }
    return found;
  }

  async allData(): Promise<ProductData[]> {
    return (await this.allStored()).map(({ data }) => data);
  }

  /** In catalogue order. */
  async allStored(): Promise<StoredProduct[]> {
    const stored = (await this.#pages.all()).flatMap(({ products }) => products);
    // Two devices may have given out the same position.
    return stored.sort((a, b) => a.position - b.position || (a.data.sku < b.data.sku ? -1 : 1));
  }

  async bundlesHolding(skus: readonly string[]): Promise<string[]> {
    return (await this.#bundleIndex()).holding(skus);
  }

  async removedWith(sku: string): Promise<RemovedProduct[]> {
    const [page] = await this.#pages.holding([sku]);
    return page?.removed?.filter((removed) => removed.sku === sku) ?? [];
  }

  async count(): Promise<number> {
    return this.#meta.get('catalog').count;
  }

  /** Data for a known SKU describes the same product again. Data for a removed SKU describes a new one. */
  async put(products: readonly ProductData[]): Promise<void> {
    products.forEach(checkShape);
    const pages = await this.#pages.holding(products.map(({ sku }) => sku));
    const known = new Map(pages.flatMap((page) => page.products.map(({ data }) => [data.sku, data] as const)));
    const removed = new Set(pages.flatMap((page) => page.removed ?? []).map(({ sku }) => sku));
    const successors = await this.#takeOver(products.filter(({ sku }) => removed.has(sku) && !known.has(sku)));
    await this.revise({ put: products.map((data) => successors.get(data.sku) ?? asBefore(data, known.get(data.sku))) });
  }

  remove(skus: readonly string[]): Promise<void> {
    return this.revise({ remove: skus });
  }

  async revise(change: CatalogRevision): Promise<void> {
    const { remove = [], put = [], isChecked } = change;
    if (remove.length + put.length === 0) return;
    if (!isChecked) put.forEach(checkShape);
    const [index, holders] = await this.#indexAfter(change);
    // A bundle that a merge has broken must not stand in the way of editing its other parts.
    const isWhole = (sku: string): boolean => !this.#meta.get('contradictedSkus').includes(sku);
    await this.#check(change, holders.filter(isWhole));
    await this.#write(change, index);
    await this.#noteContradicted([]);
  }

  /** Writes what a merge has decided, and refuses nothing. A product that cannot be built is noted as contradicted. */
  async takeMerged(remove: string[], products: StoredProduct[], removed: RemovedProduct[]): Promise<void> {
    if (remove.length + products.length + removed.length === 0) return;
    const places = new Map(products.map(({ data, position }) => [data.sku, position]));
    const change = { remove, put: products.map(({ data }) => data), places };
    const [index, holders] = await this.#indexAfter(change);
    await this.#write(change, index, removed);
    await this.#noteContradicted([...places.keys(), ...holders]);
  }

  clear(): Promise<void> {
    this.#loaded.forget();
    return this.#pages.clear(this.#newRevision());
  }

  /** Writes the products that were repriced after they were loaded. */
  async flush(): Promise<void> {
    const skus = this.#loaded.changedSkus;
    if (skus.length > 0) await this.put(this.#loaded.takeChanges(await this.dataOf(skus), this.#context));
  }

  /** The index of bundles as it will be, and the bundles that hold what changes. */
  async #indexAfter({ remove = [], put = [] }: CatalogRevision): Promise<[BundleIndex, string[]]> {
    const index = await this.#bundleIndex();
    index.note([...remove.map((sku) => ({ sku })), ...put]);
    return [index, index.holding([...remove, ...put.map(({ sku }) => sku)])];
  }

  async #write(change: CatalogRevision, index: BundleIndex, removed?: RemovedProduct[]): Promise<void> {
    const { remove = [], put = [] } = change;
    const revision = this.#newRevision();
    this.#loaded.forget();
    await this.edits.record(this.revision, revision, [...remove, ...put.map(({ sku }) => sku)]);
    await this.#cache.set('bundles', { revision, bundles: index.bundles } satisfies CachedBundles);
    await this.#pages.write(change, revision, removed);
  }

  /** Checks `skus` and the products in `contradictedSkus` again, and lists there those that cannot be built. */
  async #noteContradicted(skus: readonly string[]): Promise<void> {
    const noted = this.#meta.get('contradictedSkus');
    const suspects = [...new Set([...noted, ...skus])];
    if (suspects.length === 0) return;
    const stored = await this.stored(suspects);
    const build = this.#kinds.builder((sku) => stored.get(sku)?.data, { ...this.#context, wallClock: undefined });
    const broken = suspects.filter((sku) => stored.has(sku) && !new UnreadableRecords().attempt(sku, () => build(sku)));
    if (broken.join() !== noted.join()) this.#meta.set('contradictedSkus', broken);
  }

  /** Makes sure that products which reuse the SKUs of removed ones inherit no stock, cart line or till line. */
  async #takeOver(products: readonly ProductData[]): Promise<Map<string, ProductData>> {
    if (products.length === 0) return new Map();
    const skus = products.map(({ sku }) => sku);
    await takeOffTheTill(this.#books, skus);
    await takeOutOfCarts(this.#books, skus);
    return new Map((await asArrivals(this.#books, products)).map((data) => [data.sku, data]));
  }

  /** Builds the products that are about to be written, and the bundles that hold them, as they will then be. */
  async #check({ remove = [], put = [], isChecked }: CatalogRevision, holders: readonly string[]): Promise<void> {
    const skus = [...(isChecked ? [] : put.map(({ sku }) => sku)), ...holders];
    if (skus.length === 0) return;
    const before = await this.dataOf([...holders, ...put.flatMap(partsOf)]);
    const after = new Map(before);
    for (const sku of remove) after.delete(sku);
    for (const data of put) after.set(data.sku, data);
    checkStorable(skus, { before, after }, this.#kinds, this.#context);
  }

  async #bundleIndex(): Promise<BundleIndex> {
    const cached = await this.#cache.get<CachedBundles>('bundles');
    if (cached?.revision === this.revision) return new BundleIndex(cached.bundles);
    const index = new BundleIndex();
    index.note(await this.allData());
    return index;
  }
}

/** A script's data does not say which arrival of its SKU it describes, or where that one's stock is counted. */
function asBefore(data: ProductData, before?: ProductData): ProductData {
  if (!before?.arrival || data.arrival) return data;
  return { ...data, arrival: before.arrival, ...(before.stockKey && { stockKey: before.stockKey }) };
}

const partsOf = ({ bundleItems }: ProductData): string[] => bundleItems?.map(({ sku }) => sku) ?? [];
