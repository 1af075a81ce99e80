import { expect, test } from 'vitest';
import { shopWith, stock } from '../support/shops.ts';

test('commits whose news was put off are announced once, together', async () => {
  const waiting = [];
  const shop = await shopWith([], { announceWhen: (announce) => waiting.push(announce) });
  await stock(shop, [{ sku: 'MUG', price: '5.00' }]);
  await shop.addDiscount({ code: 'TEN', percentage: '10' });

  const heard = [];
  shop.changes.subscribe((changes) => heard.push(['catalogPages', 'promotions'].map((one) => changes.touched(one))));
  for (const announce of waiting) announce();
  expect(heard).toEqual([
    [false, false],
    [true, true],
  ]);
});

test('a product read in a change that was rolled back is not served afterwards', async () => {
  const shop = await shopWith([{ sku: 'MUG', name: 'Mug', price: '5.00' }]);
  const failing = shop.context.store.change(async ({ products }) => {
    await products.put([{ sku: 'MUG', name: 'Jug', type: 'physical', price: '5.00' }]);
    throw new Error((await products.load(['MUG'])).get('MUG').name);
  });
  await expect(failing).rejects.toThrow('Jug');
  expect((await shop.search('mug')).map(({ name }) => name)).toEqual(['Mug']);
});

test('a change sees the products that it has put and removed, before they are written', async () => {
  const shop = await shopWith([{ sku: 'MUG' }, { sku: 'JUG' }]);
  const seen = await shop.context.store.change(async ({ products }) => {
    await products.put([
      { sku: 'CUP', name: 'Cup', type: 'physical' },
      { sku: 'MUG', name: 'Beaker', type: 'physical' },
    ]);
    await products.remove(['JUG']);
    return [(await products.allData()).map(({ name }) => name), await products.count()];
  });
  expect(seen).toEqual([['Beaker', 'Cup'], 2]);
  expect((await shop.products()).map(({ name }) => name)).toEqual(['Beaker', 'Cup']);
});
