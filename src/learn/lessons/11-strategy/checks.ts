import {
  Money,
  PhysicalProduct,
  Pricing,
  ShoppingCart,
  TaxAdded,
  type Product,
  type ShippingPolicy,
} from 'vitrine-shop';
import { check, expect } from 'vitrine-shop/checks';
import { BoxShipping, heaviestFirst } from './solution.ts';

const usd = (amount: string): Money => Money.of(amount, 'USD');
const weighing = (weightKg: string): Product =>
  new PhysicalProduct({ sku: `KG-${weightKg}`, name: `${weightKg} kg`, price: usd('1.00'), weightKg });

function shippingFor(units: number, policy: ShippingPolicy): Money {
  const cart = new ShoppingCart('USD', [{ product: weighing('1'), quantity: units }]);
  return new Pricing(new TaxAdded(), policy).quote(cart).shipping;
}

check('The shop’s own Pricing charges by the box', () => {
  const sixes = new BoxShipping(usd('4.00'), 6);
  expect(shippingFor(1, sixes), '1 unit, at 4.00 for a box of 6').toEqual(usd('4.00'));
  expect(shippingFor(6, sixes), '6 units, at 4.00 for a box of 6').toEqual(usd('4.00'));
  expect(shippingFor(7, sixes), '7 units, at 4.00 for a box of 6').toEqual(usd('8.00'));
  expect(shippingFor(7, new BoxShipping(usd('1.50'), 2)), '7 units, at 1.50 for a box of 2').toEqual(usd('6.00'));
});

check('The heaviest comes first', () => {
  const sorted = ['2', '0.5', '10'].map(weighing).sort(heaviestFirst);
  expect(
    sorted.map((product) => product.name),
    'the sorted products',
  ).toEqual(['10 kg', '2 kg', '0.5 kg']);
});
