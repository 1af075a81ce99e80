import type { Decimal } from 'decimal.js';
import { decimalOf, Exact } from '../money/decimal.ts';
import type { Money } from '../money/money.ts';
import type { Dimensions } from './dimensions.ts';
import { PRODUCT_DEFAULTS, productDetails, type ProductContext } from './product-context.ts';
import type { ProductData } from './product-data.ts';
import type { ProductKind } from './product-kind.ts';
import { Product, type ProductDetails } from './product.ts';

export interface PhysicalDetails extends ProductDetails {
  readonly weightKg?: string;
  readonly dimensions?: Dimensions;
  readonly volumetricDivisor?: number;
}

export const PHYSICAL: ProductKind = {
  label: 'Physical',
  icon: 'box',
  sections: ['price', 'stock', 'counter', 'parcel'],
};

/** Something that goes in a parcel. */
export class PhysicalProduct extends Product {
  readonly type: string = 'physical';
  readonly weightKg: Decimal;
  readonly dimensions: Dimensions | undefined;
  readonly #volumetricDivisor: number;

  constructor(details: PhysicalDetails) {
    super(details);
    this.weightKg = decimalOf('weightKg', details.weightKg ?? '0');
    this.dimensions = details.dimensions;
    this.#volumetricDivisor = details.volumetricDivisor ?? PRODUCT_DEFAULTS.volumetricDivisor;
  }

  static fromData(data: ProductData, context: ProductContext): PhysicalProduct {
    return new this(productDetails(data, context));
  }

  get requiresShipping(): boolean {
    return true;
  }

  override get facts(): string[] {
    const weight = this.weightKg.isZero() ? [] : [`Weighs ${this.weightKg.toSignificantDigits(3)} kg`];
    return this.dimensions ? [...weight, `Measures ${this.dimensions}`] : weight;
  }

  finalPrice(quantity = 1): Money {
    return this.price.times(quantity);
  }

  /** Carriers charge a light but bulky parcel by the room that it takes. */
  override shippingWeight(quantity = 1): Decimal {
    const byVolume = this.dimensions?.volume.dividedBy(this.#volumetricDivisor) ?? 0;
    return Exact.max(this.weightKg, byVolume).times(quantity);
  }
}
