import { Money, PhysicalProduct, type Product } from 'vitrine-shop';
import { check, expect } from 'vitrine-shop/checks';
import { WishList } from './solution.ts';

const price = Money.of('10.00', 'USD');
const mat = new PhysicalProduct({ sku: 'MAT-1', name: 'Mat', price });
const mug = new PhysicalProduct({ sku: 'MUG-1', name: 'Mug', price });

function wishesFor(...products: Product[]): WishList {
  const wishes = new WishList();
  for (const product of products) wishes.add(product);
  return wishes;
}

check('It can be looped over, and more than once', () => {
  const wishes = wishesFor(mug, mat, mug);
  expect(typeof wishes[Symbol.iterator], 'the type of wishes[Symbol.iterator]').toBe('function');
  expect([...wishes], '[...wishes]').toEqual([mug, mat]);
  expect([...wishes], '[...wishes], a second time').toEqual([mug, mat]);
});

check('It reads well as text', () => {
  expect(String(wishesFor(mat, mug)), 'a list of two as text').toBe('Wish list: Mat, Mug');
  expect(String(wishesFor()), 'an empty list as text').toBe('An empty wish list');
});

check('As JSON it is an array of SKUs', () => {
  expect(JSON.stringify(wishesFor(mat, mug)), 'JSON.stringify(wishes)').toBe('["MAT-1","MUG-1"]');
});
