import type { SalesServices } from '../../app/shop-context.ts';
import type { Shop } from '../../app/shop.ts';
import type { ProductData } from '../../domain/catalog/product-data.ts';
import { DEFAULT_KIND, type ProductKinds } from '../../domain/catalog/product-kinds.ts';
import type { Product } from '../../domain/catalog/product.ts';
import { stockKeyOf } from '../../domain/stock/stock-key.ts';
import { openMemoryShop } from '../memory-shop.ts';

/** As in any shop, it is a physical product unless it has a `type`, and its stock is counted if it has a `stock`. */
type PracticeProduct = Omit<ProductData, 'type'> & { type?: string; stock?: number };

/** A real `Shop` in memory, with the places where a class plugs in laid out within reach. */
export interface PracticeShop extends Shop, SalesServices {
  readonly productKinds: ProductKinds;
  /** Puts a product on sale, first on the shelf. Its kind must be registered already. House rules do not apply. */
  addProduct(data: PracticeProduct): Promise<Product>;
}

/** A fresh shop with the demo catalogue. It shares nothing with any other. */
export async function openPracticeShop(options?: Parameters<typeof openMemoryShop>[0]): Promise<PracticeShop> {
  const shop = await openMemoryShop(options);
  const { store, productKinds } = shop.context;

  const addProduct = ({ stock, ...given }: PracticeProduct): Promise<Product> =>
    store.change(async ({ products, productContext, stock: ledger, now }) => {
      const counted = stock === undefined ? {} : { stockPolicy: 'tracked' as const };
      const data = { ...counted, ...given, type: given.type ?? DEFAULT_KIND };
      const others = await products.allData();
      const dataOf = (sku: string): ProductData | undefined => [data, ...others].find((one) => one.sku === sku);
      // Building the product is what checks its data.
      const product = productKinds.builder(dataOf, productContext)(data.sku)!;
      const { sku } = product;
      await products.clear();
      await products.put([{ ...data, sku }, ...others.filter((other) => other.sku !== sku)]);
      if (stock !== undefined) {
        const key = stockKeyOf({ ...data, sku });
        (await ledger.load([key])).count(key, stock, { code: 'opening' }, now);
      }
      return product;
    });

  return Object.assign(shop, await shop.context.salesServices(), { productKinds, addProduct });
}
