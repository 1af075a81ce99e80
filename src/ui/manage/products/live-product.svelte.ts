import { isSame } from '../../../app/office/products/product-draft.ts';
import type { ProductData } from '../../../domain/catalog/product-data.ts';
import type { Product } from '../../../domain/catalog/product.ts';
import { skuOf } from '../../../domain/catalog/sku.ts';
import { liveObject } from '../../bridge/live-object.svelte.ts';
import type { Live } from '../../bridge/live.svelte.ts';

/**
 * An open product. The page binds to one `Product`, which is repriced once a new price has been saved, by any tab.
 * Nothing else about a product can change in place, so after any other edit the stored one takes over.
 */
export function liveProduct(sku: string | undefined): Live<Product | undefined> {
  const sources = new WeakMap<Product, Omit<ProductData, 'price'>>();
  return liveObject(
    async ({ context }) => {
      if (sku === undefined) return undefined;
      return context.store.read(async ({ products }) => {
        const product = (await products.load([skuOf(sku)])).find(sku);
        const data = (await products.dataOf([skuOf(sku)])).get(skuOf(sku));
        if (product && data) sources.set(product, { ...data, price: undefined } as ProductData);
        return product;
      });
    },
    (open, stored) => {
      // A bundle's price is its parts', and a sale also sets the price that is struck through.
      const isPlain = open.parts.length === 0 && sources.get(open)?.salePrice === undefined;
      if (!isPlain || !isSame(sources.get(open), sources.get(stored))) return stored;
      if (open.price.currency !== stored.price.currency) return stored;
      open.reprice(stored.price);
      return open;
    },
  );
}
