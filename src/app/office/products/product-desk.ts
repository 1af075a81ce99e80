import { DuplicateSku, STARTING_CATEGORIES, UnknownProduct } from '../../../domain/catalog/product-catalog.ts';
import type { ProductData } from '../../../domain/catalog/product-data.ts';
import type { Product } from '../../../domain/catalog/product.ts';
import { skuOf } from '../../../domain/catalog/sku.ts';
import type { InvalidValue } from '../../../domain/shared/errors.ts';
import type { Books } from '../../ports/store.ts';
import type { ShopContext } from '../../shop-context.ts';
import { attachFile, discardUnusedPictures, keepPictures, type Uploads } from './product-assets.ts';
import { draftOf, isSame, type ProductDraft } from './product-draft.ts';
import { ProductRevision, type DraftChange } from './product-revision.ts';

export interface DraftVerdict {
  readonly problems: readonly InvalidValue[];
  /** The product as it would be sold, when nothing stands in its way. */
  readonly product?: Product;
}

interface Review extends DraftVerdict {
  readonly revision: ProductRevision;
  readonly stored?: ProductData;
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
    return draftOf({ sku: await this.freeSku(), name: '', type: 'physical' });
  }

  data(sku: string): Promise<ProductData> {
    return this.#context.store.read((books) => storedData(books, sku));
  }

  async categories(): Promise<string[]> {
    const used = await this.#context.finder.categories('items');
    return [...new Set([...STARTING_CATEGORIES, ...used.map(({ name }) => name)])];
  }

  /** The next SKU that no product has: `MUG-008` after `MUG-007`. */
  freeSku(after?: string): Promise<string> {
    return this.#context.store.read(async ({ products }) => {
      const last = after?.trim().toUpperCase() || `ITEM-${String(await products.count()).padStart(3, '0')}`;
      const [, stem = `${last}-`, digits = '1'] = /^(.*?)(\d{1,9})$/.exec(last) ?? [];
      for (let number = Number(digits) + 1; ; number++) {
        const sku = stem + String(number).padStart(digits.length, '0');
        if (!(await products.dataOf([sku])).has(sku)) return sku;
      }
    });
  }

  /** Changes nothing. A form asks this after each keystroke. */
  async check(change: DraftChange): Promise<DraftVerdict> {
    const neighbours = await this.#neighbours(change);
    const { problems, product } = await this.#context.store.read((books) => this.#review(books, change, neighbours));
    return { problems, product };
  }

  /** Gives the product's SKU. A refusal is an `AggregateError`, with one `InvalidValue` for each field at fault. */
  async save(change: DraftChange, uploads: Uploads = {}): Promise<string> {
    const neighbours = await this.#neighbours(change);
    return this.#context.store.change(async (books) => {
      const { revision, stored } = await this.#review(books, change, neighbours);
      revision.problems.throwIfAny();
      const product = attachFile(books, revision.product, uploads);
      keepPictures(books, product, uploads);
      await books.products.put([product, ...revision.siblings, ...revision.newVariants]);
      await discardUnusedPictures(books, stored?.images?.filter((image) => !product.images?.includes(image)) ?? []);
      await openStock(books, revision.openingStock);
      return product.sku;
    });
  }

  async #neighbours({ draft, opened }: DraftChange): Promise<Neighbours> {
    const { finder } = this.#context;
    const group = opened && (await this.data(opened.sku)).group;
    const variants = group ? await finder.variants(group) : [];
    const barcode = draft.barcode.trim();
    return {
      siblingSkus: variants.filter((sku) => sku !== opened?.sku),
      barcodeOwner: barcode && barcode !== opened?.barcode ? (await finder.scan(barcode))[0] : undefined,
    };
  }

  async #review(books: Books, change: DraftChange, { siblingSkus, barcodeOwner }: Neighbours): Promise<Review> {
    const stored = change.opened && (await storedData(books, change.opened.sku));
    const family = await books.products.dataOf(siblingSkus);
    const siblings = siblingSkus.flatMap((sku) => family.get(sku) ?? []);
    const revision = new ProductRevision(change, books.settings, stored, siblings);
    const { problems } = revision;
    if (barcodeOwner && barcodeOwner !== stored?.sku) problems.add('barcode', `${barcodeOwner} has that barcode.`);
    await refuseTakenSkus(books, revision, stored);
    const product = await this.#build(books, revision, stored);
    return { revision, stored, product, problems: problems.all };
  }

  /** New parts can put a bundle inside itself, or make one that holds it too large, so those are built too. */
  async #build(books: Books, revision: ProductRevision, stored?: ProductData): Promise<Product | undefined> {
    const { product, siblings, newVariants, problems } = revision;
    if (problems.all.length > 0) return undefined;
    const hasNewParts = stored && !isSame(stored.bundleItems, product.bundleItems);
    const bundles = hasNewParts ? (await books.products.allData()).filter((data) => data.bundleItems) : [];
    const affected = [...bundles, product, ...siblings, ...newVariants];
    const known = await books.products.dataOf(
      affected.flatMap((data) => data.bundleItems?.map(({ sku }) => sku) ?? []),
    );
    for (const data of affected) known.set(data.sku, data);
    const build = this.#context.productKinds.builder((sku) => known.get(sku), books.productContext);
    return problems.attempt(() => [product, ...affected].map(({ sku }) => build(sku))[0]);
  }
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

/** The ledger may remember the SKU from earlier days, and is then corrected by a count. */
async function openStock(books: Books, opening: ReadonlyMap<string, number>): Promise<void> {
  const inventory = await books.stock.load([...opening.keys()]);
  for (const [sku, quantity] of opening) {
    if (inventory.balanceOf(sku).onHand !== 0) inventory.count(sku, quantity, 'Opening stock', books.now);
    else if (quantity > 0) inventory.receive(sku, quantity, 'Opening stock', books.now);
  }
}
