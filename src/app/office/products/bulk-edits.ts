import type { ProductStatus } from '../../../domain/catalog/product-data.ts';
import { entriesInPieces, type WholeQuery } from '../../ports/product-finder.ts';
import type { UndoableEdit } from '../../ports/product-repository.ts';
import type { ShopContext } from '../../shop-context.ts';
import { BulkJobs, type BulkInput, type BulkJobName, type BulkResult } from './bulk-jobs.ts';
import { stoppedBundles } from './catalog-edit.ts';
import type { PriceChange, PricePreview } from './price-change.ts';

/** Up to this many products, editing all of them takes less time than starting a worker. */
const MOST_EDITED_ON_THE_PAGE = 500;

/** What is done to many products at once. Each edit reaches all of them or none, and can be undone. */
export class BulkEdits {
  readonly #context: ShopContext;

  constructor(context: ShopContext) {
    this.#context = context;
  }

  /** The SKUs on every page of a search. */
  async matching(query: WholeQuery): Promise<string[]> {
    const skus: string[] = [];
    for await (const piece of entriesInPieces(this.#context.finder, query)) skus.push(...piece.map(({ sku }) => sku));
    return skus;
  }

  /** The import or bulk edit that an undo would take back. */
  latest(): Promise<UndoableEdit | undefined> {
    return this.#context.store.read(async ({ products }) => (await products.undoList.edits())[0]);
  }

  previewPrices(skus: readonly string[], change: PriceChange): Promise<PricePreview> {
    return this.#run('previewPrices', [skus, change]);
  }

  /** Gives how many prices were changed. */
  changePrices(skus: readonly string[], change: PriceChange): Promise<number> {
    return this.#run('changePrices', [skus, change]);
  }

  /** What the seller should know before taking these off sale, if anything. */
  stoppedBundles(skus: readonly string[]): Promise<string | undefined> {
    return this.#context.store.read((books) => stoppedBundles(books, skus));
  }

  setStatus(skus: readonly string[], status: ProductStatus): Promise<void> {
    return this.#run('setStatus', [skus, status]);
  }

  /** Adds a modifier set to those that the products offer, or takes it out. */
  offerModifiers(skus: readonly string[], set: string, isOffered: boolean): Promise<void> {
    return this.#run('offerModifiers', [skus, set, isOffered]);
  }

  /** Past orders, the stock ledger and a file that was sold stay, because buyers and accounts still need them. */
  remove(skus: readonly string[]): Promise<void> {
    return this.#run('remove', [skus]);
  }

  /**
   * The size of the catalogue decides where a job runs, and not the number of SKUs: removing one product reads all the
   * others, to see whether they share its photos. A practice shop is in memory, where no worker can reach it.
   */
  async #run<Name extends BulkJobName>(name: Name, input: BulkInput<Name>): Promise<BulkResult<Name>> {
    const { kind, store, transfer } = this.#context;
    const isLarge =
      kind !== 'practice' && (await store.read(({ products }) => products.count())) > MOST_EDITED_ON_THE_PAGE;
    return isLarge ? (await transfer()).bulkEdit(name, input) : new BulkJobs(this.#context).run(name, input);
  }
}
