import type { Product } from '../catalog/product.ts';
import { fullName, type Modifier } from '../modifiers/modifier-set.ts';
import { Money } from '../money/money.ts';
import type { ItemChoices } from './cart-item.ts';
import type { Measure } from './measure.ts';

export interface LineChoicesFields {
  readonly modifiers?: readonly Modifier[];
  readonly measure?: Measure;
  readonly price?: Money;
  readonly note?: string;
  readonly weighing?: number;
}

/** What sets a line apart from others of its product: modifiers, a measure, another price and a note. It never changes. */
export class LineChoices implements LineChoicesFields {
  static readonly NONE = new LineChoices();

  readonly modifiers: readonly Modifier[];
  readonly measure: Measure | undefined;
  readonly price: Money | undefined;
  readonly note: string | undefined;
  readonly weighing: number | undefined;

  constructor(fields: LineChoicesFields = {}) {
    this.modifiers = Object.freeze([...(fields.modifiers ?? [])]);
    this.measure = fields.measure;
    this.price = fields.price;
    this.note = fields.note;
    this.weighing = fields.weighing;
    Object.freeze(this);
  }

  /** What so many units of the product cost with these choices. */
  priceOf(product: Product, quantity: number): Money {
    const base = this.price?.times(quantity) ?? product.finalPrice(quantity);
    const extras = this.modifiers.map(({ price }) => price.times(quantity));
    return base.plus(Money.sum(extras, base.currency));
  }

  /** The identity of the product's line with these choices. With none, it is the SKU. */
  lineId({ sku }: Product): string {
    const chosen = JSON.stringify(this);
    return chosen === '{}' ? sku : `${sku} ${chosen}`;
  }

  /** The same choices, for one more weighing that came out the same. */
  weighedAgain(): LineChoices {
    return new LineChoices({ ...this, weighing: (this.weighing ?? 1) + 1 });
  }

  /** It has a key only for what was chosen. */
  toJSON(): ItemChoices {
    const { modifiers, measure, price, note, weighing } = this;
    return {
      ...(modifiers.length > 0 && { modifiers: modifiers.map(fullName) }),
      ...(measure && { measure: measure.toJSON().amount }),
      ...(price && { price: price.toJSON().amount }),
      ...(note && { note }),
      ...(weighing && { weighing }),
    };
  }
}
