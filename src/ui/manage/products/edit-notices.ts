import { BulkEdits } from '../../../app/office/products/bulk-edits.ts';
import type { Shop } from '../../../app/shop.ts';
import type { Notices, Question } from '../../components/notices.svelte.ts';
import { counted } from '../shared/counted.ts';

/** Undoes an import or a bulk edit, and says how that went. Resolves to whether it worked. */
export function undoEdit(shop: Shop, notices: Notices, id: string): Promise<boolean> {
  return notices.attempt(async () => {
    const { leftAlone, notRestored } = await (await shop.context.transfer()).undo(id);
    if (notRestored.length > 0) {
      const what = notRestored.length === 1 ? notRestored[0] : counted(notRestored.length, 'product');
      return notices.toast(`${what} could not be put back: the SKU belongs to a newer product.`, { tone: 'bad' });
    }
    const exceptions = ` What you have changed since stays, in ${counted(leftAlone.length, 'product')}.`;
    notices.toast(`Undone.${leftAlone.length > 0 ? exceptions : ''}`);
  });
}

/** Says that a bulk edit was made, and offers to undo it. */
export async function offerUndo(shop: Shop, notices: Notices, message: string): Promise<void> {
  const edit = await new BulkEdits(shop.context).latest();
  notices.toast(message, { action: edit && { label: 'Undo', run: () => undoEdit(shop, notices, edit.id) } });
}

export const removalQuestion = (what: string): Question => ({
  title: `Remove ${what}?`,
  message: 'Past orders stay as they are. To stop selling something for now, archive it instead.',
  confirmLabel: 'Remove',
  danger: true,
});
