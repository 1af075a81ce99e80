import type { ProductData } from '../../../domain/catalog/product-data.ts';
import { Inventory } from '../../../domain/stock/inventory.ts';
import type { Store } from '../../ports/store.ts';
import { kindHas } from './kind-fields.ts';

/** The SKUs on sale that need the seller's attention. */
export interface WatchList {
  /** The lowest first. */
  readonly lowStock: readonly string[];
  readonly withoutFile: readonly string[];
}

/** Goes through plain data, because building 100,000 objects to find a handful would be slow. */
export function watchList(store: Store): Promise<WatchList> {
  return store.read(async (books) => {
    const onSale = (await books.products.allData()).filter(({ status = 'active' }) => status === 'active');
    const inventory = new Inventory(await books.stock.balances());
    const available = (data: ProductData): number => inventory.available(data.stockSku ?? data.sku);
    const low = onSale
      .filter(({ type, stockPolicy = 'untracked' }) => stockPolicy !== 'untracked' && kindHas(type, 'stockPolicy'))
      .filter((data) => available(data) <= (data.lowStockAt ?? books.settings.lowStockAt));
    return {
      lowStock: low.sort((a, b) => available(a) - available(b)).map(({ sku }) => sku),
      withoutFile: onSale.filter(({ type, file }) => !file && kindHas(type, 'file')).map(({ sku }) => sku),
    };
  });
}
