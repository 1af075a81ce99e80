import type { ProductData, ProductStatus } from '../../../domain/catalog/product-data.ts';
import { kindHas } from '../../../domain/catalog/product-kind.ts';
import { nameKey } from '../../../domain/modifiers/modifier-set.ts';
import { oneOf } from '../../../domain/shared/checks.ts';
import { NotAllowed } from '../../../domain/shared/errors.ts';
import type { ProductQuery } from '../../ports/product-finder.ts';
import type { UndoableEdit } from '../../ports/product-repository.ts';
import type { Books } from '../../ports/store.ts';
import type { ShopContext } from '../../shop-context.ts';
import { applyUndoableEdit, type CatalogEdit } from './catalog-edit.ts';
import { planPrices, type PriceChange, type PricePlan } from './price-change.ts';
import { stoppedBundles } from './stopped-bundles.ts';

/** What is done to many products at once. Each edit reaches all of them or none, and can be undone. */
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

  /** The import or bulk edit that an undo would take back. */
  latest(): Promise<UndoableEdit | undefined> {
    return this.#context.store.read(async ({ products }) => (await products.undoList.edits())[0]);
  }

  previewPrices(skus: readonly string[], change: PriceChange): Promise<PricePlan> {
    return this.#context.store.read((books) => this.#pricePlan(books, skus, change));
  }

  changePrices(skus: readonly string[], change: PriceChange): Promise<PricePlan> {
    return this.#context.store.change(async (books) => {
      const plan = await this.#pricePlan(books, skus, change);
      await apply(books, 'prices', { changed: plan.changes });
      return plan;
    });
  }

  /** What the seller should know before taking these off sale, if anything. */
  stoppedBundles(skus: readonly string[]): Promise<string | undefined> {
    return this.#context.store.read((books) => stoppedBundles(books, skus));
  }

  setStatus(skus: readonly string[], status: ProductStatus): Promise<void> {
    return this.#context.store.change(async (books) => {
      oneOf('status', status, ['active', 'draft', 'archived']);
      const changed = (await dataOf(books, skus)).map((before) => ({ before, data: { ...before, status } }));
      await apply(books, 'status', { changed });
    });
  }

  /** Adds a modifier set to those that the products offer, or takes it out. */
  offerModifiers(skus: readonly string[], set: string, isOffered: boolean): Promise<void> {
    return this.#context.store.change(async (books) => {
      const isIt = (name: string): boolean => nameKey(name) === nameKey(set);
      const changed = (await dataOf(books, skus))
        .filter(({ type }) => kindHas(this.#context.productKinds.describe(type), 'modifiers'))
        .filter(({ modifiers = [] }) => modifiers.some(isIt) !== isOffered)
        .map((before) => {
          const names = [...(before.modifiers ?? []).filter((name) => !isIt(name)), ...(isOffered ? [set] : [])];
          return { before, data: { ...before, modifiers: names.length > 0 ? names : undefined } };
        });
      if (changed.length === 0) throw new NotAllowed(`That would change none of these products.`);
      await apply(books, 'modifiers', { changed });
    });
  }

  /** Past orders, the stock ledger and a file that was sold stay, because buyers and accounts still need them. */
  remove(skus: readonly string[]): Promise<void> {
    return this.#context.store.change(async (books) => apply(books, 'removal', { removed: await dataOf(books, skus) }));
  }

  async #pricePlan(books: Books, skus: readonly string[], change: PriceChange): Promise<PricePlan> {
    const products = await dataOf(books, skus);
    return planPrices(products, change, books.settings, books.now.wallClock, this.#context.productKinds);
  }
}

function apply(books: Books, kind: UndoableEdit['kind'], edit: CatalogEdit): Promise<void> {
  return applyUndoableEdit(books, edit, { id: books.now.newId(), kind });
}

async function dataOf(books: Books, skus: readonly string[]): Promise<ProductData[]> {
  const found = await books.products.dataOf(skus);
  return [...new Set(skus)].flatMap((sku) => found.get(sku) ?? []);
}
