import { LONGEST_FIELD_NAME, LONGEST_FIELD_VALUE } from '../../../domain/catalog/own-fields.ts';
import type { ProductData } from '../../../domain/catalog/product-data.ts';
import { kindHas, SECTION_FIELDS, type ProductKind } from '../../../domain/catalog/product-kind.ts';
import { Exact } from '../../../domain/money/decimal.ts';
import type { ShopSettings } from '../../../domain/settings/shop-settings.ts';
import { optionalText, requiredText, wholeNumber } from '../../../domain/shared/checks.ts';
import { readTypedCount } from '../../../domain/money/typed-amount.ts';
import { fieldReaders, listingFor, type FieldReaders } from './field-readers.ts';
import { Problems } from './problems.ts';
import { isSame, type ProductDraft, type TextField, type VariantDraft } from './product-draft.ts';
import { asVariant, followPage, followPhotos, sameOptions } from './variants.ts';

const PRICE_OFFERS = ['compareAtPrice', 'salePrice', 'saleStarts', 'saleEnds'] as const;
const PRICES = new Set<string>(['price', ...PRICE_OFFERS]);

export interface DraftChange {
  readonly draft: ProductDraft;
  /** The draft as the form was opened with it. A new product has none. */
  readonly opened?: ProductDraft;
  /** What a new product starts from: the fields that a script gave and the form does not have. */
  readonly base?: ProductData;
}

/**
 * What saving a draft would write. Only fields that the seller changed are read, and they are laid over the product
 * as it is stored now, so whatever the form does not show, or another tab has changed meanwhile, stays.
 */
export class ProductRevision {
  readonly problems = new Problems();
  readonly kind: ProductKind;
  readonly product: ProductData;
  readonly newVariants: readonly ProductData[];
  /** The other variants, as they are once they have followed this one's changes. */
  readonly siblings: readonly ProductData[];
  /** By SKU, for products whose stock is counted from now on. With no figure typed, an earlier count stands. */
  readonly openingStock = new Map<string, number>();
  readonly #change: DraftChange;
  readonly #readers: FieldReaders;

  constructor(
    change: DraftChange,
    kind: ProductKind,
    settings: ShopSettings,
    stored?: ProductData,
    siblings: ProductData[] = [],
  ) {
    this.#change = change;
    this.kind = kind;
    this.#readers = fieldReaders(
      listingFor(settings, stored),
      settings.currency,
      kindHas(kind, 'soldBy') ? change.draft.soldBy : undefined,
    );
    this.product = this.#named(this.#revised(stored));
    this.siblings = stored ? siblings.map((sibling) => this.#following(sibling, stored)) : [];
    this.newVariants = change.draft.newVariants.map((variant, index) => this.#copy(variant, `newVariants.${index}`));
    if (!isCounted(stored)) this.#openStock(this.product, change.draft.stock, 'stock');
    this.#refuseSameOptions();
  }

  #revised(stored: ProductData | undefined): ProductData {
    const { draft, opened, base } = this.#change;
    const data: ProductData = { sku: '', name: '', type: '', ...base, ...stored };
    for (const field of Object.keys(this.#readers) as TextField[]) {
      if (field === 'stock' || !this.#isChanged(field) || (stored && field === 'sku')) continue;
      // Stored text is not typed text: in some languages a weight of 1.125 would be read again as 1125.
      if (stored?.[field] !== undefined && draft[field] === opened?.[field]) continue;
      Object.assign(data, { [field]: this.#read(field, draft[field]) });
    }
    for (const field of ['hidden', 'featured', 'images'] as const) {
      if (this.#isChanged(field)) Object.assign(data, { [field]: draft[field] });
    }
    for (const field of ['openPrice', 'oneOff'] as const) {
      if (this.#isChanged(field)) data[field] = draft[field] || undefined;
    }
    if (this.#isChanged('modifiers')) data.modifiers = draft.modifiers.length > 0 ? draft.modifiers : undefined;
    if (this.#isChanged('fields')) data.fields = revisedFields(data.fields, this.#change, this.problems);
    if (this.#isChanged('bundleItems')) data.bundleItems = this.#parts();
    if (this.#isChanged('type') && this.kind.sections) {
      for (const field of SECTION_FIELDS) if (!kindHas(this.kind, field)) delete data[field];
    }
    this.#reviseExtra(data);
    this.#checkSale(data);
    return data;
  }

  /** A value that was not typed over stays as it is, so a number from a script or a file is still a number. */
  #reviseExtra(data: ProductData): void {
    const { draft, opened, base } = this.#change;
    for (const { name, label } of this.kind.extra ?? []) {
      const typed = draft.extra[name] ?? '';
      if (typed === String((opened ?? base)?.extra?.[name] ?? '')) continue;
      const text = this.problems.attempt(() => optionalText(name, typed, 200, label.toLowerCase()));
      data.extra = { ...data.extra, [name]: text ?? '' };
      if (!text) delete data.extra[name];
    }
  }

  #checkSale({ price, salePrice, saleStarts, saleEnds }: ProductData): void {
    if (saleStarts && saleEnds && saleEnds < saleStarts && this.#isChanged('saleStarts', 'saleEnds')) {
      this.problems.add('saleEnds', 'The last day cannot be before the first.');
    }
    if (price && salePrice && this.#isChanged('salePrice') && new Exact(salePrice).gte(price)) {
      this.problems.add('salePrice', 'The sale price must be below the price.');
    }
  }

  #following(sibling: ProductData, stored: ProductData): ProductData {
    const followed = followPage(sibling, stored, this.product);
    return this.#change.draft.hasOwnPhotos ? followed : followPhotos(followed, stored, this.product);
  }

  #parts(): ProductData['bundleItems'] {
    return this.#change.draft.bundleItems.map(({ sku, quantity }, index) => {
      const read = (): number => wholeNumber('quantity', readTypedCount(quantity), 1, 100_000);
      return { sku, quantity: this.problems.attempt(read, `bundleItems.${index}`) ?? 1 };
    });
  }

  /** An imported variant keeps its own name until its page's name or its options change. */
  #named(data: ProductData): ProductData {
    const { draft } = this.#change;
    if (!this.#isChanged('name', 'options')) return data;
    const title = this.#read('name', draft.name) ?? '';
    const values = draft.options.map(({ value }) => value);
    const options = this.#options(values, (index) => `options.${index}.value`);
    if (values.length > 0 || (data.group && !this.#isChanged('options'))) return asVariant(data, title, options);
    const { group, groupName, options: dropped, ...single } = data;
    return { ...single, name: title };
  }

  #options(values: readonly string[], fieldOf: (index: number) => string): Record<string, string> {
    const options = new Map<string, string>();
    this.#change.draft.options.forEach((option, index) => {
      const name = this.problems.attempt(() => requiredText('option', option.name, 100), `options.${index}.name`);
      const value = this.problems.attempt(() => requiredText('value', values[index], 100), fieldOf(index));
      if (name && options.has(name)) this.problems.add(`options.${index}.name`, `${name} is an option already.`);
      if (name && value) options.set(name, value);
    });
    return Object.fromEntries(options);
  }

  /** A barcode, a file and a shared count belong to one item, so a copy starts without them. */
  #copy(typed: VariantDraft, prefix: string): ProductData {
    const { barcode, stockSku, stockKey, sharedStockKey, file, fileName, fileSizeMb, ...shared } = this.product;
    const data = { ...shared, sku: this.#read('sku', typed.sku, `${prefix}.sku`) ?? '' };
    const isOwnPrice = kindHas(this.kind, 'price') && !data.openPrice && typed.price !== this.#change.draft.price;
    if (isOwnPrice) data.price = this.#read('price', typed.price, `${prefix}.price`);
    // A sale price that was meant for a smaller size must not be what a larger one sells for.
    if (Number(data.price) !== Number(shared.price)) for (const field of PRICE_OFFERS) delete data[field];
    this.#openStock(data, typed.stock, `${prefix}.stock`);
    const options = this.#options(typed.values, (index) => `${prefix}.values.${index}`);
    return asVariant(data, data.groupName ?? data.name, options);
  }

  #openStock(data: ProductData, typed: string, field: string): void {
    if (isCounted(data) && typed.trim()) this.openingStock.set(data.sku, this.#read('stock', typed, field) ?? 0);
  }

  #refuseSameOptions(): void {
    const known = [...this.siblings];
    [this.product, ...this.newVariants].forEach((variant, index) => {
      const twin = (index > 0 || this.#isChanged('options')) && known.find((other) => sameOptions(variant, other));
      const field = index === 0 ? 'options.0.value' : `newVariants.${index - 1}.values.0`;
      if (twin) this.problems.add(field, 'Another variant has the same options.');
      known.push(variant);
    });
  }

  #read<Field extends TextField>(
    field: Field,
    typed: string,
    shownAt: string = field,
  ): ReturnType<FieldReaders[Field]> | undefined {
    return this.problems.attempt(() => this.#readers[field](typed) as ReturnType<FieldReaders[Field]>, shownAt);
  }

  /** A change of kind brings that kind's fields into play. Those of other kinds are never read. */
  #isChanged(...fields: (keyof ProductDraft & keyof ProductData)[]): boolean {
    const { draft, opened } = this.#change;
    return fields.some((field) => {
      if (!kindHas(this.kind, field)) return false;
      // An open price is typed at the till, so the form asks for none until it is closed again.
      if (PRICES.has(field) && draft.openPrice && kindHas(this.kind, 'openPrice')) return false;
      if (field === 'price' && opened?.openPrice) return true;
      if (!opened || (draft.type !== opened.type && SECTION_FIELDS.has(field))) return true;
      return !isSame(draft[field], opened[field]);
    });
  }
}

/** Lays the fields that were typed over on those that are stored. An empty one is not kept. */
function revisedFields(
  stored: ProductData['fields'],
  { draft, opened }: DraftChange,
  problems: Problems,
): ProductData['fields'] {
  const fields = new Map(opened ? Object.entries(stored ?? {}) : []);
  for (const [typedName, typed] of Object.entries(draft.fields)) {
    if (typed === opened?.fields[typedName]) continue;
    problems.attempt(() => {
      const name = requiredText('fields', typedName, LONGEST_FIELD_NAME, "field's name");
      const text = optionalText('fields', typed, LONGEST_FIELD_VALUE, `field ${name}`);
      if (text) fields.set(name, text);
      else fields.delete(name);
    }, `fields.${typedName}`);
  }
  return fields.size > 0 ? Object.fromEntries(fields) : undefined;
}

const isCounted = (data?: ProductData): boolean => (data?.stockPolicy ?? 'untracked') !== 'untracked';
