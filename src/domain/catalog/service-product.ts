import type { Money } from '../money/money.ts';
import { productDetails, type ProductContext } from './product-context.ts';
import type { ProductData } from './product-data.ts';
import type { ProductKind } from './product-kind.ts';
import { Product, type TaxClass } from './product.ts';

export const SERVICE: ProductKind = { label: 'Service', icon: 'calendar', sections: ['price', 'stock', 'counter'] };

/** A ticket, a repair or an hour's work. Nothing ships and nothing is downloaded, but each one is paid for. */
export class ServiceProduct extends Product {
  readonly type: string = 'service';

  static fromData(data: ProductData, context: ProductContext): ServiceProduct {
    return new this(productDetails(data, context));
  }

  get requiresShipping(): boolean {
    return false;
  }

  override get taxClass(): TaxClass {
    return 'standard';
  }

  override quantityHeld(wanted: number): number {
    return wanted;
  }

  finalPrice(quantity = 1): Money {
    return this.price.times(quantity);
  }
}
