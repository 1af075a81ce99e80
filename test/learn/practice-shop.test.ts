import { expect, test } from 'vitest';
import { openPracticeShop } from '../../src/composition/playground/practice.ts';

const CANDLE = { type: 'physical', sku: ' home-900 ', name: 'Candle', price: '6.00' };

test('an added product is first on the shelf, and in no other practice shop', async () => {
  const [shop, other] = [await openPracticeShop(), await openPracticeShop()];
  await shop.addProduct(CANDLE);
  const [first, ...rest] = await shop.products();
  expect(first.sku).toBe('HOME-900');
  expect(rest.map(String)).toEqual((await other.products()).map(String));
});

test('a product of an unregistered kind is refused by name', async () => {
  const shop = await openPracticeShop();
  await expect(shop.addProduct({ ...CANDLE, type: 'rental' })).rejects.toThrow('no kind of product "rental"');
  expect(await shop.search('HOME-900')).toEqual([]);
});

test('a product that is added with its stock has that stock, and the others keep theirs', async () => {
  const shop = await openPracticeShop();
  await shop.addProduct({ ...CANDLE, stock: 5 });
  expect([await shop.stockOf('HOME-900'), await shop.stockOf('CLTH-001')]).toEqual([5, 42]);
  expect(await shop.audit()).toEqual({ problems: [] });
});
