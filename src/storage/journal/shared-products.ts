import { takeOutOfCarts } from '../../app/office/products/arrivals.ts';
import { takeOffTheTill } from '../../app/till/till-documents.ts';
import type { ProductData } from '../../domain/catalog/product-data.ts';
import type { EditedRecord, Fields } from '../../domain/merging/edited-record.ts';
import { fieldsChanged, mergeRecords, withEdit, writtenWhole } from '../../domain/merging/edited-record.ts';
import { flatten, unflatten } from '../../domain/merging/flat-fields.ts';
import type { Stamp } from '../../domain/merging/stamp.ts';
import { CATALOG_PAGING } from '../paging.ts';
import type { CatalogPage, StoredProduct } from '../repositories/catalog-pages.ts';
import type { Row } from '../row-store.ts';
import type { SharedProduct } from './facts.ts';
import { noteOn, type Transaction } from './transaction.ts';
import type { RowChange } from './written-rows.ts';

/** A record's fields are left out where the catalogue has them all, which is nearly always. */
type Edits = Omit<SharedProduct, 'kind' | 'record' | 'removed'> & {
  readonly record: Omit<EditedRecord, 'fields'> & { readonly fields?: Fields };
};

/** The edits of the products on one page of the catalogue. A product with none is as it was before sharing. */
interface EditsPage extends Row {
  readonly products: readonly Edits[];
}

const editsId = (pageId: string): string => `edits/products/${pageId}`;

const fieldsOf = (stored?: StoredProduct): Fields | undefined =>
  stored && flatten({ ...stored.data, position: stored.position });

const productsOn = (page?: CatalogPage): Map<string, StoredProduct> =>
  new Map(page?.products.map((stored) => [stored.data.sku, stored]));

/** One page of the catalogue, with its edits. */
class SharedPage {
  readonly live: Map<string, StoredProduct>;
  readonly #edits: Map<string, Edits>;

  constructor(
    readonly id: string,
    readonly page: CatalogPage | undefined,
    edits: EditsPage | undefined,
  ) {
    this.live = productsOn(page);
    this.#edits = new Map(edits?.products.map((one) => [one.sku, one]));
  }

  get skus(): string[] {
    return [
      ...new Set([...this.live.keys(), ...this.#edits.keys(), ...(this.page?.removed ?? []).map(({ sku }) => sku)]),
    ];
  }

  get editsRow(): EditsPage {
    return { id: editsId(this.id), products: [...this.#edits.values()] };
  }

  factOf(sku: string): SharedProduct | undefined {
    const [edits, fields] = [this.#edits.get(sku), fieldsOf(this.live.get(sku))];
    const removed = this.page?.removed?.filter((one) => one.sku === sku) ?? [];
    if (!edits && !fields && removed.length === 0) return undefined;
    const record = edits ? { ...edits.record, fields: edits.record.fields ?? fields ?? {} } : writtenWhole(fields, '');
    return { kind: 'product', sku, record, additions: edits?.additions, ...(removed.length > 0 && { removed }) };
  }

  keep({ sku, additions, record: { fields, ...stamps } }: SharedProduct, live: StoredProduct | undefined): void {
    const isInCatalog = fieldsChanged(fields, fieldsOf(live) ?? {}).length === 0;
    if (isInCatalog && !stamps.since && Object.keys(stamps.stamps).length === 0) return;
    this.#edits.set(sku, { sku, additions, record: isInCatalog ? stamps : { ...stamps, fields } });
  }
}

/** The catalogue merges product by product, and each product field by field. */
export class SharedProducts {
  readonly #in: Transaction;

  constructor(transaction: Transaction) {
    this.#in = transaction;
  }

  async record(changes: readonly RowChange<CatalogPage>[], stamp: Stamp): Promise<SharedProduct[]> {
    const edits = await this.#in.find<EditsPage>(
      'journal',
      changes.map(({ id }) => editsId(id)),
    );
    const pages = changes.map(({ id, before }) => new SharedPage(id, before, edits.get(editsId(id))));
    const facts = pages.flatMap((page, at) => {
      const { after } = changes[at]!;
      const live = productsOn(after);
      return [...new Set([...page.live.keys(), ...live.keys()])].flatMap((sku) => {
        const fact = afterChange(sku, page.factOf(sku), page.live.get(sku), live.get(sku), stamp);
        if (fact) page.keep(fact, live.get(sku));
        const removed = after?.removed?.filter((one) => one.sku === sku) ?? [];
        return fact ? { ...fact, removed: removed.length > 0 ? removed : undefined } : [];
      });
    });
    await this.#keep(pages);
    return facts;
  }

  async merge(facts: readonly SharedProduct[]): Promise<void> {
    if (facts.length === 0) return;
    const byPage = CATALOG_PAGING.group(facts, ({ sku }) => sku);
    const pages = await this.#read([...byPage.keys()]);
    const changed: { sku: string; before?: StoredProduct; after?: StoredProduct }[] = [];
    const merged = pages.flatMap((page) => {
      const bySku = new Map<string, SharedProduct>();
      for (const theirs of byPage.get(page.id)!) {
        const ours = bySku.get(theirs.sku) ?? page.factOf(theirs.sku);
        bySku.set(theirs.sku, ours ? mergeProducts(ours, theirs) : theirs);
      }
      for (const [sku, fact] of bySku) {
        const [before, after] = [page.live.get(sku), productIn(fact.record)];
        page.keep(fact, after);
        if (fieldsChanged(fieldsOf(before) ?? {}, fieldsOf(after) ?? {}).length > 0)
          changed.push({ sku, before, after });
      }
      return [...bySku.values()];
    });

    const books = this.#in.openBooks();
    const put = changed.flatMap(({ after }) => after ?? []);
    await books.products.takeMerged(
      changed.filter(({ after }) => !after).map(({ sku }) => sku),
      put,
      merged.flatMap(({ removed }) => removed ?? []),
    );
    const gone = changed.filter(
      ({ before, after }) => before && (!after || before.data.arrival !== after.data.arrival),
    );
    const successors = merged.filter(({ sku, removed }) => removed && gone.some((one) => one.sku === sku && one.after));
    await takeOffTheTill(
      books,
      [...gone.filter(({ after }) => !after), ...successors].map(({ sku }) => sku),
    );
    await takeOutOfCarts(
      books,
      successors.map(({ sku }) => sku),
    );
    await Promise.all([books.documents.flush(), this.#keep(pages), this.#noteAdditions(merged)]);
  }

  async facts(pageIds: readonly string[]): Promise<SharedProduct[]> {
    return (await this.#read(pageIds)).flatMap((page) => page.skus.flatMap((sku) => page.factOf(sku) ?? []));
  }

  /** Every page that has had a product on it. */
  async pageIds(): Promise<string[]> {
    const prefix = editsId('');
    const edited = await this.#in.rows.ids('journal', { from: prefix, to: `${prefix}\uffff` });
    return [...new Set([...(await this.#in.rows.ids('catalogPages')), ...edited.map((id) => id.slice(prefix.length))])];
  }

  async #read(ids: readonly string[]): Promise<SharedPage[]> {
    const [pages, edits] = await Promise.all([
      this.#in.rows.get<CatalogPage>('catalogPages', ids),
      this.#in.rows.get<EditsPage>('journal', ids.map(editsId)),
    ]);
    return ids.map((id, at) => new SharedPage(id, pages[at], edits[at]));
  }

  #keep(pages: readonly SharedPage[]): Promise<void> {
    const rows = pages.map(({ editsRow }) => editsRow).filter(({ products }) => products.length > 0);
    return this.#in.put('journal', rows);
  }

  async #noteAdditions(facts: readonly SharedProduct[]): Promise<void> {
    const repeated = facts.filter(({ additions = {} }) => Object.keys(additions).length > 1);
    await this.#in.put(
      'journal',
      repeated.map(({ sku }) => noteOn('sku', sku)),
    );
  }
}

/** When the product that now has a SKU was added on two devices, the stamp of the addition that holds. */
export function addedTwiceAt({ record, additions = {} }: SharedProduct): Stamp | undefined {
  const rivals = Object.values(additions).filter((removal) => removal === additions[record.since]);
  return rivals.length > 1 ? record.since : undefined;
}

function afterChange(
  sku: string,
  known: SharedProduct | undefined,
  before: StoredProduct | undefined,
  after: StoredProduct | undefined,
  stamp: Stamp,
): SharedProduct | undefined {
  const [was, is] = [fieldsOf(before), fieldsOf(after)];
  if (known && was && is && before?.data.arrival === after?.data.arrival) {
    return fieldsChanged(was, is).length > 0 ? { ...known, record: withEdit(known.record, was, is, stamp) } : undefined;
  }
  const additions = is ? { ...known?.additions, [stamp]: known?.record.since ?? '' } : known?.additions;
  return { kind: 'product', sku, record: writtenWhole(is, stamp), additions };
}

function mergeProducts(ours: SharedProduct, theirs: SharedProduct): SharedProduct {
  const removed = [...(ours.removed ?? []), ...(theirs.removed ?? [])];
  return {
    ...ours,
    record: mergeRecords(ours.record, theirs.record),
    additions: (ours.additions ?? theirs.additions) && { ...ours.additions, ...theirs.additions },
    removed: removed.length > 0 ? removed : undefined,
  };
}

function productIn({ isRemoved, fields }: EditedRecord): StoredProduct | undefined {
  if (isRemoved) return undefined;
  const { position, ...data } = unflatten(fields);
  return { position: Number(position), data: data as unknown as ProductData };
}
