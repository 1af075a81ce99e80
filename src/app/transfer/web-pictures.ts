import type { ProductData } from '../../domain/catalog/product-data.ts';

/**
 * A picture fetched from another host is stored under its own address, so `https://…` becomes `asset:https://…`.
 * That lets a later import recognise it, and an export give the address back.
 */
const STORED = 'asset:';

export function isWebAddress(address: string | undefined): boolean {
  return /^https?:\/\//i.test(address ?? '');
}

export function storedCopyOf(address: string): string {
  return STORED + address;
}

export function withWebAddresses(data: ProductData): ProductData {
  const original = (image: string): string =>
    image.startsWith(STORED) && isWebAddress(image.slice(STORED.length)) ? image.slice(STORED.length) : image;
  return data.images ? { ...data, images: data.images.map(original) } : data;
}
