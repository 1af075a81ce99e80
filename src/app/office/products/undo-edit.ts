import type { ProductData } from '../../../domain/catalog/product-data.ts';
import { NotAllowed } from '../../../domain/shared/errors.ts';
import type { StockMovement } from '../../../domain/stock/stock-movement.ts';
import { exactQuantity } from '../../../domain/stock/quantity.ts';
import type { UndoableEdit } from '../../ports/product-repository.ts';
import type { Books } from '../../ports/store.ts';
import { withWebAddresses } from '../../transfer/web-pictures.ts';
import { applyEdit, type ChangedProduct, type Replaced } from './catalog-edit.ts';
import { isSameValue } from './changed-fields.ts';
import { unusedAmong } from './product-assets.ts';

export interface UndoResult {
  /** The SKUs that were not put back wholly as they were, because of something done to them since. */
  readonly leftAlone: readonly string[];
  /** The names of the removed products that could not return, because another product has their SKU now. */
  readonly notRestored: readonly string[];
}

/**
 * Undoes the latest import or bulk edit, and nothing that has happened since: sales stand, and so does any field or
 * count that the seller has changed again. With an `id`, it refuses to undo any edit but that one.
 */
export async function undoLatestEdit(books: Books, id?: string): Promise<UndoResult> {
  const edits = await books.products.undoList.edits();
  const [edit] = edits;
  if (!edit) throw new NotAllowed('There is no import or bulk edit to undo.');
  if (id && id !== edit.id) {
    const isWaiting = edits.some((earlier) => earlier.id === id);
    throw new NotAllowed(isWaiting ? 'Undo the later edit first.' : 'That edit can no longer be undone.');
  }
  const kept = await books.products.undoList.take(edit.id);
  const replaced = kept.replaced as Replaced;
  const products = new Map((await books.products.allData()).map((data) => [data.sku, data]));
  const opposite = new OppositeEdit(edit, replaced, products);
  await applyEdit(books, opposite);
  // The edit's photos are all restored, so those of a product that was left alone are unused again.
  for (const id of await unusedAmong(books, kept.assetIds)) books.assets.remove(id);
  await takeBackCounts(books, edit, replaced.counts, products);
  return { leftAlone: [...opposite.leftAlone], notRestored: opposite.notRestored };
}

/** The edit that takes another back. */
class OppositeEdit {
  readonly added: ProductData[];
  readonly changed: ChangedProduct[];
  readonly removed: ProductData[];
  readonly places: Map<string, number>;
  readonly leftAlone = new Set<string>();
  readonly notRestored: string[];

  constructor(edit: UndoableEdit, replaced: Replaced, products: ReadonlyMap<string, ProductData>) {
    this.changed = replaced.changed.flatMap(([sku, ...fields]) => {
      const before = products.get(sku);
      return before ? [{ before, data: this.#reverted(before, fields) }] : [];
    });

    const after = new Map([...products, ...this.changed.map(({ data }) => [data.sku, data] as const)]);
    const going = this.#unwantedArrivals(edit, after);
    this.removed = [...going].map((sku) => products.get(sku)!);

    const isTaken = ({ sku }: ProductData): boolean => products.has(sku) && !going.has(sku);
    this.notRestored = replaced.removed.filter(isTaken).map(({ name }) => name);
    this.added = replaced.removed.filter((data) => !isTaken(data));
    this.places = new Map(replaced.places);
  }

  #reverted(current: ProductData, fields: readonly (readonly [keyof ProductData, unknown, unknown])[]): ProductData {
    const data = { ...current };
    // Fetching a picture changes how it is named, which is no edit of the seller's.
    const spellings = [current, withWebAddresses(current)];
    for (const [field, before, after] of fields) {
      if (!spellings.some((now) => isSameValue(field, now[field], after))) this.leftAlone.add(current.sku);
      else if (before === null) delete data[field];
      else Object.assign(data, { [field]: before });
    }
    return data;
  }

  /** What the edit added goes, unless the seller has edited it since or a bundle that stays needs it. */
  #unwantedArrivals({ id, editedSince }: UndoableEdit, products: ReadonlyMap<string, ProductData>): Set<string> {
    const going = new Set([...products.values()].filter(({ arrival }) => arrival === id).map(({ sku }) => sku));
    const keepPartsOf = (sku: string): void => products.get(sku)?.bundleItems?.forEach((part) => keep(part.sku));
    const keep = (sku: string): void => {
      if (!going.delete(sku)) return;
      this.leftAlone.add(sku);
      keepPartsOf(sku);
    };
    editedSince.forEach(keep);
    for (const sku of products.keys()) if (!going.has(sku)) keepPartsOf(sku);
    return going;
  }
}

/** Only the import's correction is taken back, so units sold or received since still count. A later count stands. */
async function takeBackCounts(
  books: Books,
  edit: UndoableEdit,
  counts: Replaced['counts'],
  products: ReadonlyMap<string, ProductData>,
): Promise<void> {
  if (counts.length === 0) return;
  // A later import's count is no obstacle, because that import has been undone already.
  const isSellersCount = ({ kind, code }: StockMovement): boolean =>
    kind === 'counted' && code !== 'import' && code !== 'import-undone';
  const countedSince = new Set<string>();
  for (const movement of await books.stock.movements()) {
    if (movement.code === 'import' && movement.at === edit.at) countedSince.delete(movement.sku);
    else if (isSellersCount(movement)) countedSince.add(movement.sku);
  }
  const inventory = await books.stock.load(counts.map(([, key]) => key));
  for (const [sku, key, correction] of counts.filter(([, key]) => !countedSince.has(key))) {
    const { onHand } = inventory.balanceOf(key);
    const lowest = products.get(sku)?.stockPolicy === 'backorder' ? -Infinity : Math.min(onHand, 0);
    inventory.count(key, Math.max(exactQuantity(onHand - correction), lowest), { code: 'import-undone' }, books.now);
  }
}
