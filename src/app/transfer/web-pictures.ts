import { assetIdIn, assetReference } from '../../domain/catalog/asset-reference.ts';
import type { ProductData } from '../../domain/catalog/product-data.ts';

export function isWebAddress(address: string | undefined): boolean {
  return /^https?:\/\//i.test(address ?? '');
}

/**
 * A picture fetched from another host is stored under its own address, so `https://…` becomes `asset:https://…`.
 * That lets a later import recognise it, and an export give the address back.
 */
export function storedCopyOf(address: string): string {
  return assetReference(address);
}

export function withWebAddresses(data: ProductData): ProductData {
  const original = (image: string): string => (isWebAddress(assetIdIn(image)) ? assetIdIn(image)! : image);
  return data.images ? { ...data, images: data.images.map(original) } : data;
}
