import type { ProductKinds } from '../../domain/catalog/product-kinds.ts';
import type { Books, Store } from '../ports/store.ts';
import { AmbiguousCell, type CatalogFile, type CatalogReading, type ReadingChoices } from './catalog-files.ts';
import { ImportPlan, type ImportResult } from './import-plan.ts';
import { previewLists, type ImportPreview } from './import-preview.ts';
import { LAST_IMPORT } from './last-import.ts';

export interface ImportOptions extends ReadingChoices {
  /** First remove the products that there are. */
  readonly replace?: boolean;
  /** Import the sound rows of a file that has faulty ones. */
  readonly skipFaults?: boolean;
}

export interface Progress {
  readonly stage: 'reading' | 'checking' | 'saving' | 'fetching';
  /** From 0 to 1, where the stage can tell. */
  readonly share?: number;
}

/** Brings one file into the shop: completely, or not at all. */
export class CatalogImport {
  readonly #file: CatalogFile;
  readonly #store: Store;
  readonly #kinds: ProductKinds;
  readonly #report: (progress: Progress) => void;
  #last?: { choices: string; reading: CatalogReading };

  constructor(file: CatalogFile, store: Store, kinds: ProductKinds, report: (progress: Progress) => void) {
    this.#file = file;
    this.#store = store;
    this.#kinds = kinds;
    this.#report = report;
  }

  async preview(options: ImportOptions): Promise<ImportPreview> {
    const { columns, isGuessed } = this.#file;
    if (columns && isGuessed && !options.matching) return { step: 'columns', columns };
    try {
      return await this.#describe(this.#read(options), options);
    } catch (problem) {
      if (problem instanceof AmbiguousCell) return { step: 'question', question: problem.question };
      throw problem;
    }
  }

  /** Plans again inside the transaction, because the shop may have changed since the preview. */
  async commit(options: ImportOptions, ticket: string): Promise<ImportResult> {
    const reading = this.#read(options);
    return this.#store.change(async (books) => {
      const plan = (await this.#planner(books, options))(reading);
      plan.requireSound(options);
      const items = [...plan.added, ...plan.changed];
      if (items.length === 0) return plan.result;

      this.#report({ stage: 'saving' });
      if (options.replace) await books.products.clear();
      await books.products.put(
        items.filter(({ before, changes }) => !before || changes.length > 0).map(({ data }) => data),
      );
      const counted = items.filter(({ count }) => count);
      const inventory = await books.stock.load(counted.map(({ data }) => data.sku));
      for (const { data, count } of counted) inventory.count(data.sku, count!.to, 'Import', books.now);
      books.documents.set(LAST_IMPORT, { ticket, result: plan.result });
      return plan.result;
    });
  }

  async #describe(reading: CatalogReading, options: ImportOptions): Promise<ImportPreview> {
    const [planFor, productCount, { currency, pricesIncludeTax }] = await this.#store.read(
      async (books) => [await this.#planner(books, options), await books.products.count(), books.settings] as const,
    );
    const plan = planFor(reading);
    const facts = { format: reading.format, columns: this.#file.columns, productCount, currency, pricesIncludeTax };
    return { step: 'ready', ...facts, ...previewLists(plan), warnings: plan.warnings };
  }

  /** Loads what planning needs. The planning itself is slow, so a preview does it after its transaction has ended. */
  async #planner(books: Books, { replace }: ImportOptions): Promise<(reading: CatalogReading) => ImportPlan> {
    const existing = replace ? [] : await books.products.allData();
    const balances = await books.stock.balances();
    const target = {
      kinds: this.#kinds,
      context: books.productContext,
      products: new Map(existing.map((data) => [data.sku, data])),
      onHand: (sku: string) => balances.get(sku)?.onHand ?? 0,
    };
    return (reading) => new ImportPlan(reading, target, (share) => this.#report({ stage: 'checking', share }));
  }

  #read({ matching, answers }: ReadingChoices): CatalogReading {
    const choices = JSON.stringify([matching, answers]);
    if (this.#last?.choices !== choices) this.#last = { choices, reading: this.#file.read({ matching, answers }) };
    return this.#last.reading;
  }
}
