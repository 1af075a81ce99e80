import type { ProductData } from '../../domain/catalog/product-data.ts';
import type { ProductKinds } from '../../domain/catalog/product-kinds.ts';
import { ModifierSet } from '../../domain/modifiers/modifier-set.ts';
import { oneOf } from '../../domain/shared/checks.ts';
import { exactQuantity } from '../../domain/stock/quantity.ts';
import { stockKeyOf } from '../../domain/stock/stock-key.ts';
import { setKey } from '../checkout/line-rules.ts';
import { allModifierSets } from '../checkout/modifier-desk.ts';
import { applyUndoableEdit } from '../office/products/catalog-edit.ts';
import { changedFields } from '../office/products/changed-fields.ts';
import { adoptFeatures, neededFeatures } from '../office/products/needed-features.ts';
import type { Books, Store } from '../ports/store.ts';
import { catalogItems } from './catalog-export.ts';
import { AmbiguousCell, type CatalogFile, type CatalogReading, type ReadingChoices } from './catalog-files.ts';
import { ImportPlan, type ImportResult, type PlannedItem } from './import-plan.ts';
import { previewLists, type ImportPreview, type PlanStep, type QuestionStep } from './import-preview.ts';
import { mergeItem } from './merge-item.ts';
import { SAME_NAMES } from './same-names.ts';
import { STOCK_CHOICES, type StockChoice } from './stock-choice.ts';

export interface ImportOptions extends ReadingChoices {
  /** The file becomes the whole catalogue: products that are not in it go. */
  readonly replace?: boolean;
  /** Import the sound rows of a file that has faulty ones. */
  readonly skipFaults?: boolean;
  /** Whether a row with no SKU updates the product that has its name, or is added beside it. */
  readonly sameNames?: 'update' | 'add';
  readonly stock?: StockChoice;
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
    const { format, formats, columns, isGuessed } = this.#file.layout(options.format);
    if (columns && isGuessed && !options.matching) return { step: 'columns', format, formats, columns };
    try {
      return { format, formats, columns, ...(await this.#describe(this.#read(options), options)) };
    } catch (problem) {
      if (problem instanceof AmbiguousCell) return { step: 'question', format, formats, question: problem.question };
      throw problem;
    }
  }

  /** Plans again inside the transaction, because the shop may have changed since the preview. */
  async commit(options: ImportOptions): Promise<ImportResult> {
    const reading = this.#read(options);
    return this.#store.change(async (books) => {
      const id = books.now.newId();
      const plan = (await this.#planner(books, reading, options, id))();
      plan.requireSound(options);
      if (plan.added.length + plan.changed.length === 0) return plan.result;
      this.#report({ stage: 'saving' });
      await save(books, plan, id, options);
      // Reporting throws once the import has been stopped, so this is the last point at which it can be rolled back.
      this.#report({ stage: 'saving' });
      return plan.result;
    });
  }

  async #describe(reading: CatalogReading, options: ImportOptions): Promise<QuestionStep | PlanStep> {
    if (reading.question) return { step: 'question', question: reading.question };
    const [planFor, productCount, settings] = await this.#store.read(
      async (books) =>
        [
          await this.#planner(books, reading, options, books.now.newId()),
          await books.products.count(),
          books.settings,
        ] as const,
    );
    const plan = planFor();
    if (plan.question) return { step: 'question', question: plan.question };
    const { currency, pricesIncludeTax } = settings;
    const facts = { productCount, currency, pricesIncludeTax };
    return {
      step: 'ready',
      ...facts,
      ...previewLists(plan),
      removedCount: plan.removed.length,
      stock: { differing: plan.stock.differing, outdated: plan.stock.outdated },
      warnings: plan.warnings,
      needs: neededFeatures(arriving(plan), settings),
    };
  }

  /** Loads what planning needs. The planning itself is slow, so a preview does it after its transaction has ended. */
  async #planner(
    books: Books,
    reading: CatalogReading,
    options: ImportOptions,
    arrival: string,
  ): Promise<() => ImportPlan> {
    const balances = await books.stock.balances();
    const sameNames = options.sameNames ?? options.answers?.[SAME_NAMES];
    const target = {
      kinds: this.#kinds,
      context: books.productContext,
      products: new Map((await books.products.allData()).map((data) => [data.sku, data])),
      modifierSets: (await allModifierSets(books)).map((set) => set.toJSON()),
      onHand: (key: string) => balances.get(key)?.onHand,
      arrival,
      replace: options.replace,
      sameNames: sameNames && oneOf('sameNames', sameNames, ['update', 'add']),
      stock: options.stock && oneOf('stock', options.stock, STOCK_CHOICES),
    };
    const changing =
      reading.asExported && !options.replace ? changingSkus(reading, target.products) : new Set<string>();
    const catalogue = changing.size > 0 ? await catalogItems(books) : undefined;
    return () => {
      const exported = catalogue && reading.asExported?.(catalogue, changing);
      return new ImportPlan(reading, { ...target, exported }, (share) => this.#report({ stage: 'checking', share }));
    };
  }

  #read({ format, matching, answers }: ReadingChoices): CatalogReading {
    const choices = JSON.stringify([format, matching, answers]);
    if (this.#last?.choices !== choices)
      this.#last = { choices, reading: this.#file.read({ format, matching, answers }) };
    return this.#last.reading;
  }
}

/** The known products that their rows would change, if every cell were taken at its word. */
function changingSkus({ items }: CatalogReading, products: ReadonlyMap<string, ProductData>): Set<string> {
  const changing = items.filter((item) => {
    const existing = products.get(item.sku);
    return existing && changedFields(existing, mergeItem(item, existing)).length > 0;
  });
  return new Set(changing.map(({ sku }) => sku));
}

/** What the file brings. A feature that the seller has turned off stays off when only a price or a count changes. */
function arriving({ added, changed }: ImportPlan): Partial<ProductData>[] {
  const edits = changed.map(({ data, changes }) => Object.fromEntries(changes.map((field) => [field, data[field]])));
  return [...added.map(({ data }) => data), ...edits];
}

async function save(books: Books, plan: ImportPlan, id: string, { replace }: ImportOptions): Promise<void> {
  const items = [...plan.added, ...plan.changed];
  const changed = items.filter((item): item is PlannedItem & { before: ProductData } => item.before !== undefined);
  const edit = {
    added: items.filter(({ before }) => !before).map(({ data }) => data),
    changed,
    removed: plan.removed,
    // Products that stay would otherwise keep their old places, and the catalogue would not be in the file's order.
    places: replace && changed.length > 0 ? new Map(items.map(({ data }, at) => [data.sku, at])) : undefined,
    isChecked: true,
  };
  const recounts = changed.flatMap(({ data, count }) =>
    count ? [{ data, correction: exactQuantity(count.to - count.from) }] : [],
  );
  await applyUndoableEdit(books, edit, { id, kind: 'import', recounts });
  for (const set of plan.sets.added)
    books.documents.set(setKey(set.name), new ModifierSet(set, books.settings.currency).toJSON());
  adoptFeatures(books, arriving(plan));

  const counted = items.filter(({ count }) => count);
  const inventory = await books.stock.load(counted.map(({ data }) => stockKeyOf(data)));
  for (const { data, count } of counted) inventory.count(stockKeyOf(data), count!.to, { code: 'import' }, books.now);
}
