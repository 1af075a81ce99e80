import { expect, test } from 'vitest';
import { openPracticeShop } from '../../../src/composition/playground/practice.ts';
import { startFromCart } from '../../../src/learn/course/starting-cart.ts';
import { blocksOf } from '../../../src/tooling/course/blocks.ts';
import { tokensOf } from '../../../src/tooling/course/markdown.ts';

const cartOf = (line) => blocksOf(tokensOf(`${line}\n\n::shop #/ Go`), 'shop', '.')[0].walkthrough.cart;

test('a lesson says what the cart starts with', () => {
  expect(cartOf('::cart HOME-010 SPRT-007:2')).toEqual([
    { sku: 'HOME-010', quantity: 1 },
    { sku: 'SPRT-007', quantity: 2 },
  ]);
  expect([cartOf('::cart'), cartOf('')]).toEqual([[], []]);
  expect(() => cartOf('::cart HOME-010:0')).toThrow('is not SKU or SKU:QUANTITY');
});

test('the steps start as a guest with that cart, whatever was there before', async () => {
  const shop = await openPracticeShop();
  await shop.shopping.add((await shop.products()).find(({ sku }) => sku === 'HOME-010'));
  await (await shop.account()).choose({ email: 'robin@example.com' }, { unlocked: true });
  expect(shop.shopping.customer).toBeDefined();

  await startFromCart(shop, [{ sku: 'SPRT-007', quantity: 2 }]);
  const { cart, customer, history } = shop.shopping;
  expect([cart.toJSON().items, customer, history.canUndo]).toMatchObject([
    [{ sku: 'SPRT-007', quantity: 2 }],
    undefined,
    false,
  ]);
  await expect(startFromCart(shop, [{ sku: 'GONE-001', quantity: 1 }])).rejects.toThrow('need GONE-001');
});
