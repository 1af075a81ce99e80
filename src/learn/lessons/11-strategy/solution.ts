import type { Money, Parcel, Product, ShippingPolicy } from 'vitrine-shop';

export class BoxShipping implements ShippingPolicy {
  constructor(
    readonly pricePerBox: Money,
    readonly unitsPerBox: number,
  ) {}

  costOf({ units }: Parcel): Money {
    return this.pricePerBox.times(Math.ceil(units / this.unitsPerBox));
  }
}

export function heaviestFirst(a: Product, b: Product): number {
  return b.shippingWeight().comparedTo(a.shippingWeight());
}
