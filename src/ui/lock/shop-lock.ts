import { SellerLock, type Guesses, type SpareCount } from '../../app/office/seller-lock.ts';
import type { Shop } from '../../app/shop.ts';
import { preferences } from '../components/preferences.ts';

const locks = new WeakMap<Shop, SellerLock>();

/** The one lock that the back office, the storefront and the X-ray of this tab share. */
export function lockOf(shop: Shop): SellerLock {
  const lock =
    locks.get(shop) ??
    new SellerLock(
      shop.context.store,
      async (pin, salt) => (await import('./hash-pin.ts')).hashPin(pin, salt),
      spareCountOf(shop),
    );
  locks.set(shop, lock);
  return lock;
}

/**
 * Counts wrong PINs when the database is too full to. Local storage has a quota of its own and outlasts a reload.
 * Should that be full too, the count is kept in memory.
 */
function spareCountOf({ kind }: Shop): SpareCount {
  const key = `pin-guesses:${kind}`;
  let unsaved: string | undefined;
  return {
    get guesses() {
      const text = unsaved ?? preferences.get(key);
      return text ? (JSON.parse(text) as Guesses) : undefined;
    },
    set guesses(guesses) {
      const text = JSON.stringify(guesses);
      preferences.set(key, text);
      unsaved = preferences.get(key) === text ? undefined : text;
    },
  };
}
