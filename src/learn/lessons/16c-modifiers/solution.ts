import type { Money, Product } from 'vitrine-shop';

export class Engraving {
  constructor(
    readonly text: string,
    readonly perLetter: Money,
  ) {}

  priceOf(product: Product, quantity: number): Money {
    const each = this.perLetter.times(this.text.replaceAll(' ', '').length);
    return product.finalPrice(quantity).plus(each.times(quantity));
  }
}
