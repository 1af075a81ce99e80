import { SellerLock } from '../../app/office/seller-lock.ts';
import type { Shop } from '../../app/shop.ts';

const locks = new WeakMap<Shop, SellerLock>();

/** The one lock that the back office, the storefront and the X-ray of this tab share. */
export function lockOf(shop: Shop): SellerLock {
  const lock =
    locks.get(shop) ??
    new SellerLock(shop.context.store, async (pin, salt) => (await import('./hash-pin.ts')).hashPin(pin, salt));
  locks.set(shop, lock);
  return lock;
}
