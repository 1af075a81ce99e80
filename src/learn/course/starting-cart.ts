import type { Shop } from '../../app/shop.ts';
import { GUEST_CART, saveCart } from '../../app/storefront/stored-cart.ts';
import { startVisit } from '../../app/storefront/visit.ts';
import type { SkuQuantity } from '../../domain/catalog/product-data.ts';
import { NotAllowed } from '../../domain/shared/errors.ts';

/** Makes the shopper a guest whose cart holds exactly `items`, with no code and nothing to undo. */
export async function startFromCart(shop: Shop, items: readonly SkuQuantity[]): Promise<void> {
  await shop.context.store.change(async (books) => {
    const catalog = await books.products.load(items.map(({ sku }) => sku));
    const missing = items.find(({ sku }) => !catalog.has(sku));
    if (missing) {
      throw new NotAllowed(`These steps need ${missing.sku}, which this shop no longer has. Reset the demo first.`);
    }
    startVisit(books);
    saveCart(books, GUEST_CART, { items });
  });
  await shop.shopping.refresh();
  shop.shopping.history.forget();
}
