import type { ProductData } from '../catalog/product-data.ts';

// The stock ledger keeps each count under a key, which is nearly always a SKU. A product that takes over a removed
// product's SKU gets a key of its own, so the old product's count, reservations and refunds never reach it.

/** It has lower-case letters, so no SKU can contain it. */
const SINCE = ' since ';

export const freshStockKey = (sku: string, arrival: string): string => sku + SINCE + arrival;

export const skuOfStockKey = (key: string): string => key.split(SINCE)[0]!;

/** The key of the count that a product draws on: its own, or the one that it shares. */
export function stockKeyOf({ sku, stockKey, stockSku, sharedStockKey }: ProductData): string {
  return stockSku && stockSku !== sku ? (sharedStockKey ?? stockSku) : (stockKey ?? sku);
}
