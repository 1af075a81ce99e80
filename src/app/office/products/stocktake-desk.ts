import type { MeasureUnit, ProductData } from '../../../domain/catalog/product-data.ts';
import { kindHas } from '../../../domain/catalog/product-kind.ts';
import type { Product } from '../../../domain/catalog/product.ts';
import {
  correctedStock,
  differenceOf,
  Stocktake,
  type StocktakeState,
  type Tally,
} from '../../../domain/catalog/stocktake.ts';
import { NotAllowed, NotFound } from '../../../domain/shared/errors.ts';
import type { StockMovement } from '../../../domain/stock/stock-movement.ts';
import { entriesInPieces, type CatalogEntry } from '../../ports/product-finder.ts';
import type { DocumentKey } from '../../ports/repositories.ts';
import type { Books } from '../../ports/store.ts';
import type { ShopContext } from '../../shop-context.ts';
import { checkStockFigure, countKeyOf } from './stock-desk.ts';

const STOCKTAKE: DocumentKey<StocktakeState | null> = { id: 'stocktake', initial: null };
const REASON = { code: 'stocktake' } as const;

export type ScanOutcome =
  /** `again` is a one-off that had been counted already, and is not counted twice. */
  | { readonly kind: 'counted' | 'again'; readonly product: Product; readonly found: number; readonly expected: number }
  /** Goods by measure, of which a scan does not say how much there is. */
  | { readonly kind: 'how-much'; readonly product: Product }
  | { readonly kind: 'which'; readonly products: readonly Product[] };

export interface MissingItem {
  readonly sku: string;
  readonly name: string;
  readonly category: string;
  /** The seller's own fields, which may say where to look for it. */
  readonly fields: ProductData['fields'];
  readonly expected: number;
  readonly unit: MeasureUnit | undefined;
}

export interface StocktakeReview {
  readonly agreeing: number;
  readonly differing: readonly Tally[];
  /** In stock by the ledger, and not counted. */
  readonly missing: readonly MissingItem[];
}

/** Counting the shelves by scanning. Every scan is stored, and stock changes only when the count is finished. */
export class StocktakeDesk {
  readonly #context: ShopContext;

  constructor(context: ShopContext) {
    this.#context = context;
  }

  /** The latest first. There are none while no stocktake is under way. */
  tallies(): Promise<readonly Tally[]> {
    return this.#context.store.read(async (books) => (await load(books)).state.tallies);
  }

  /** Counts one unit of the product with this barcode or SKU. Of several, it prefers one that is not yet found. */
  async scan(code: string): Promise<ScanOutcome> {
    const skus = await this.#context.finder.scan(code);
    return this.#context.store.change(async (books) => {
      const products = [...(await books.products.load(skus))];
      if (products.length === 0) throw new NotFound(`No product has the code ${code.trim().slice(0, 40)}.`);
      const counted = products.filter(countKeyOf);
      if (counted.length === 0) throw notCounted(products[0]!);
      const [stocktake, inventory] = [
        await load(books),
        await books.stock.load(counted.map((one) => countKeyOf(one)!)),
      ];
      const inStock = counted.filter((one) => inventory.balanceOf(countKeyOf(one)!).onHand > 0);
      const toFind = inStock.filter((one) => !isFoundAlready(one, stocktake));
      const meant = [toFind, inStock, counted].find((some) => some.length > 0)!;
      return meant.length > 1 ? { kind: 'which', products: meant } : countOne(books, meant[0]!);
    });
  }

  /** Counts one of a product that was chosen from a list. */
  pick(sku: string): Promise<ScanOutcome> {
    return this.#context.store.change(async (books) => countOne(books, (await books.products.load([sku])).get(sku)));
  }

  /** Records how many, or how much, is on the shelf now, in place of any scans so far. */
  set(sku: string, found: number): Promise<void> {
    return this.#context.store.change(async (books) => {
      const product = (await books.products.load([sku])).get(sku);
      const tally = await tallyNow(books, product, checkStockFigure(found, product.presentation.soldBy, true));
      books.documents.set(STOCKTAKE, (await load(books)).with(tally).state);
    });
  }

  forget({ key }: Pick<Tally, 'key'>): Promise<void> {
    return this.#context.store.change(async (books) => {
      const { state } = (await load(books)).without(key);
      books.documents.set(STOCKTAKE, state.tallies.length > 0 ? state : null);
    });
  }

  discard(): Promise<void> {
    return this.#context.store.change((books) => books.documents.remove(STOCKTAKE));
  }

  /** Nothing, while no stocktake is under way. */
  async review(): Promise<StocktakeReview | undefined> {
    const entries = await this.#countedEntries();
    return this.#context.store.read(async (books) => {
      if (!(await books.documents.get(STOCKTAKE))) return undefined;
      const { tallies, missing } = await outcome(books, entries);
      const differing = tallies.filter((tally) => differenceOf(tally) !== 0);
      return { agreeing: tallies.length - differing.length, differing, missing };
    });
  }

  /** Corrects the stock of what was counted, and writes off those of `lost` that are still missing. Gives how many changed. */
  async finish(lost: readonly string[] = []): Promise<number> {
    const entries = await this.#countedEntries();
    return this.#context.store.change(async (books) => {
      if (!(await books.documents.get(STOCKTAKE))) throw new NotAllowed('No stocktake is under way.');
      const { tallies, missing } = await outcome(books, entries);
      const isLost = new Set(lost);
      const differing = tallies.filter((tally) => differenceOf(tally) !== 0);
      const writtenOff = missing.filter(({ sku }) => isLost.has(sku));
      const inventory = await books.stock.load([...differing, ...writtenOff].map(({ key }) => key));
      for (const tally of differing) {
        inventory.count(tally.key, correctedStock(tally, inventory.balanceOf(tally.key).onHand), REASON, books.now);
      }
      // What is held for an unpaid order has probably been put aside, so it stays.
      for (const { key } of writtenOff) inventory.count(key, inventory.balanceOf(key).reserved, REASON, books.now);
      books.documents.remove(STOCKTAKE);
      return differing.length + writtenOff.length;
    });
  }

  async #countedEntries(): Promise<CatalogEntry[]> {
    const { finder, productKinds } = this.#context;
    const entries: CatalogEntry[] = [];
    for await (const piece of entriesInPieces(finder, { scope: 'items', order: 'name' })) entries.push(...piece);
    return entries.filter(({ type, isCounted }) => isCounted && kindHas(productKinds.describe(type), 'stockPolicy'));
  }
}

async function load({ documents, now }: Books): Promise<Stocktake> {
  return new Stocktake((await documents.get(STOCKTAKE)) ?? { startedAt: now.at, tallies: [] });
}

const notCounted = ({ name }: Product): NotAllowed =>
  new NotAllowed(`The stock of ${name} is not counted. Switch that on in its form first.`);

async function tallyNow(books: Books, product: Product, found: number): Promise<Tally> {
  const key = countKeyOf(product);
  if (!key) throw notCounted(product);
  const expected = (await books.stock.load([key])).balanceOf(key).onHand;
  return { key, sku: product.sku, found, expected, at: books.now.at };
}

async function countOne(books: Books, product: Product): Promise<ScanOutcome> {
  const one = await tallyNow(books, product, 1);
  if (product.presentation.soldBy) return { kind: 'how-much', product };
  const before = await load(books);
  const isAgain = isFoundAlready(product, before);
  const after = isAgain ? before : before.withMore(one);
  books.documents.set(STOCKTAKE, after.state);
  const { found, expected } = after.tallyOf(one.key)!;
  return { kind: isAgain ? 'again' : 'counted', product, found, expected };
}

/** A one-off that is scanned twice is the same copy, unless the ledger says that there are more. */
function isFoundAlready(product: Product, stocktake: Stocktake): boolean {
  const tally = product.presentation.oneOff && stocktake.tallyOf(countKeyOf(product)!);
  return tally ? tally.found >= Math.max(tally.expected, 1) : false;
}

/**
 * The tallies that still apply, and what was not found. A count made elsewhere after a tally replaces it, and stock that
 * came in after the start may have been put on a shelf that was done already, so it is not called missing.
 */
async function outcome(
  books: Books,
  entries: readonly CatalogEntry[],
): Promise<{ tallies: Tally[]; missing: (MissingItem & { key: string })[] }> {
  const { startedAt, tallies } = (await load(books)).state;
  const since = (await books.stock.movements()).filter(({ at }) => at > startedAt);
  const latest = (...kinds: StockMovement['kind'][]): Map<string, string> =>
    new Map(since.filter(({ kind }) => kinds.includes(kind)).map(({ sku, at }) => [sku, at]));
  const [recounted, arrived] = [latest('counted'), latest('counted', 'received', 'returned')];
  // Variants that share a count are listed once.
  const byKey = new Map(entries.map((entry) => [entry.stockSku, entry]));
  const found = new Set(tallies.map(({ key }) => key));
  const inventory = await books.stock.load([...byKey.keys()]);
  const unfound = [...byKey].filter(([key]) => !found.has(key) && !arrived.has(key) && inventory.available(key) > 0);
  const data = await books.products.dataOf(unfound.map(([, { sku }]) => sku));
  return {
    tallies: tallies.filter(({ key, at }) => byKey.has(key) && (recounted.get(key) ?? at) <= at),
    missing: unfound.map(([key, { sku, name, category }]) => {
      const { fields, soldBy: unit } = data.get(sku) ?? {};
      return { key, sku, name, category, fields, unit, expected: inventory.available(key) };
    }),
  };
}
