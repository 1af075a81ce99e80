import type { Decimal } from 'decimal.js';
import { Money } from '../money/money.ts';

/** The part of an order that ships. */
export interface Parcel {
  /** A bundle is one unit. */
  readonly units: number;
  readonly weightKg: Decimal;
  /** The whole order's subtotal, after discounts. */
  readonly orderValue: Money;
}

/** Asked once for each quote, and only when something ships. */
export interface ShippingPolicy {
  costOf(parcel: Parcel): Money;
}

export class PerUnitShipping implements ShippingPolicy {
  constructor(
    readonly first: Money,
    readonly eachFurther: Money,
  ) {}

  costOf({ units }: Parcel): Money {
    return this.first.plus(this.eachFurther.times(units - 1));
  }
}

export class WeightShipping implements ShippingPolicy {
  constructor(
    readonly base: Money,
    readonly perKg: Money,
  ) {}

  costOf({ weightKg }: Parcel): Money {
    return this.base.plus(this.perKg.times(weightKg));
  }
}

/** Wraps any other policy, and waives its cost for a large order. */
export class FreeShippingAbove implements ShippingPolicy {
  constructor(
    readonly threshold: Money,
    readonly otherwise: ShippingPolicy,
  ) {}

  costOf(parcel: Parcel): Money {
    const isFree = parcel.orderValue.isGreaterThan(this.threshold);
    return isFree ? Money.zero(this.threshold.currency) : this.otherwise.costOf(parcel);
  }
}

export class CollectionInPerson implements ShippingPolicy {
  costOf({ orderValue }: Parcel): Money {
    return Money.zero(orderValue.currency);
  }
}
