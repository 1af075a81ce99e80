import { PhysicalProduct, Pricing, ShoppingCart, TaxAdded } from 'vitrine-shop';
import { check, expect, samples } from 'vitrine-shop/checks';
import { BoxShipping, heaviestFirst } from './solution.ts';

check('The shop’s own Pricing charges by the box', () => {
  for (const any of samples(8)) {
    const [price, perBox, product] = [any.money(50, 900), any.integer(1, 12), any.product()];
    const pricing = new Pricing(new TaxAdded(), new BoxShipping(price, perBox));
    for (const boxes of [1, 2, any.integer(3, 9)]) {
      for (const units of [(boxes - 1) * perBox + 1, boxes * perBox]) {
        const { shipping } = pricing.quote(new ShoppingCart('USD', [{ product, quantity: units }]));
        expect(shipping, `${units} units, at ${price} for a box of ${perBox}`).toEqual(price.times(boxes));
      }
    }
  }
});

check('The heaviest comes first', () => {
  const heaviestToLightest = ['30', '10', '9.5', '2.25', '2.2', '2', '0.5', '0.05', '0'];
  for (const any of samples(12)) {
    const weights = any.someOf(heaviestToLightest, any.integer(2, 9));
    const products = weights.map(
      (weightKg) =>
        new PhysicalProduct({ sku: any.digits(4), name: any.product().name, price: any.money(100, 9000), weightKg }),
    );
    expect(
      products.sort(heaviestFirst).map((product) => `${product.weightKg} kg`),
      `products of ${weights.join(', ')} kg, once sorted`,
    ).toEqual(heaviestToLightest.filter((weight) => weights.includes(weight)).map((weight) => `${weight} kg`));
  }
});
