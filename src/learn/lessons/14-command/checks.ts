import { AddToCart, CartHistory, Money, PhysicalProduct, SetQuantity, ShoppingCart } from 'vitrine-shop';
import { check, expect } from 'vitrine-shop/checks';
import { AllOf } from './solution.ts';

const price = Money.of('10.00', 'USD');
const mat = new PhysicalProduct({ sku: 'MAT-1', name: 'Mat', price });
const mug = new PhysicalProduct({ sku: 'MUG-1', name: 'Mug', price });
const contentsOf = (cart: ShoppingCart): string[] => [...cart].map((line) => `${line.quantity} × ${line.product.name}`);

check('The commands are applied in order', () => {
  const cart = new ShoppingCart('USD');
  new AllOf([new SetQuantity(mat, 5), new AddToCart(mat, 1), new AddToCart(mug, 2)]).applyTo(cart);
  expect(contentsOf(cart), 'the cart after: set 5 mats, add 1 mat, add 2 mugs').toEqual(['6 × Mat', '2 × Mug']);
});

check('Two edits of one product are both taken back', () => {
  const cart = new ShoppingCart('USD', [{ product: mat, quantity: 1 }]);
  const undo = new AllOf([new AddToCart(mat, 2), new AddToCart(mat, 4)]).applyTo(cart);
  expect(contentsOf(cart), '1 mat, after adding 2 and adding 4').toEqual(['7 × Mat']);
  undo.applyTo(cart);
  expect(contentsOf(cart), 'the cart after the undo').toEqual(['1 × Mat']);
});

check('The shop’s own history undoes and redoes it in one step', async () => {
  const cart = new ShoppingCart('USD');
  const history = new CartHistory((command) => command.applyTo(cart));
  await history.perform(new AllOf([new AddToCart(mat, 1), new AddToCart(mug, 2)]));
  await history.undo();
  expect(contentsOf(cart), 'the cart after one undo').toEqual([]);
  await history.redo();
  expect(contentsOf(cart), 'the cart after one redo').toEqual(['1 × Mat', '2 × Mug']);
});
