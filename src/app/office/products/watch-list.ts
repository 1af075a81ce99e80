import { NEVER_LOW } from '../../../domain/catalog/product-context.ts';
import { kindHas } from '../../../domain/catalog/product-kind.ts';
import { exactQuantity } from '../../../domain/stock/quantity.ts';
import { NO_STOCK } from '../../../domain/stock/stock-movement.ts';
import { entriesInPieces } from '../../ports/product-finder.ts';
import type { ShopContext } from '../../shop-context.ts';

/** The SKUs on sale that need the seller's attention. */
export interface WatchList {
  /** The lowest first. */
  readonly lowStock: readonly string[];
  readonly withoutFile: readonly string[];
}

/** Goes by the finder's entries, because reading 100,000 products to find a handful would take seconds. */
export async function watchList({ finder, store, productKinds: kinds }: ShopContext): Promise<WatchList> {
  const [balances, settings] = await store.read(
    async (books) => [await books.stock.balances(), books.settings] as const,
  );
  const low: { sku: string; available: number }[] = [];
  const withoutFile: string[] = [];
  for await (const piece of entriesInPieces(finder, { scope: 'items', status: 'active' })) {
    for (const { sku, type, isCounted, stockSku, lowStockAt = settings.lowStockAt, hasFile } of piece) {
      const kind = kinds.describe(type);
      if (!hasFile && kindHas(kind, 'file')) withoutFile.push(sku);
      if (!isCounted || lowStockAt === NEVER_LOW || !kindHas(kind, 'stockPolicy')) continue;
      const { onHand, reserved } = balances.get(stockSku) ?? NO_STOCK;
      const available = exactQuantity(onHand - reserved);
      if (available <= lowStockAt) low.push({ sku, available });
    }
  }
  return { lowStock: low.sort((a, b) => a.available - b.available).map(({ sku }) => sku), withoutFile };
}
