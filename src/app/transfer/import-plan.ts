import type { ProductContext } from '../../domain/catalog/product-context.ts';
import type { ProductData } from '../../domain/catalog/product-data.ts';
import { kindHas } from '../../domain/catalog/product-kind.ts';
import type { ProductKinds } from '../../domain/catalog/product-kinds.ts';
import type { Product } from '../../domain/catalog/product.ts';
import type { ModifierSetData } from '../../domain/modifiers/modifier-set.ts';
import { wholeNumber } from '../../domain/shared/checks.ts';
import { InvalidValue, ShopError } from '../../domain/shared/errors.ts';
import { checkedQuantity } from '../../domain/stock/quantity.ts';
import { markArrival, stockKeyOf } from '../../domain/stock/stock-key.ts';
import { changedFields } from '../office/products/changed-fields.ts';
import { UnreadableFile, type CatalogReading, type FileItem, type Question, type RowNote } from './catalog-files.ts';
import { ChoiceSets } from './choice-sets.ts';
import { holdBack, withOpenPrice } from './held-back.ts';
import {
  currencyWarnings,
  goesOffSale,
  missingSetWarnings,
  warnAboutItem,
  warnOfLowPrice,
  warnOfSharedBarcodes,
  warnOfStoppedBundles,
  type Outcome,
} from './import-warnings.ts';
import { isAnotherProduct, mergeItem, replaceItem } from './merge-item.ts';
import { withOneOffs } from './one-offs.ts';
import { RowWarnings } from './row-warnings.ts';
import { SameNames } from './same-names.ts';
import { StockFigures, type StockChoice } from './stock-choice.ts';
import { withoutUntouched } from './untouched-cells.ts';

/** The shop, as far as an import needs to know it, and what the seller has chosen. */
export interface ImportTarget {
  readonly kinds: ProductKinds;
  readonly context: ProductContext;
  readonly products: ReadonlyMap<string, ProductData>;
  readonly modifierSets?: readonly ModifierSetData[];
  /** The units on hand under a stock key, or `undefined` when the ledger has no such key. */
  onHand(key: string): number | undefined;
  /** The id that the products added are marked with. A dry run has none. */
  readonly arrival?: string;
  /** Whether the products that are not in the file are removed. */
  readonly replace?: boolean;
  /** The answer to `ImportPlan.question`. */
  readonly sameNames?: string;
  readonly stock?: StockChoice;
  /** How the shop's products would read if they were exported in the file's format. */
  readonly exported?: readonly FileItem[];
}

export interface PlannedItem {
  readonly row: number;
  readonly data: ProductData;
  /** Absent for a new product. */
  readonly before?: ProductData;
  readonly changes: readonly (keyof ProductData)[];
  /** Present when the file's figure differs from the shop's. */
  readonly count?: { readonly from: number; readonly to: number };
}

export interface ImportResult {
  readonly added: number;
  readonly updated: number;
  readonly skipped: number;
  readonly warnings: readonly string[];
}

const MOST_UNITS = 1_000_000_000;
const MOST_ROWS_NAMED = 20;
const ROWS_PER_REPORT = 5000;

/** What importing a file would do. Every product in it has been built once, so the domain has accepted it. */
export class ImportPlan {
  /** When the file replaces the catalogue, these are all of its items, known to the shop or not. */
  readonly added: PlannedItem[] = [];
  readonly changed: PlannedItem[] = [];
  readonly unchanged: PlannedItem[] = [];
  readonly skipped: RowNote[];
  readonly faults: RowNote[];
  readonly reading: CatalogReading;
  /** A question that only the seller can answer. Without an answer the plan makes the safer guess, and says so. */
  readonly question: Question | undefined;
  readonly stock: StockFigures;
  readonly sets: ChoiceSets;
  readonly #target: ImportTarget;
  readonly #merged = new Map<string, ProductData>();
  readonly #outcome: Outcome;
  readonly #warnings = new RowWarnings();
  readonly #stopped = new Map<string, number>();
  readonly #withNewModifiers: ProductData[] = [];
  readonly #find: (sku: string) => Product | undefined;

  constructor(reading: CatalogReading, target: ImportTarget, onChecked: (share: number) => void = () => {}) {
    this.reading = reading;
    this.#target = target;
    this.stock = new StockFigures(target.stock);
    this.sets = new ChoiceSets(target.modifierSets ?? []);
    this.skipped = [...reading.skipped];
    this.faults = [...reading.faults];
    const staying = target.replace ? new Map<string, ProductData>() : target.products;
    this.#outcome = {
      get: (sku) => this.#merged.get(sku) ?? staying.get(sku),
      values: () => [...this.#merged.values(), ...[...staying.values()].filter(({ sku }) => !this.#merged.has(sku))],
    };
    this.#find = target.kinds.builder(this.#outcome.get, target.context);

    const sameNames = new SameNames(
      reading.items.map((item) => this.#heldBack(item, staying)),
      staying,
      (data) => this.#onHand(data),
    );
    this.question = target.sameNames ? undefined : sameNames.question(target.context.currency);
    const exported = new Map(target.exported?.map((item) => [item.sku, item]));
    const warn: RowWarnings['add'] = (...warning) => this.#warnings.add(...warning);
    const items = withOneOffs(sameNames.resolve(target.sameNames, warn), staying, warn)
      .map((item) => this.sets.offeredBy(withOpenPrice(item, staying.get(item.sku)), this.#existing(item)))
      .map((item) => this.#whatIsNew(item, exported.get(item.sku)));

    // A bundle may come before its parts, so all are merged before any is built.
    for (const item of items) this.#attempt(item, () => this.#merge(item));
    items.forEach((item, at) => {
      if (this.#merged.has(item.sku)) this.#attempt(item, () => this.#place(item));
      if (at % ROWS_PER_REPORT === 0) onChecked(at / items.length);
    });
    warnOfSharedBarcodes(this.#warnings, items, this.#outcome);
    warnOfStoppedBundles(this.#warnings, this.#stopped, this.#outcome);

    // A bundle's fault often follows from a part's, so the likelier cause is named first.
    const bundleRows = new Set(reading.items.filter(({ fields }) => fields.bundleItems).map(({ row }) => row));
    this.faults.sort((a, b) => Number(bundleRows.has(a.row)) - Number(bundleRows.has(b.row)) || a.row - b.row);
  }

  get warnings(): string[] {
    const { warnings, currencySigns } = this.reading;
    const currency = currencyWarnings(currencySigns, this.#target.context.currency);
    const missingSets = missingSetWarnings(this.#withNewModifiers, this.sets);
    return [...warnings, ...currency, ...this.#warnings.sentences(), ...missingSets];
  }

  /** The products that go because the file replaces the catalogue. One that a faulty row may be about stays as it is. */
  get removed(): ProductData[] {
    const { replace, products } = this.#target;
    if (!replace) return [];
    const leftOut = this.faults.length > 0 ? [...this.faults, ...this.skipped] : [];
    const texts = this.reading.textsIn(new Set(leftOut.map(({ row }) => row)));
    const mentioned = new Set(texts.map((text) => text.replace(/^'/, '').toUpperCase()));
    const isMentioned = ({ sku, name, groupName }: ProductData): boolean =>
      [sku, name, groupName].some((text) => text && mentioned.has(text.toUpperCase()));
    const spared = new Set(mentioned.size > 0 ? [...products.values()].filter(isMentioned) : []);
    // A set's loop also visits what is added during it, so this reaches parts of parts.
    for (const { bundleItems = [] } of spared) {
      for (const part of bundleItems.flatMap(({ sku }) => products.get(sku) ?? [])) spared.add(part);
    }
    const replaced = new Set(this.added.map(({ before }) => before));
    const arriving = new Set(this.added.filter(({ before }) => !before).map(({ data }) => data.sku));
    return [...products.values()].filter(
      (data) => !replaced.has(data) && (!spared.has(data) || arriving.has(data.sku)),
    );
  }

  get result(): ImportResult {
    const leftOut = [...this.skipped, ...this.faults];
    const named = leftOut
      .slice(0, MOST_ROWS_NAMED)
      .map(({ row, label, reason }) => `Row ${row} (${label}) was skipped. ${reason}`);
    const more = leftOut.length > named.length ? [`${leftOut.length - named.length} more rows were skipped.`] : [];
    return {
      added: this.added.length,
      updated: this.changed.length,
      skipped: this.unchanged.length + leftOut.length,
      warnings: [...this.warnings, ...named, ...more],
    };
  }

  productFor({ data }: PlannedItem): Product {
    return this.#build(data);
  }

  /** Refuses a file that has a faulty row, or nothing in it to import. */
  requireSound({ skipFaults = false } = {}): void {
    const [first, ...others] = this.faults;
    const hasItems = this.added.length + this.changed.length + this.unchanged.length > 0;
    if (first && !(skipFaults && hasItems)) {
      const more = others.length > 0 ? ` Rows with faults: ${this.faults.length}.` : '';
      throw new UnreadableFile(`Row ${first.row}: ${first.reason}${more} Nothing was imported.`);
    }
    const [skipped] = this.skipped;
    const cause = skipped ? ` Row ${skipped.row}: ${skipped.reason}` : '';
    if (!hasItems) throw new UnreadableFile(`The file has no products to import.${cause}`);
  }

  #attempt(item: FileItem, step: () => void): void {
    try {
      step();
    } catch (problem) {
      if (!(problem instanceof ShopError)) throw problem;
      this.faults.push(noteOn(item, problem.message));
    }
  }

  #heldBack(given: FileItem, products: ReadonlyMap<string, ProductData>): FileItem {
    if (!given.soldAs) return given;
    const { item, warning } = holdBack(given, products.get(given.sku));
    if (warning) this.#warnings.add(item.row, warning);
    return item;
  }

  /** Leaves out what a row only repeats from the shop's own export, and a count that the seller does not want. */
  #whatIsNew(item: FileItem, exported: FileItem | undefined): FileItem {
    const existing = this.#existing(item);
    if (!existing) return item;
    const edited = exported ? withoutUntouched(item, exported, existing) : item;
    return this.stock.chosenFor(edited, this.#onHand(existing), (message) => this.#warnings.add(item.row, message));
  }

  /** The product that a row is about, when the shop has it. */
  #existing(item: FileItem): ProductData | undefined {
    const existing = this.#target.products.get(item.sku);
    return existing && this.#target.replace && isAnotherProduct(item, existing) ? undefined : existing;
  }

  #merge(item: FileItem): void {
    const { replace, arrival, onHand } = this.#target;
    const existing = this.#existing(item);
    const { kinds, format } = this.reading;
    if (existing && !replace && kinds && !kinds.includes(existing.type)) {
      const { label } = this.#target.kinds.describe(existing.type);
      this.skipped.push(noteOn(item, `Its kind here is “${label}”, which a ${format} file cannot describe.`));
      return;
    }
    const data = existing && replace ? replaceItem(item, existing) : mergeItem(item, existing);
    if (!existing && arrival) markArrival(data, arrival, onHand(data.sku) !== undefined);
    if (!data.name) throw new InvalidValue('name', `The shop has no ${item.sku} yet, so the row needs a name.`);
    if (data.price === undefined && !data.openPrice && kindHas(this.#target.kinds.describe(data.type), 'price')) {
      throw new InvalidValue('price', `The shop has no price for ${item.sku} yet, so the row needs one.`);
    }
    if (item.stock !== undefined && data.soldBy) checkedQuantity(item.stock, -MOST_UNITS, MOST_UNITS);
    else if (item.stock !== undefined) wholeNumber('stock', item.stock, -MOST_UNITS, MOST_UNITS);
    if (data.rating !== undefined) wholeNumber('rating', data.rating, 1, 5);
    this.#merged.set(item.sku, data);
  }

  #place(item: FileItem): void {
    const data = this.#merged.get(item.sku)!;
    const before = this.#existing(item);
    if (item.fields.stockSku) this.#shareCount(data, item.fields.stockSku);
    const changes = before ? changedFields(before, data) : [];
    const isAdded = !before || this.#target.replace;
    if (isAdded || changes.length > 0) this.#build(data);

    const [onHand, kind] = [this.#onHand(data), this.#target.kinds.describe(data.type)];
    warnAboutItem(this.#warnings, item, { data, before, onHand, kind }, this.#outcome, this.#target.context.currency);
    if (isAdded || changes.length > 0) warnOfLowPrice(this.#warnings, item.row, data, before);
    if (data.modifiers && (isAdded || changes.includes('modifiers'))) this.#withNewModifiers.push(data);
    if (goesOffSale(before, data)) this.#stopped.set(data.sku, item.row);

    const hasOwnCount =
      data.stockPolicy !== 'untracked' && (data.stockSku ?? data.sku) === data.sku && !data.bundleItems;
    const count =
      item.stock !== undefined && hasOwnCount && item.stock !== onHand ? { from: onHand, to: item.stock } : undefined;
    const list = isAdded ? this.added : changes.length > 0 || count ? this.changed : this.unchanged;
    list.push({ row: item.row, data, before, changes, count });
  }

  /** Points `data` at the stock count of the product that has `holderSku` now, and not that of a removed one. */
  #shareCount(data: ProductData, holderSku: string): void {
    const holder = this.#outcome.get(holderSku);
    if (holder?.stockKey) data.sharedStockKey = holder.stockKey;
    else if (holder || holderSku !== this.#target.products.get(data.sku)?.stockSku) delete data.sharedStockKey;
  }

  #onHand(data: ProductData): number {
    return this.#target.onHand(stockKeyOf(data)) ?? 0;
  }

  /** Only a bundle goes through the builder, which remembers all that it builds. */
  #build(data: ProductData): Product {
    return data.bundleItems ? this.#find(data.sku)! : this.#target.kinds.buildChecked(data, this.#target.context);
  }
}

function noteOn({ row, sku, fields }: FileItem, reason: string): RowNote {
  return { row, label: (fields.name ?? sku).slice(0, 80), reason };
}
