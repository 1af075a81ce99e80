import type { Money, Parcel, Product, ShippingPolicy } from 'vitrine-shop';

export class BoxShipping implements ShippingPolicy {
  constructor(
    readonly pricePerBox: Money,
    readonly unitsPerBox: number,
  ) {}

  costOf({ units }: Parcel): Money {
    return this.pricePerBox;
  }
}

export function heaviestFirst(a: Product, b: Product): number {
  return 0;
}
