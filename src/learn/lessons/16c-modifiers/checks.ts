import { PhysicalProduct, type Money } from 'vitrine-shop';
import { check, expect, samples, usd } from 'vitrine-shop/checks';
import { Engraving } from './solution.ts';

const TEXTS: [string, number][] = [
  ['Ada', 3],
  ['For my love', 9],
  ['', 0],
];

class EverySecondFree extends PhysicalProduct {
  override finalPrice(quantity = 1): Money {
    return this.price.times(Math.ceil(quantity / 2));
  }
}

check('Each letter is paid for on each unit, and spaces are free', () => {
  for (const any of samples(4)) {
    for (const [text, letters] of TEXTS) {
      const [product, quantity, perLetter] = [any.product(), any.integer(1, 5), any.money(10, 90)];
      const wanted = product.finalPrice(quantity).plus(perLetter.times(letters * quantity));
      const what = `${quantity} at ${product.price} with "${text}" at ${perLetter} a letter`;
      expect(new Engraving(text, perLetter).priceOf(product, quantity), what).toEqual(wanted);
    }
  }
});

check('It works with a kind that has its own way of pricing', () => {
  const ring = new EverySecondFree({ sku: 'RING', name: 'Ring', price: usd('40.00') });
  const price = new Engraving('Ada', usd('0.50')).priceOf(ring, 2);
  expect(price, 'two rings for the price of one, both engraved').toEqual(usd('43.00'));
});

check('The product is left as it was', () => {
  const ring = new PhysicalProduct({ sku: 'RING', name: 'Ring', price: usd('40.00') });
  new Engraving('Ada', usd('0.50')).priceOf(ring, 1);
  expect(ring.finalPrice(1), 'the price of a plain ring afterwards').toEqual(usd('40.00'));
});
