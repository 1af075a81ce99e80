import { afterEach, expect, test, vi } from 'vitest';
import { CartLine } from '../../src/domain/cart/cart-line.ts';
import { ShoppingCart } from '../../src/domain/cart/shopping-cart.ts';
import { amountOf, buy, items, orderOf, shopWith } from '../support/shops.ts';

const GOODS = [
  { sku: 'MUG', price: '10.00', stock: 9 },
  { sku: 'EBOOK', type: 'digital', price: '5.00' },
];

afterEach(() => vi.restoreAllMocks());

/** Each SKU is rung up twice: first its quantity, and then one more. */
async function orderWithRepeatedSkus() {
  const shop = await shopWith(GOODS, { settings: { taxRate: '0', reducedTaxRate: '0' } });
  const linesOf = ShoppingCart.prototype[Symbol.iterator];
  vi.spyOn(ShoppingCart.prototype, Symbol.iterator).mockImplementation(function* () {
    for (const line of linesOf.call(this)) yield* [line, new CartLine(line.product, 1)];
  });
  const order = await buy(shop, { MUG: 2, EBOOK: 1 });
  vi.restoreAllMocks();
  return { shop, order };
}

test('a refund names a line by its place, counting from 0', async () => {
  const shop = await shopWith(GOODS);
  const order = await buy(shop, { EBOOK: 1, MUG: 3 });
  const refund = await shop.refund(order.id, [{ line: 1, quantity: 1 }, ...items({ MUG: 1 })]);
  expect(refund.lines).toMatchObject([{ line: 1, sku: 'MUG', quantity: 2 }]);
  for (const line of [2, -1, 0.5, '0']) {
    await expect(shop.refund(order.id, [{ line, quantity: 1 }])).rejects.toMatchObject({ field: 'line' });
  }
});

test('two lines with one SKU draw on one stock, and are refunded apart', async () => {
  const { shop, order } = await orderWithRepeatedSkus();
  expect(await shop.stockOf('MUG')).toBe(6);
  await expect(shop.refund(order.id, items({ MUG: 1 }))).rejects.toThrow('more than one line');
  await expect(shop.refund(order.id, [{ line: 1, quantity: 2 }])).rejects.toThrow('Only 1 of MUG');

  const lines = [1, 3].map((line) => ({ line, quantity: 1 }));
  const refund = await shop.refund(order.id, lines, { restock: true });
  const { linesLeft, progress } = await orderOf(shop, order);
  expect([amountOf(refund.amount), await shop.stockOf('MUG')]).toEqual(['15.00', 7]);
  expect(linesLeft).toEqual([
    { line: 0, quantity: 2 },
    { line: 2, quantity: 1 },
  ]);
  expect(progress.grants.map(({ isRevoked }) => isRevoked)).toEqual([false, true]);
  expect(await shop.audit()).toEqual({ problems: [] });
});
