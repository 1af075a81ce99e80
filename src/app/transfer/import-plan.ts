import type { ProductContext } from '../../domain/catalog/product-context.ts';
import type { ProductData } from '../../domain/catalog/product-data.ts';
import type { ProductKinds } from '../../domain/catalog/product-kinds.ts';
import type { Product } from '../../domain/catalog/product.ts';
import { Currency } from '../../domain/money/currency.ts';
import { wholeNumber } from '../../domain/shared/checks.ts';
import { InvalidValue, ShopError } from '../../domain/shared/errors.ts';
import { UnreadableFile, type CatalogReading, type FileItem, type RowNote } from './catalog-files.ts';
import { changedFields, mergeItem } from './merge-item.ts';
import { RowWarnings } from './row-warnings.ts';

/** The shop, as far as an import needs to know it. */
export interface ImportTarget {
  readonly kinds: ProductKinds;
  readonly context: ProductContext;
  /** The products that the file adds to. There are none when it replaces them. */
  readonly products: ReadonlyMap<string, ProductData>;
  onHand(sku: string): number;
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
  readonly added: PlannedItem[] = [];
  readonly changed: PlannedItem[] = [];
  readonly unchanged: PlannedItem[] = [];
  readonly skipped: RowNote[];
  readonly faults: RowNote[];
  readonly reading: CatalogReading;
  readonly #target: ImportTarget;
  readonly #merged = new Map<string, ProductData>();
  readonly #warnings = new RowWarnings();
  readonly #find: (sku: string) => Product | undefined;

  constructor(reading: CatalogReading, target: ImportTarget, onChecked: (share: number) => void = () => {}) {
    this.reading = reading;
    this.#target = target;
    this.skipped = [...reading.skipped];
    this.faults = [...reading.faults];
    this.#find = target.kinds.builder((sku) => this.#merged.get(sku) ?? target.products.get(sku), target.context);

    // A bundle may come before its parts, so all are merged before any is built.
    for (const item of reading.items) this.#attempt(item, () => this.#merge(item));
    reading.items.forEach((item, at) => {
      if (this.#merged.has(item.sku)) this.#attempt(item, () => this.#place(item));
      if (at % ROWS_PER_REPORT === 0) onChecked(at / reading.items.length);
    });

    // A bundle's fault often follows from a part's, so the likelier cause is named first.
    const bundleRows = new Set(reading.items.filter(({ fields }) => fields.bundleItems).map(({ row }) => row));
    this.faults.sort((a, b) => Number(bundleRows.has(a.row)) - Number(bundleRows.has(b.row)) || a.row - b.row);
  }

  get warnings(): string[] {
    return [...this.reading.warnings, ...this.#currencyWarnings(), ...this.#warnings.sentences()];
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

  #merge(item: FileItem): void {
    const existing = this.#target.products.get(item.sku);
    const { kinds, format } = this.reading;
    if (existing && kinds && !kinds.includes(existing.type)) {
      this.skipped.push(noteOn(item, `It is a ${existing.type} here, which a ${format} file cannot describe.`));
      return;
    }
    const data = mergeItem(item, existing);
    if (!data.name) throw new InvalidValue('name', `The shop has no ${item.sku} yet, so the row needs a name.`);
    if (data.type !== 'bundle' && data.price === undefined) {
      throw new InvalidValue('price', `The shop has no price for ${item.sku} yet, so the row needs one.`);
    }
    if (item.stock !== undefined) wholeNumber('stock', item.stock, -MOST_UNITS, MOST_UNITS);
    if (data.rating !== undefined) wholeNumber('rating', data.rating, 1, 5);
    this.#merged.set(item.sku, data);
  }

  #place(item: FileItem): void {
    const data = this.#merged.get(item.sku)!;
    const before = this.#target.products.get(item.sku);
    const changes = before ? changedFields(before, data) : [];
    if (!before || changes.length > 0) this.#build(data);
    this.#warnAbout(item, data);

    const count = this.#countFor(item, data);
    const list = !before ? this.added : changes.length > 0 || count ? this.changed : this.unchanged;
    list.push({ row: item.row, data, before, changes, count });
  }

  /** Only a bundle goes through the builder, which remembers all that it builds. */
  #build(data: ProductData): Product {
    return data.bundleItems ? this.#find(data.sku)! : this.#target.kinds.build(data, this.#target.context);
  }

  #countFor({ stock, sku }: FileItem, data: ProductData): PlannedItem['count'] {
    const hasOwnCount = data.stockPolicy !== 'untracked' && (data.stockSku ?? sku) === sku && data.type !== 'bundle';
    const from = this.#target.onHand(sku);
    return stock !== undefined && hasOwnCount && stock !== from ? { from, to: stock } : undefined;
  }

  #warnAbout({ row, fields, isUnpriced }: FileItem, data: ProductData): void {
    const warn = (message: string, topic?: string): void => this.#warnings.add(row, message, topic);
    const { code, decimals } = Currency.of(this.#target.context.currency);
    for (const amount of [fields.price, fields.salePrice]) {
      if (amount?.includes('.') && amount.length - amount.indexOf('.') - 1 > decimals) {
        warn(`The price ${amount} has more decimals than ${code}, so it is rounded.`, 'rounded');
      }
    }
    if (isUnpriced && data.price === '0' && data.status === 'draft')
      warn('It has no price, so it comes in as a draft.');
    if (data.type === 'bundle' && fields.price)
      warn('A bundle follows the prices of its parts, so its own is not used.');
    if (data.type === 'digital' && !data.file)
      warn('It needs no shipping, so it is sold as a download. Attach its file under Products.');
    if (data.stockSku && !this.#merged.has(data.stockSku) && !this.#target.products.has(data.stockSku)) {
      warn(`It shares the stock of ${data.stockSku}, which the shop does not have.`, 'stock SKU');
    }
  }

  #currencyWarnings(): string[] {
    const { currency } = this.#target.context;
    const format = new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay: 'narrowSymbol' });
    const symbol = format.formatToParts(0).find(({ type }) => type === 'currency')?.value ?? currency;
    const foreign = this.reading.currencySigns.filter(
      (sign) => !sign.includes(symbol) && !sign.toUpperCase().includes(currency),
    );
    return foreign.length > 0
      ? [
          `Prices are marked ${foreign.slice(0, 5).join(', ')}, but the shop sells in ${currency}. They are not converted.`,
        ]
      : [];
  }
}

function noteOn({ row, sku, fields }: FileItem, reason: string): RowNote {
  return { row, label: (fields.name ?? sku).slice(0, 80), reason };
}
