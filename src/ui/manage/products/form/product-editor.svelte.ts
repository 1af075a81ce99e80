import { createContext } from 'svelte';
import type { Uploads } from '../../../../app/office/products/product-assets.ts';
import type { DraftVerdict } from '../../../../app/office/products/product-desk.ts';
import { isSame, type ProductDraft } from '../../../../app/office/products/product-draft.ts';
import type { DraftChange } from '../../../../app/office/products/product-revision.ts';
import type { Asset } from '../../../../app/ports/repositories.ts';
import type { ProductData } from '../../../../domain/catalog/product-data.ts';
import { kindHas, type ProductKind } from '../../../../domain/catalog/product-kind.ts';
import type { ProductKinds } from '../../../../domain/catalog/product-kinds.ts';

const USUAL_OPTIONS = ['Size', 'Colour', 'Material'];

/** What has been typed and chosen on the product form. It keeps one value for each option in every new variant. */
export class ProductEditor {
  draft: ProductDraft;
  /** The draft before anything was typed. */
  opened: ProductDraft;
  pictures = $state.raw<readonly Asset[]>([]);
  file = $state.raw<Uploads['file']>();
  /** A field that has not been touched yet shows no error, so that a new form does not open in red. */
  #touched = $state<Record<string, boolean>>({});
  readonly #preparing: Promise<unknown>[] = [];

  constructor(
    draft: ProductDraft,
    readonly isNew: boolean,
    readonly kinds: ProductKinds,
    readonly verdict: () => DraftVerdict | undefined,
  ) {
    this.draft = $state(structuredClone(draft));
    this.opened = $state.raw(draft);
  }

  get change(): DraftChange {
    return { draft: $state.snapshot(this.draft), opened: this.isNew ? undefined : this.opened };
  }

  get isDirty(): boolean {
    return this.file !== undefined || !isSame(this.draft, this.opened);
  }

  get kind(): ProductKind {
    return this.kinds.describe(this.draft.type);
  }

  get isCounted(): boolean {
    return this.has('stockPolicy') && this.draft.stockPolicy !== 'untracked';
  }

  /** The unit of goods by measure, or `''`. */
  get unit(): string {
    return this.has('soldBy') ? this.draft.soldBy : '';
  }

  get hasOpenPrice(): boolean {
    return this.has('openPrice') && this.draft.openPrice;
  }

  /** Marking a product as a one-off also counts its stock, so that it cannot be sold twice. */
  setOneOff(isOn: boolean): void {
    this.draft.oneOff = isOn;
    if (!isOn) return;
    this.draft.stockPolicy = 'tracked';
    if (this.opened.stockPolicy === 'untracked') this.draft.stock ||= '1';
  }

  has(field: keyof ProductData): boolean {
    return kindHas(this.kind, field);
  }

  touch(name: string): void {
    this.#touched[name] = true;
  }

  errorOf(name: string): string | undefined {
    return this.#touched[name] ? this.verdict()?.problems.find(({ field }) => field === name)?.message : undefined;
  }

  addOption(): void {
    const { options, newVariants } = this.draft;
    const unused = USUAL_OPTIONS.find((usual) => options.every(({ name }) => name !== usual));
    options.push({ name: unused ?? '', value: '' });
    for (const { values } of newVariants) values.push('');
  }

  /** Without an option nothing tells variants apart, so the new ones go with the last. */
  removeOption(index: number): void {
    const { options, newVariants } = this.draft;
    options.splice(index, 1);
    for (const { values } of newVariants) values.splice(index, 1);
    if (options.length === 0) newVariants.length = 0;
  }

  addVariant(sku: string): void {
    const { options, newVariants, price } = this.draft;
    newVariants.push({ values: options.map(() => ''), sku, price, stock: '' });
  }

  /** Notes a photo or file that is still being read, so that a quick Save waits for it. */
  whilePreparing(work: Promise<void>): Promise<void> {
    this.#preparing.push(work);
    return work;
  }

  async uploads(): Promise<Uploads> {
    await Promise.allSettled(this.#preparing);
    return { pictures: this.pictures, file: this.file };
  }

  reopen(draft: ProductDraft): void {
    this.draft = structuredClone(draft);
    this.opened = draft;
    this.pictures = [];
    this.file = undefined;
    this.#touched = {};
  }
}

export const [useEditor, provideEditor] = createContext<ProductEditor>();
