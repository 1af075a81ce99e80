import { assetIdIn, assetReference } from '../../../domain/catalog/asset-reference.ts';
import type { ProductData } from '../../../domain/catalog/product-data.ts';
import { Exact } from '../../../domain/money/decimal.ts';
import { InvalidValue } from '../../../domain/shared/errors.ts';
import type { Asset } from '../../ports/repositories.ts';
import type { Books } from '../../ports/store.ts';
import { kindHas } from './kind-fields.ts';

const MEGABYTE = 1_000_000;
export const MAX_FILE_MB = 100;

/** What the seller chose from the device. It is stored with the product, or not at all. */
export interface Uploads {
  readonly pictures?: readonly Asset[];
  readonly file?: Omit<Asset, 'id'>;
}

/** Asked before a file is read, so that a huge one is refused at once. */
export function checkFileSize({ name, size }: { name: string; size: number }): void {
  if (size === 0) throw new InvalidValue('file', `${name} is empty.`);
  if (size > MAX_FILE_MB * MEGABYTE) throw new InvalidValue('file', `${name} is larger than ${MAX_FILE_MB} MB.`);
}

/** A new file takes the place of the old under the same id, so that earlier buyers' downloads lead to it too. */
export function attachFile(books: Books, product: ProductData, { file }: Uploads): ProductData {
  if (!file || !kindHas(product.type, 'file')) return product;
  checkFileSize({ name: file.name, size: file.bytes.length });
  const asset = { ...file, id: assetIdIn(product.file) ?? books.now.newId() };
  books.assets.add(asset);
  const fileSizeMb = new Exact(file.bytes.length).dividedBy(MEGABYTE).toString();
  return { ...product, file: assetReference(asset.id), fileName: file.name, fileSizeMb };
}

export function keepPictures(books: Books, product: ProductData, { pictures = [] }: Uploads): void {
  for (const picture of pictures) if (product.images?.includes(assetReference(picture.id))) books.assets.add(picture);
}

/** Variants share pictures, so one goes only when no product shows it. */
export async function discardUnusedPictures(books: Books, images: readonly string[]): Promise<void> {
  const unused = new Set(images.flatMap((image) => assetIdIn(image) ?? []));
  if (unused.size === 0) return;
  for (const data of await books.products.allData())
    for (const image of data.images ?? []) unused.delete(assetIdIn(image) ?? '');
  for (const id of unused) books.assets.remove(id);
}
