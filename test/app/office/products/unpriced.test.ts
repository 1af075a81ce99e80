import { expect, test } from 'vitest';
import { BulkEdits } from '../../../../src/app/office/products/bulk-edits.ts';
import { ProductDesk } from '../../../../src/app/office/products/product-desk.ts';
import { shopWith } from '../../../support/shops.ts';

const ALL = ['JUG', 'VASE', 'SAMPLE'];

async function office() {
  const shop = await shopWith([
    { sku: 'JUG', price: '20', status: 'draft' },
    { sku: 'VASE', name: 'Vase', price: '0', status: 'draft' },
    { sku: 'SAMPLE', price: '0' },
  ]);
  const desk = new ProductDesk(shop.context);
  const each = (field) => Promise.all(ALL.map(async (sku) => (await desk.data(sku))[field]));
  return { each, edits: new BulkEdits(shop.context) };
}

test('products are not activated while one of them has no price yet', async () => {
  const { edits, each } = await office();
  await expect(edits.setStatus(ALL, 'active')).rejects.toThrow('Vase would be free.');
  expect((await each('status')).slice(0, 2)).toEqual(['draft', 'draft']);

  await edits.changePrices(['VASE'], { way: 'set', figure: '12' });
  await edits.setStatus(ALL, 'active');
  expect(await each('status')).toEqual(['active', 'active', 'active']);
});

test('raising prices leaves out a product that has no price yet', async () => {
  const { edits, each } = await office();
  expect(await edits.changePrices(ALL, { way: 'raise-amount', figure: '1' })).toBe(2);
  expect((await each('price')).map(Number)).toEqual([21, 0, 1]);
});
