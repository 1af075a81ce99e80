import type { Money, Product } from 'vitrine-shop';

export class Engraving {
  constructor(
    readonly text: string,
    readonly perLetter: Money,
  ) {}

  priceOf(product: Product, quantity: number): Money {
    return product.price;
  }
}
