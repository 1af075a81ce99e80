import { ProductDesk } from '../../../../src/app/office/products/product-desk.ts';
import { draftOf } from '../../../../src/app/office/products/product-draft.ts';

export const photo = (id) => ({ id, name: `${id}.webp`, type: 'image/webp', bytes: Uint8Array.of(1) });
export const withFile = (name) => ({ file: { name, type: 'application/pdf', bytes: Uint8Array.of(2) } });

export const assetIdsOf = async (shop) =>
  (await shop.context.store.read((books) => books.assets.all())).map(({ id }) => id).sort();

/** Saves the form for a new product. */
export async function create(shop, typed, uploads) {
  const desk = new ProductDesk(shop.context);
  return desk.save({ draft: { ...(await desk.blankDraft()), ...typed } }, uploads);
}

/** Opens a product's form, types, and saves. */
export async function edit(shop, sku, typed, uploads) {
  const desk = new ProductDesk(shop.context);
  const opened = draftOf(await desk.data(sku));
  return desk.save({ opened, draft: { ...opened, ...typed } }, uploads);
}
