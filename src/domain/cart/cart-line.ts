import type { Product } from '../catalog/product.ts';
import type { Money } from '../money/money.ts';
import { scaleDemands, type StockDemand } from '../stock/inventory.ts';

/** So many of one product. It keeps no price of its own, so it can never show an old one. */
export class CartLine {
  constructor(
    readonly product: Product,
    readonly quantity: number,
  ) {
    Object.freeze(this);
  }

  get total(): Money {
    return this.product.finalPrice(this.quantity);
  }

  get stockDemands(): StockDemand[] {
    return scaleDemands(this.product.stockDemands, this.quantity);
  }
}
