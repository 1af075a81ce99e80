import { expect, test } from 'vitest';
import {
  AddToCart,
  CartHistory,
  InvalidValue,
  ReplaceContents,
  SetQuantity,
  ShoppingCart,
} from '../../src/domain/vitrine.ts';
import { digital, physical, usd } from '../support/domain.ts';

const laptop = physical('LAPTOP', '2499.99');
const paperback = physical('PAPERBACK', '49.99');
const cartOf = (...lines) =>
  new ShoppingCart(
    'USD',
    lines.map(([product, quantity]) => ({ product, quantity })),
  );
const contents = (cart) => [...cart].map(({ product, quantity }) => `${quantity} ${product.sku}`);

test('two laptops and two paperbacks: size 2, quantity 4, total 5099.96', () => {
  const cart = cartOf([laptop, 1], [paperback, 2], [laptop, 1]);
  expect([cart.size, cart.totalQuantity, cart.total]).toEqual([2, 4, usd('5099.96')]);
  expect(String(cart)).toBe(`2 × LAPTOP, 2 × PAPERBACK: ${usd('5099.96')}`);
  expect(JSON.parse(JSON.stringify(cart)).items[0]).toEqual({ sku: 'LAPTOP', quantity: 2 });
});

test('it has, gets and deletes as a Map does', () => {
  const cart = cartOf([laptop, 1]);
  expect([cart.has('laptop'), cart.get('LAPTOP').quantity, cart.get('OTHER')]).toEqual([true, 1, undefined]);
  expect([cart.delete('LAPTOP'), cart.delete('LAPTOP'), cart.isEmpty]).toEqual([true, false, true]);
});

test('setting 0 removes a line, and negative or fractional quantities are errors', () => {
  const cart = cartOf([laptop, 1]);
  for (const bad of [-1, 1.5, NaN, '2']) {
    expect(() => cart.add(laptop, bad)).toThrow(InvalidValue);
    expect(() => cart.setQuantity(laptop, bad)).toThrow(InvalidValue);
  }
  cart.setQuantity(laptop, 0);
  expect(cart.isEmpty).toBe(true);
});

test('what does not ship is held once', () => {
  const ebook = digital('EBOOK', '49.99');
  expect(contents(cartOf([ebook, 2], [ebook, 1]))).toEqual(['1 EBOOK']);
});

test('merging makes a new cart and changes neither', () => {
  const [one, other] = [cartOf([laptop, 1]), cartOf([paperback, 1], [laptop, 2])];
  expect(one.merge(other).equals(cartOf([paperback, 1], [laptop, 3]))).toBe(true);
  expect([contents(one), other.totalQuantity, one.equals(other)]).toEqual([['1 LAPTOP'], 3, false]);
});

test('a price change shows in the cart', () => {
  const mug = physical('MUG', '10.00');
  const cart = cartOf([mug, 2]);
  mug.reprice(usd('12.00'));
  expect(cart.total).toEqual(usd('24.00'));
});

test('subscribers hear each change until they leave', () => {
  const [cart, heard] = [cartOf(), []];
  const leave = cart.subscribe(({ totalQuantity }) => heard.push(totalQuantity));
  cart.add(laptop, 2);
  leave();
  cart.add(laptop);
  expect(heard).toEqual([0, 2]);
});

test('edits are undone and redone in order, and a removed line returns to its place', async () => {
  const cart = cartOf();
  const history = new CartHistory((command) => command.applyTo(cart));
  const edits = [
    new AddToCart(laptop, 2),
    new AddToCart(paperback),
    new SetQuantity(laptop, 0),
    new ReplaceContents(cartOf()),
  ];
  for (const edit of edits) await history.perform(edit);

  await history.undo();
  await history.undo();
  expect(contents(cart)).toEqual(['2 LAPTOP', '1 PAPERBACK']);
  await history.redo();
  expect(contents(cart)).toEqual(['1 PAPERBACK']);
  await history.perform(new AddToCart(paperback));
  expect([history.canUndo, history.canRedo]).toEqual([true, false]);
});
