import type { ProductData } from '../catalog/product-data.ts';

// The stock ledger keeps each count under a key, which is nearly always a SKU. A product that takes over a removed
// product's SKU gets a key of its own, so the old product's count, reservations and refunds never reach it.

/** Joins a SKU to an arrival in a stock key. SKUs are in capitals, so none can contain it. */
const SINCE = ' since ';

/** Marks data as that of a new product, which inherits nothing from an earlier one with its SKU. */
export function markArrival(data: ProductData, arrival: string, isSkuInLedger: boolean): void {
  data.arrival = arrival;
  if (isSkuInLedger) data.stockKey = data.sku + SINCE + arrival;
}

export const skuOfStockKey = (key: string): string => key.split(SINCE)[0]!;

/** The key of the count that a product draws on: its own, or the one that it shares. */
export function stockKeyOf({ sku, stockKey, stockSku, sharedStockKey }: ProductData): string {
  return stockSku && stockSku !== sku ? (sharedStockKey ?? stockSku) : (stockKey ?? sku);
}
