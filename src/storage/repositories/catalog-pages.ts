import type { CatalogRevision, RemovedProduct } from '../../app/ports/product-repository.ts';
import type { ProductData } from '../../domain/catalog/product-data.ts';
import type { Meta } from '../meta.ts';
import { CATALOG_PAGING } from '../paging.ts';
import type { Row, Rows } from '../row-store.ts';

export interface StoredProduct {
  /** Its place in catalogue order, which is the order of first arrival. */
  readonly position: number;
  readonly data: ProductData;
}

export interface CatalogPage extends Row {
  /** The catalogue's revision when this page was last written. */
  readonly revision: string;
  readonly products: readonly StoredProduct[];
  readonly removed?: readonly RemovedProduct[];
}

type PageContents = Pick<CatalogPage, 'products' | 'removed'>;

const EMPTY: PageContents = { products: [] };

/** The catalogue's rows, in one transaction. Only the pages that hold a wanted SKU are read, and each only once. */
export class CatalogPages {
  readonly #rows: Rows;
  readonly #meta: Meta;
  readonly #pages = new Map<string, PageContents>();
  #hasEveryPage: boolean;

  constructor(rows: Rows, meta: Meta) {
    this.#rows = rows;
    this.#meta = meta;
    // A catalogue that has never been written has no pages to read.
    this.#hasEveryPage = meta.get('catalog').revision === '';
  }

  holding(skus: readonly string[]): Promise<PageContents[]> {
    return this.#read(CATALOG_PAGING.pagesOf(skus));
  }

  async all(): Promise<PageContents[]> {
    const pages = this.#hasEveryPage ? [] : await this.#rows.all<CatalogPage>('catalogPages');
    for (const page of pages) this.#pages.set(page.id, page);
    this.#hasEveryPage = true;
    return [...this.#pages.values()];
  }

  /**
   * Writes the pages at once and not at the end of the transaction, so that the browser stores an import's products
   * while its stock is counted.
   */
  async write(
    { remove = [], put = [], places }: CatalogRevision,
    revision: string,
    removed: readonly RemovedProduct[] = [],
  ): Promise<void> {
    let { count, nextPosition } = this.#meta.get('catalog');
    const arrivals = put.map((data) => ({ position: nextPosition++, data }));
    const leaving = CATALOG_PAGING.group(remove, (sku) => sku);
    const arriving = CATALOG_PAGING.group(arrivals, ({ data }) => data.sku);
    const remembered = CATALOG_PAGING.group(removed, ({ sku }) => sku);
    const ids = [...new Set([...leaving.keys(), ...arriving.keys(), ...remembered.keys()])];
    for (const position of places?.values() ?? []) nextPosition = Math.max(nextPosition, position + 1);

    const pages = (await this.#read(ids)).map((before, at): CatalogPage => {
      const id = ids[at]!;
      const left = remembering(without(before, leaving.get(id) ?? []), remembered.get(id) ?? []);
      const after = withProducts(left, arriving.get(id) ?? [], places);
      count += after.products.length - before.products.length;
      this.#pages.set(id, after);
      return { id, revision, ...after };
    });
    this.#meta.set('catalog', { revision, count, nextPosition });
    await this.#rows.put('catalogPages', pages);
  }

  async clear(revision: string): Promise<void> {
    this.#pages.clear();
    this.#hasEveryPage = true;
    this.#meta.set('catalog', { revision, count: 0, nextPosition: 0 });
    await Promise.all([this.#rows.clear('catalogPages'), this.#rows.clear('cache')]);
  }

  async #read(ids: readonly string[]): Promise<PageContents[]> {
    const missing = this.#hasEveryPage ? [] : ids.filter((id) => !this.#pages.has(id));
    const found = missing.length > 0 ? await this.#rows.get<CatalogPage>('catalogPages', missing) : [];
    missing.forEach((id, at) => this.#pages.set(id, found[at] ?? EMPTY));
    return ids.map((id) => this.#pages.get(id) ?? EMPTY);
  }
}

/** A SKU is remembered once, and again for each product that had a file under it. */
function without(page: PageContents, skus: readonly string[]): PageContents {
  if (skus.length === 0) return page;
  const gone = page.products.filter(({ data }) => skus.includes(data.sku));
  const earlier = page.removed?.filter(({ sku, file }) => file || !skus.includes(sku)) ?? [];
  const latest = gone.map(({ data: { sku, arrival, file, fileName } }) =>
    file ? { sku, arrival, file, fileName } : { sku },
  );
  return { products: page.products.filter((one) => !gone.includes(one)), removed: [...earlier, ...latest] };
}

/** The page, with the removed products that other devices know of added to its own list. */
function remembering(page: PageContents, theirs: readonly RemovedProduct[]): PageContents {
  if (theirs.length === 0) return page;
  const all = [...(page.removed ?? []), ...theirs];
  return { ...page, removed: [...new Map(all.map((one) => [`${one.sku} ${one.arrival} ${one.file}`, one])).values()] };
}

function withProducts(
  { products, removed }: PageContents,
  incoming: readonly StoredProduct[],
  places: CatalogRevision['places'],
): PageContents {
  const bySku = new Map(products.map((stored) => [stored.data.sku, stored]));
  for (const stored of incoming) {
    const { data } = stored;
    const position = places?.get(data.sku) ?? bySku.get(data.sku)?.position;
    bySku.set(data.sku, position === undefined ? stored : { position, data });
  }
  return { products: [...bySku.values()], ...(removed && { removed }) };
}
