import type { FileItem } from '../../app/transfer/catalog-files.ts';
import { LONGEST_SKU } from '../../domain/catalog/sku.ts';
import { hashText } from '../../domain/shared/hash-text.ts';
import type { Sheet } from '../cells/sheet.ts';
import { cutTo } from '../cells/words.ts';
import type { ItemDraft } from './catalog-format.ts';
import { stockAtExportReader } from './stock-at-export.ts';

/** Gives every item a SKU of its own, and the same one each time that the file is read. */
export function assignSkus(sheet: Sheet, drafts: readonly ItemDraft[]): FileItem[] {
  const firstWithSku = new Map<string, ItemDraft>();
  const withoutOwnSku: ItemDraft[] = [];
  for (const draft of drafts) {
    if (draft.sku && !firstWithSku.has(draft.sku)) firstWithSku.set(draft.sku, draft);
    else withoutOwnSku.push(draft);
  }

  const made = new Map<ItemDraft, string>();
  const copies = new Map<string, number>();
  for (const draft of withoutOwnSku) {
    const base = draft.sku || slugOf(draft.identity).toUpperCase();
    let sku = fitted(base);
    while (firstWithSku.has(sku)) {
      copies.set(base, (copies.get(base) ?? 1) + 1);
      sku = fitted(`${base}-${copies.get(base)}`);
    }
    if (draft.sku) {
      const firstRow = firstWithSku.get(draft.sku)!.row.number;
      sheet.warn(
        draft.row,
        `The SKU ${base} is also on row ${firstRow}. Both were kept, this one as ${sku}.`,
        'same SKU',
      );
    }
    firstWithSku.set(sku, draft);
    made.set(draft, sku);
  }

  const skuOf = (draft: ItemDraft): string => made.get(draft) ?? draft.sku;
  const stockAtExportIn = stockAtExportReader(sheet);
  return drafts.map((draft) => {
    const { row, fields, whenNew, stock, isUnpriced, isTaxed, isUnshipped, isInStock, soldAs, stockHolder } = draft;
    if (stockHolder) fields.stockSku = skuOf(stockHolder);
    const [sku, isSkuFromName] = [skuOf(draft), !draft.sku && draft.isSkuFromName];
    // Many booksellers use the ISBN as the SKU, and a second copy must be found by it too.
    const isCopy = sku !== draft.sku && /^\d{8,}$/.test(draft.sku);
    if (isCopy) fields.barcode ??= draft.sku;
    return {
      row: row.number,
      sku,
      fields,
      whenNew,
      stock,
      stockAtExport: stockAtExportIn(draft.stockRow ?? row),
      isUnpriced,
      isTaxed,
      isUnshipped,
      isInStock,
      soldAs,
      isSkuFromName,
      ownFields: draft.ownFields,
      kindFields: draft.kindFields,
      choices: draft.choices,
      isSingleCopy: draft.isSingleCopy,
    };
  });
}

/** `['Linen shirt', 'Moss']` gives `linen-shirt-moss`. */
export function slugOf(words: readonly string[]): string {
  const text = words.join(' ').toLowerCase();
  return text.match(/[\p{L}\p{M}\p{N}+]+/gu)?.join('-') ?? fingerprint(text);
}

function fitted(sku: string): string {
  if (sku.length <= LONGEST_SKU) return sku;
  const ending = `-${fingerprint(sku).toUpperCase()}`;
  return cutTo(sku, LONGEST_SKU - ending.length) + ending;
}

function fingerprint(text: string): string {
  return hashText(text).toString(36);
}
