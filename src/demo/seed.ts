import type { Store } from '../app/ports/store.ts';
import { Promotion } from '../domain/pricing/promotion.ts';
import { DEFAULT_SETTINGS } from '../domain/settings/shop-settings.ts';
import { isTimeZone } from '../domain/shared/moment.ts';
import { DEMO_CATALOG } from './catalog.ts';

/** Fills an empty store with the sample shop. One that is set up already is left alone. */
export function seedDemo(store: Store, timeZone: string): Promise<void> {
  return store.change(async (books) => {
    if (books.isSetUp) return;
    const name = 'Alder & Finch';
    const sellerDetails = 'A sample shop. No real money moves, and nothing is sent.';
    books.saveSettings({
      ...DEFAULT_SETTINGS,
      name,
      sellerDetails,
      timeZone: isTimeZone(timeZone) ? timeZone : DEFAULT_SETTINGS.timeZone,
      simulatedPayments: true,
      houseRules: true,
    });
    books.promotions.add(
      new Promotion({ code: 'WELCOME20', percentage: '20', minOrder: '50.00' }, DEFAULT_SETTINGS.currency),
    );

    await books.products.put(DEMO_CATALOG.map(({ stock, ...data }) => data));
    const inventory = await books.stock.load([]);
    for (const { sku, stock } of DEMO_CATALOG) if (stock) inventory.receive(sku, stock, { code: 'sample' }, books.now);
  });
}
