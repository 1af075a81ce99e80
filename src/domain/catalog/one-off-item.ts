import type { Money } from '../money/money.ts';
import { Product, type TaxClass } from './product.ts';

/** A charge that is not in the catalogue: an amount typed at the till, or one period of a subscription. */
export class OneOffItem extends Product {
  readonly type: string = 'one-off';

  get requiresShipping(): boolean {
    return false;
  }

  override get taxClass(): TaxClass {
    return 'standard';
  }

  finalPrice(_quantity = 1): Money {
    return this.price;
  }
}
