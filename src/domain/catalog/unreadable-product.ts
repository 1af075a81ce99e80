import { Money } from '../money/money.ts';
import type { ProductData } from './product-data.ts';
import { LONGEST_NAME, Product } from './product.ts';

export const UNREADABLE_CATEGORY = 'Cannot be read';

/** Stands in for stored data that no product can be built from. It is never sold, but can be found, mended or removed. */
export class UnreadableProduct extends Product {
  readonly type: string = 'unreadable';

  constructor({ sku, name }: ProductData, currency: string) {
    const shown = (typeof name === 'string' && name.trim().slice(0, LONGEST_NAME)) || sku;
    super({ sku, name: shown, price: Money.zero(currency), status: 'draft', category: UNREADABLE_CATEGORY });
  }

  get requiresShipping(): boolean {
    return false;
  }

  finalPrice(_quantity = 1): Money {
    return this.price;
  }
}
