import { NEVER_LOW } from '../../../domain/catalog/product-context.ts';
import { kindHas } from '../../../domain/catalog/product-kind.ts';
import { Inventory } from '../../../domain/stock/inventory.ts';
import type { CatalogEntry } from '../../ports/product-finder.ts';
import type { ShopContext } from '../../shop-context.ts';

/** The SKUs on sale that need the seller's attention. */
export interface WatchList {
  /** The lowest first. */
  readonly lowStock: readonly string[];
  readonly withoutFile: readonly string[];
}

/** Goes by the finder's entries, because reading 100,000 products to find a handful would take seconds. */
export async function watchList({ finder, store, productKinds: kinds }: ShopContext): Promise<WatchList> {
  const onSale = await finder.entries({ scope: 'items', status: 'active', offset: 0, limit: Infinity });
  const [inventory, settings] = await store.read(
    async (books) => [new Inventory(await books.stock.balances()), books.settings] as const,
  );
  const available = ({ stockSku }: CatalogEntry): number => inventory.available(stockSku);
  const low = onSale
    .filter(({ type, isCounted }) => isCounted && kindHas(kinds.describe(type), 'stockPolicy'))
    .filter(({ lowStockAt }) => lowStockAt !== NEVER_LOW)
    .filter((entry) => available(entry) <= (entry.lowStockAt ?? settings.lowStockAt));
  return {
    lowStock: low.sort((a, b) => available(a) - available(b)).map(({ sku }) => sku),
    withoutFile: onSale
      .filter(({ type, hasFile }) => !hasFile && kindHas(kinds.describe(type), 'file'))
      .map(({ sku }) => sku),
  };
}
