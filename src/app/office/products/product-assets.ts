import { assetIdIn, assetReference } from '../../../domain/catalog/asset-reference.ts';
import type { ProductData } from '../../../domain/catalog/product-data.ts';
import { kindHas, type ProductKind } from '../../../domain/catalog/product-kind.ts';
import { Exact } from '../../../domain/money/decimal.ts';
import { InvalidValue } from '../../../domain/shared/errors.ts';
import type { Asset } from '../../ports/repositories.ts';
import type { Books } from '../../ports/store.ts';
import { noteReplacedFile } from '../../sharing/replaced-files.ts';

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
export function attachFile(books: Books, product: ProductData, kind: ProductKind, { file }: Uploads): ProductData {
  if (!file || !kindHas(kind, 'file')) return product;
  checkFileSize({ name: file.name, size: file.bytes.length });
  const asset = { ...file, id: assetIdIn(product.file) ?? books.now.newId() };
  books.assets.add(asset);
  if (assetIdIn(product.file)) noteReplacedFile(books, asset.id);
  const fileSizeMb = new Exact(file.bytes.length).dividedBy(MEGABYTE).toString();
  return { ...product, file: assetReference(asset.id), fileName: file.name, fileSizeMb };
}

export function keepPictures(books: Books, product: ProductData, { pictures = [] }: Uploads): void {
  for (const picture of pictures) if (product.images?.includes(assetReference(picture.id))) books.assets.add(picture);
}

/** The ids of the photos and files that these products had, and that no product or buyer needs now. */
export async function unusedAssets(books: Books, former: readonly ProductData[]): Promise<string[]> {
  const unused = new Set(await unusedAmong(books, former.flatMap(assetIdsOf)));
  const downloads = former.filter(({ file }) => unused.has(assetIdIn(file) ?? ''));
  for (const { file } of await soldAmong(books, downloads)) unused.delete(assetIdIn(file)!);
  return [...unused];
}

/** Variants share pictures, so one is unused only when no product at all shows it. */
export async function unusedAmong(books: Books, assetIds: readonly string[]): Promise<string[]> {
  if (assetIds.length === 0) return [];
  const used = new Set((await books.products.allData()).flatMap(assetIdsOf));
  return [...new Set(assetIds)].filter((id) => !used.has(id));
}

function assetIdsOf({ images = [], file }: Pick<ProductData, 'images' | 'file'>): string[] {
  return [...images, file].flatMap((address) => assetIdIn(address) ?? []);
}

/** The products among `downloads` that somebody has ordered. */
async function soldAmong(books: Books, downloads: readonly ProductData[]): Promise<ProductData[]> {
  if (downloads.length === 0) return [];
  const items = (await books.orders.all()).flatMap(({ terms }) => terms.items);
  const isSold = ({ sku, arrival, file }: ProductData): boolean =>
    items.some((item) => item.terms.file === file || (item.sku === sku && item.terms.arrival === arrival));
  return downloads.filter(isSold);
}
