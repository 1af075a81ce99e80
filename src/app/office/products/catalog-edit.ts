import { assetReference } from '../../../domain/catalog/asset-reference.ts';
import type { ProductData } from '../../../domain/catalog/product-data.ts';
import { stockKeyOf } from '../../../domain/stock/stock-key.ts';
import type { CatalogRevision, UndoableEdit } from '../../ports/product-repository.ts';
import type { Books } from '../../ports/store.ts';
import { noteDeletedPhoto } from '../../sharing/replaced-files.ts';
import { takeOffTheTill } from '../../till/till-documents.ts';
import { takeOutOfCarts } from './arrivals.ts';
import { changedFields } from './changed-fields.ts';
import { unusedAssets } from './product-assets.ts';

export interface ChangedProduct {
  readonly before: ProductData;
  readonly data: ProductData;
  /** The fields that differ, when the caller has worked them out. */
  readonly changes?: readonly (keyof ProductData)[];
}

/** One change to the catalogue, from the form, a bulk edit, an import or an undo. */
export interface CatalogEdit extends Pick<CatalogRevision, 'places' | 'isChecked'> {
  readonly added?: readonly ProductData[];
  readonly changed?: readonly ChangedProduct[];
  readonly removed?: readonly ProductData[];
}

/** A stock figure that an import gave a known product. */
export interface Recount {
  readonly data: ProductData;
  readonly correction: number;
}

/** What an edit replaced. The products that it added are known by their `arrival`, so they are not listed. */
export interface Replaced {
  /** For each changed field, the value before and after. `null` stands for no value. */
  readonly changed: readonly (readonly [sku: string, ...(readonly [keyof ProductData, unknown, unknown])[]])[];
  readonly removed: readonly ProductData[];
  readonly places: readonly (readonly [sku: string, place: number])[];
  readonly counts: readonly (readonly [sku: string, stockKey: string, correction: number])[];
}

/** Makes an edit for good. The photos and files that it leaves unused are deleted. */
export async function applyEdit(books: Books, edit: CatalogEdit): Promise<void> {
  for (const id of await write(books, edit)) books.assets.remove(id);
}

/** Makes an edit, and keeps what it replaces, photos and files included, so that it can be undone. */
export async function applyUndoableEdit(
  books: Books,
  edit: CatalogEdit,
  { id, kind, recounts = [] }: Pick<UndoableEdit, 'id' | 'kind'> & { recounts?: readonly Recount[] },
): Promise<void> {
  const { added = [], changed = [], removed = [] } = edit;
  if (added.length + changed.length + removed.length === 0) return;
  const moved = [...removed, ...(edit.places ? changed.map(({ before }) => before) : [])];
  const replaced: Replaced = {
    changed: changed.map(({ before, data, changes = changedFields(before, data) }) => [
      data.sku,
      ...changes.map((field) => [field, before[field] ?? null, data[field] ?? null] as const),
    ]),
    removed,
    places: [...(await books.products.placesOf(moved.map(({ sku }) => sku)))],
    counts: recounts.map(({ data, correction }) => [data.sku, stockKeyOf(data), correction]),
  };
  const assetIds = await write(books, edit);
  const totals = { added: added.length, changed: changed.length, removed: removed.length };
  await books.products.undoList.add({ id, kind, at: books.now.at, ...totals, editedSince: [] }, replaced, assetIds);
}

/** Gives the ids of the photos and files that nothing needs any longer. */
async function write(books: Books, edit: CatalogEdit): Promise<string[]> {
  const { added = [], changed = [], removed = [], places, isChecked } = edit;
  const [remove, arriving] = [removed.map(({ sku }) => sku), added.map(({ sku }) => sku)];
  await takeOffTheTill(books, [...remove, ...arriving]);
  await takeOutOfCarts(books, arriving);
  const rewritten = changed.filter(({ changes }) => places || changes?.length !== 0).map(({ data }) => data);
  await books.products.revise({ remove, put: [...added, ...rewritten], places, isChecked });
  const former = [...removed, ...changed.filter(losesAnAsset).map(({ before }) => before)];
  const unused = await unusedAssets(books, former);
  const photos = new Set(former.flatMap(({ images = [] }) => images));
  for (const id of unused) if (photos.has(assetReference(id))) noteDeletedPhoto(books, id);
  return unused;
}

function losesAnAsset({ before, data }: ChangedProduct): boolean {
  const losesPhoto = before.images !== data.images && before.images?.some((image) => !data.images?.includes(image));
  return Boolean(losesPhoto) || before.file !== data.file;
}

const MOST_NAMED = 3;

/** A bundle is sold only while all its parts are. Says which would stop if these did, or nothing when none would. */
export async function stoppedBundles({ products }: Books, skus: readonly string[]): Promise<string | undefined> {
  const stopping = new Set(skus);
  const holders = await products.load((await products.bundlesHolding(skus)).filter((sku) => !stopping.has(sku)));
  const names = [...holders].filter(({ isForSale }) => isForSale).map(({ name }) => name);
  if (names.length === 0) return undefined;
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  const list = names.slice(0, MOST_NAMED).join(', ') + more;
  return names.length === 1
    ? `The bundle ${list} goes off sale too, because it needs all its parts.`
    : `These bundles go off sale too, because they need all their parts: ${list}.`;
}
