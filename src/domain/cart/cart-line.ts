import type { Decimal } from 'decimal.js';
import type { Product } from '../catalog/product.ts';
import type { Money } from '../money/money.ts';
import { InvalidValue } from '../shared/errors.ts';
import { scaleDemands, type StockDemand } from '../stock/inventory.ts';
import type { CartItem } from './cart-item.ts';
import { LineChoices } from './line-choices.ts';

/** So many of one product, with what was chosen for it. It asks the product for its price, so it never shows an old one. */
export class CartLine {
  /** No other line of its cart has this id. */
  readonly id: string;

  constructor(
    readonly product: Product,
    readonly quantity: number,
    readonly choices = LineChoices.NONE,
  ) {
    const { measure, price, modifiers } = choices;
    if (measure && quantity > 1) {
      throw new InvalidValue('quantity', `${product.name} is sold by measure, so each line of it has a quantity of 1.`);
    }
    if (product.renews && (measure || price || modifiers.length > 0)) {
      const field = price ? 'price' : measure ? 'measure' : 'modifiers';
      throw new InvalidValue(field, `${product.name} renews at its own price, so a line cannot change that price.`);
    }
    this.id = choices.lineId(product);
    Object.freeze(this);
  }

  /** With its modifiers. On a measured line, this is the price of one kilogram, litre or hour. */
  get unitPrice(): Money {
    return this.choices.priceOf(this.product, 1);
  }

  get total(): Money {
    return this.choices.priceOf(this.product, this.quantity).times(this.#measured);
  }

  /** What one of the line's quantity takes from stock. */
  get unitDemands(): StockDemand[] {
    const unit = this.choices.measure?.unit;
    const demands = scaleDemands(this.product.stockDemands, this.#measured);
    return unit ? demands.map((demand) => ({ ...demand, unit })) : demands;
  }

  get stockDemands(): StockDemand[] {
    return scaleDemands(this.unitDemands, this.quantity);
  }

  /** In kilograms. Goods that are sold by weight ship as no less than they weigh. */
  get shippingWeight(): Decimal {
    const stated = this.product.shippingWeight(this.quantity).times(this.#measured);
    const weighed = this.choices.measure?.kilograms;
    return weighed?.gt(stated) ? weighed : stated;
  }

  toJSON(): CartItem {
    return { sku: this.product.sku, quantity: this.quantity, ...this.choices.toJSON() };
  }

  get #measured(): number {
    return this.choices.measure?.amount.toNumber() ?? 1;
  }
}
