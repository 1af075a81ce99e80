import type { ProductData, ProductStatus } from '../../../domain/catalog/product-data.ts';
import { kindHas } from '../../../domain/catalog/product-kind.ts';
import type { ProductKinds } from '../../../domain/catalog/product-kinds.ts';
import { nameKey } from '../../../domain/modifiers/modifier-set.ts';
import { oneOf } from '../../../domain/shared/checks.ts';
import { NotAllowed } from '../../../domain/shared/errors.ts';
import type { UndoableEdit } from '../../ports/product-repository.ts';
import type { Books, Store } from '../../ports/store.ts';
import { applyUndoableEdit, type CatalogEdit } from './catalog-edit.ts';
import {
  awaitsPrice,
  planPrices,
  previewOf,
  type PriceChange,
  type PricePlan,
  type PricePreview,
} from './price-change.ts';

/** The work of the bulk edits. Only plain data goes in and out, so that it can run in a worker. */
export class BulkJobs {
  readonly #store: Store;
  readonly #kinds: ProductKinds;

  constructor({ store, productKinds }: { store: Store; productKinds: ProductKinds }) {
    this.#store = store;
    this.#kinds = productKinds;
  }

  /** Does the job of that name. */
  run<Name extends BulkJobName>(name: Name, input: BulkInput<Name>): Promise<BulkResult<Name>> {
    return Reflect.apply(this[name], this, input);
  }

  previewPrices(skus: readonly string[], change: PriceChange): Promise<PricePreview> {
    return this.#store.read(async (books) => previewOf(await this.#pricePlan(books, skus, change)));
  }

  changePrices(skus: readonly string[], change: PriceChange): Promise<number> {
    return this.#store.change(async (books) => {
      const { changes } = await this.#pricePlan(books, skus, change);
      await apply(books, 'prices', { changed: changes });
      return changes.length;
    });
  }

  setStatus(skus: readonly string[], status: ProductStatus): Promise<void> {
    return this.#store.change(async (books) => {
      oneOf('status', status, ['active', 'draft', 'archived']);
      const products = await dataOf(books, skus);
      if (status === 'active') refuseUnpriced(products.filter((data) => awaitsPrice(data, this.#kinds)));
      const changed = products.map((before) => ({ before, data: { ...before, status } }));
      await apply(books, 'status', { changed });
    });
  }

  offerModifiers(skus: readonly string[], set: string, isOffered: boolean): Promise<void> {
    return this.#store.change(async (books) => {
      const isIt = (name: string): boolean => nameKey(name) === nameKey(set);
      const changed = (await dataOf(books, skus))
        .filter(({ type }) => kindHas(this.#kinds.describe(type), 'modifiers'))
        .filter(({ modifiers = [] }) => modifiers.some(isIt) !== isOffered)
        .map((before) => {
          const names = [...(before.modifiers ?? []).filter((name) => !isIt(name)), ...(isOffered ? [set] : [])];
          return { before, data: { ...before, modifiers: names.length > 0 ? names : undefined } };
        });
      if (changed.length === 0) throw new NotAllowed('That would change none of these products.');
      await apply(books, 'modifiers', { changed });
    });
  }

  remove(skus: readonly string[]): Promise<void> {
    return this.#store.change(async (books) => apply(books, 'removal', { removed: await dataOf(books, skus) }));
  }

  async #pricePlan(books: Books, skus: readonly string[], change: PriceChange): Promise<PricePlan> {
    return planPrices(await dataOf(books, skus), change, books.settings, books.now.wallClock, this.#kinds);
  }
}

export type BulkJobName = 'previewPrices' | 'changePrices' | 'setStatus' | 'offerModifiers' | 'remove';
export type BulkInput<Name extends BulkJobName> = Parameters<BulkJobs[Name]>;
export type BulkResult<Name extends BulkJobName> = Awaited<ReturnType<BulkJobs[Name]>>;

function apply(books: Books, kind: UndoableEdit['kind'], edit: CatalogEdit): Promise<void> {
  return applyUndoableEdit(books, edit, { id: books.now.newId(), kind });
}

function refuseUnpriced([first, ...others]: readonly ProductData[]): void {
  if (!first) return;
  const which = others.length > 0 ? `${first.name} and ${others.length.toLocaleString('en')} more` : first.name;
  throw new NotAllowed(
    `${which} would be free. Set a price first. To give a product away, activate it on its own page.`,
  );
}

async function dataOf(books: Books, skus: readonly string[]): Promise<ProductData[]> {
  const found = await books.products.dataOf(skus);
  return [...new Set(skus)].flatMap((sku) => found.get(sku) ?? []);
}
