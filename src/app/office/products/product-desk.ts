import { DuplicateSku, STARTING_CATEGORIES, UnknownProduct } from '../../../domain/catalog/product-catalog.ts';
import { costOf } from '../../../domain/catalog/product-context.ts';
import type { ProductData } from '../../../domain/catalog/product-data.ts';
import { DEFAULT_KIND } from '../../../domain/catalog/product-kinds.ts';
import type { Product } from '../../../domain/catalog/product.ts';
import { skuOf } from '../../../domain/catalog/sku.ts';
import { UNREADABLE_CATEGORY } from '../../../domain/catalog/unreadable-product.ts';
import { Difference } from '../../../domain/money/difference.ts';
import { pricingFor } from '../../../domain/settings/policies.ts';
import type { ShopSettings } from '../../../domain/settings/shop-settings.ts';
import type { InvalidValue } from '../../../domain/shared/errors.ts';
import { stockKeyOf } from '../../../domain/stock/stock-key.ts';
import type { Books } from '../../ports/store.ts';
import type { ShopContext } from '../../shop-context.ts';
import { asArrivals } from './arrivals.ts';
import { applyEdit, stoppedBundles } from './catalog-edit.ts';
import { adoptFeatures } from './needed-features.ts';
import { attachFile, keepPictures, type Uploads } from './product-assets.ts';
import { draftOf, type ProductDraft } from './product-draft.ts';
import { ProductRevision, type DraftChange } from './product-revision.ts';
import { draftFor, type NewProduct } from './script-product.ts';

export interface DraftVerdict {
  readonly problems: readonly InvalidValue[];
  /** The product as it would be sold, when nothing stands in its way. */
  readonly product?: Product;
  /** Its price without tax, less its cost. */
  readonly margin?: Difference;
  /** Names the bundles that saving would take off sale. */
  readonly stoppedBundles?: string;
  /** Another product with the barcode that was typed. That is allowed: two copies of a book share an ISBN. */
  readonly barcodeOwner?: string;
}

interface Review extends DraftVerdict {
  readonly revision: ProductRevision;
  readonly stored?: ProductData;
  readonly siblings: readonly ProductData[];
}

/** What the search index knows, which cannot be asked from inside a transaction. */
interface Neighbours {
  readonly siblingSkus: readonly string[];
  readonly barcodeOwner?: string;
}

/** Makes and edits one product, with its variants. Nothing is saved unless the real product can be built from it. */
export class ProductDesk {
  readonly #context: ShopContext;

  constructor(context: ShopContext) {
    this.#context = context;
  }

  async blankDraft(): Promise<ProductDraft> {
    return draftOf({ sku: await this.freeSku(), name: '', type: DEFAULT_KIND });
  }

  data(sku: string): Promise<ProductData> {
    return this.#context.store.read((books) => storedData(books, sku));
  }

  async categories(): Promise<string[]> {
    const used = await this.#context.finder.categories('items');
    return [...new Set([...STARTING_CATEGORIES, ...used.map(({ name }) => name)])].filter(
      (name) => name !== UNREADABLE_CATEGORY,
    );
  }

  /** The next SKU that no product has or had: `MUG-008` after `MUG-007`. */
  freeSku(after?: string): Promise<string> {
    return this.#context.store.read(async ({ products, member }) => {
      const last = after?.trim().toUpperCase() || `ITEM-${String(await products.count()).padStart(3, '0')}`;
      // Devices that share a shop must not suggest the same SKU, so each puts its letter before the number.
      // The first device uses A. With no letter, it and device B would both suggest `MUGB-002` after `MUGB-001`.
      const letter = member && (member.letter || 'A');
      const [, start = `${last}-`, digits = '1'] = /^(.*?)(\d{1,9})$/.exec(last) ?? [];
      const stem = !letter || start.endsWith(`${letter}-`) ? start : start.replace(/-?$/, `${letter}-`);
      for (let number = Number(digits) + 1; ; number++) {
        const sku = stem + String(number).padStart(digits.length, '0');
        const isUsed = (await products.dataOf([sku])).has(sku) || (await products.removedWith(sku)).length > 0;
        if (!isUsed) return sku;
      }
    });
  }

  /** Changes nothing. A form asks this after each keystroke. */
  async check(change: DraftChange): Promise<DraftVerdict> {
    const neighbours = await this.#neighbours(change);
    return this.#context.store.read(async (books) => {
      const { problems, product, stored, revision } = await this.#review(books, change, neighbours);
      const isStopping = stored && change.draft.status !== 'active';
      const stopped = isStopping ? await stoppedBundles(books, [stored.sku]) : undefined;
      const margin = product && marginOf(product, revision.product, books.settings);
      return { problems, product, margin, stoppedBundles: stopped, barcodeOwner: neighbours.barcodeOwner };
    });
  }

  /** For a script. It is checked as the form is, and refused with the first problem. */
  async add(product: NewProduct): Promise<Product> {
    const sku = await this.save(draftFor(product, await this.freeSku())).catch((refusal: unknown) => {
      throw refusal instanceof AggregateError ? refusal.errors[0] : refusal;
    });
    return this.#context.store.read(async (books) => (await books.products.load([sku])).get(sku));
  }

  /** Gives the product's SKU. A refusal is an `AggregateError`, with one `InvalidValue` for each field at fault. */
  async save(change: DraftChange, uploads: Uploads = {}): Promise<string> {
    const neighbours = await this.#neighbours(change);
    return this.#context.store.change(async (books) => {
      const { revision, stored, siblings } = await this.#review(books, change, neighbours);
      revision.problems.throwIfAny();
      const product = attachFile(books, revision.product, revision.kind, uploads);
      keepPictures(books, product, uploads);
      const added = await asArrivals(books, [...(stored ? [] : [product]), ...revision.newVariants]);
      const changed = siblings.map((before, at) => ({ before, data: revision.siblings[at]! }));
      if (stored) changed.push({ before: stored, data: product });
      await applyEdit(books, { added, changed });
      if (!stored) adoptFeatures(books, added);
      if (stored) await books.products.undoList.noteEdited(stored);
      await openStock(books, [...(stored ? [product] : []), ...added], revision.openingStock);
      return product.sku;
    });
  }

  async #neighbours({ draft, opened }: DraftChange): Promise<Neighbours> {
    const { finder } = this.#context;
    const group = opened && (await this.data(opened.sku)).group;
    const variants = group ? await finder.variants(group) : [];
    const barcode = draft.barcode.trim();
    const owners = barcode && barcode !== opened?.barcode ? await finder.scan(barcode) : [];
    return {
      siblingSkus: variants.filter((sku) => sku !== opened?.sku),
      barcodeOwner: owners.find((sku) => sku !== opened?.sku),
    };
  }

  async #review(books: Books, change: DraftChange, { siblingSkus }: Neighbours): Promise<Review> {
    const stored = change.opened && (await storedData(books, change.opened.sku));
    const family = await books.products.dataOf(siblingSkus);
    const siblings = siblingSkus.flatMap((sku) => family.get(sku) ?? []);
    const kind = this.#context.productKinds.describe(change.draft.type);
    const revision = new ProductRevision(change, kind, books.settings, stored, siblings);
    const { problems } = revision;
    await refuseTakenSkus(books, revision, stored);
    const product = await this.#build(books, revision, stored);
    return { revision, stored, siblings, product, problems: problems.all };
  }

  /** A change can put a bundle inside itself, or make one that holds it too large, so those are built too. */
  async #build(books: Books, revision: ProductRevision, stored?: ProductData): Promise<Product | undefined> {
    const { product, siblings, newVariants, problems } = revision;
    if (problems.all.length > 0) return undefined;
    const holders = stored ? await books.products.bundlesHolding([stored.sku]) : [];
    const affected = [product, ...siblings, ...newVariants];
    const parts = affected.flatMap((data) => data.bundleItems?.map(({ sku }) => sku) ?? []);
    const known = await books.products.dataOf([...holders, ...parts]);
    for (const data of affected) known.set(data.sku, data);
    const build = this.#context.productKinds.builder((sku) => known.get(sku), books.productContext);
    return problems.attempt(() => [...affected.map(({ sku }) => sku), ...holders].map(build)[0]);
  }
}

function marginOf(product: Product, data: ProductData, settings: ShopSettings): Difference | undefined {
  const cost = costOf(data, settings.currency);
  if (!cost || data.openPrice) return undefined;
  const [price, tax] = [product.finalPrice(1), pricingFor(settings, 'collect').taxPolicy];
  return new Difference(tax.isIncludedInPrices ? price.minus(tax.taxOn(price, tax.rateFor(product))) : price, cost);
}

async function storedData(books: Books, typed: string): Promise<ProductData> {
  const sku = skuOf(typed);
  const data = (await books.products.dataOf([sku])).get(sku);
  if (!data) throw new UnknownProduct(sku);
  return data;
}

async function refuseTakenSkus(books: Books, revision: ProductRevision, stored?: ProductData): Promise<void> {
  const wanted = revision.newVariants.map(({ sku }, index) => ({ sku, field: `newVariants.${index}.sku` }));
  if (!stored) wanted.unshift({ sku: revision.product.sku, field: 'sku' });
  const readable = wanted.filter(({ sku }) => sku);
  const taken = new Set((await books.products.dataOf(readable.map(({ sku }) => sku))).keys());
  for (const { sku, field } of readable) {
    if (taken.has(sku)) revision.problems.add(field, new DuplicateSku(sku).message);
    taken.add(sku);
  }
}

/** A product whose stock was counted before still has a balance, which the new figure corrects. */
async function openStock(
  books: Books,
  products: readonly ProductData[],
  opening: ReadonlyMap<string, number>,
): Promise<void> {
  const counted = products.filter(({ sku }) => opening.has(sku));
  const inventory = await books.stock.load(counted.map(stockKeyOf));
  for (const data of counted) {
    const [key, quantity] = [stockKeyOf(data), opening.get(data.sku)!];
    if (inventory.knows(key)) inventory.count(key, quantity, { code: 'opening' }, books.now);
    else if (quantity > 0) inventory.receive(key, quantity, { code: 'opening' }, books.now);
  }
}
