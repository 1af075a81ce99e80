import type { Money, Parcel, ShippingPolicy } from 'vitrine-shop';

export class CappedShipping implements ShippingPolicy {
  constructor(
    readonly limit: Money,
    readonly inner: ShippingPolicy,
  ) {}

  costOf(parcel: Parcel): Money {
    return this.limit;
  }
}
