import type { ProductData } from '../catalog/product-data.ts';
import { hashText } from '../shared/hash-text.ts';

/** Eight letters and digits that stand for a text. Published addresses hold them, so they can never change. */
export function fingerprint(text: string): string {
  const half = (salted: string): string => hashText(salted).toString(36).padStart(4, '0').slice(-4);
  return half(text) + half(`${text.length}:${text}:`);
}

/** A folder's name that every host and file system accepts. The fingerprint keeps like names apart. */
function folderFor(words: string, id: string): string {
  const letters = words.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().slice(0, 40);
  return [...(letters.match(/[a-z\d]+/g) ?? []), id].join('-');
}

type Identity = Pick<ProductData, 'sku' | 'group'>;

/** The same for all the variants of one product. It leaves the name out, so that renaming breaks no link. */
export const listingIdOf = ({ sku, group }: Identity): string => fingerprint(group ? `group ${group}` : `sku ${sku}`);

export const productPath = (product: Identity): string =>
  `products/${folderFor(product.group || product.sku, listingIdOf(product))}/`;

/** Opens a product's page with this variant chosen. */
export const variantPath = (product: Identity): string =>
  productPath(product) + (product.group ? `?item=${fingerprint(product.sku)}` : '');

export const categoryPath = (name: string): string => `categories/${folderFor(name, fingerprint(name))}/`;
