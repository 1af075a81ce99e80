import { expect, test } from 'vitest';
import { ProductDesk } from '../../../../src/app/office/products/product-desk.ts';
import { draftOf } from '../../../../src/app/office/products/product-draft.ts';
import { shopWith } from '../../../support/shops.ts';

test('a cost outlives an edit in the form, and is no part of the product that pages are given', async () => {
  const shop = await shopWith([{ sku: 'MUG', price: '20.00', cost: '7.31' }]);
  const desk = new ProductDesk(shop.context);
  const opened = draftOf(await desk.data('MUG'));
  await desk.save({ opened, draft: { ...opened, price: '21' } });
  expect(await desk.data('MUG')).toMatchObject({ price: '21.00', cost: '7.31' });
  const [mug] = await shop.products();
  expect(JSON.stringify([mug, mug.presentation, mug.facts])).not.toContain('7.31');
});

test('a cost that is not an amount is refused', async () => {
  await expect(shopWith([{ sku: 'MUG', price: '20.00', cost: 'cheap' }])).rejects.toMatchObject({ field: 'cost' });
});
