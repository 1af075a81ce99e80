import { expect, test } from 'vitest';
import { BulkEdits } from '../../../../src/app/office/products/bulk-edits.ts';
import { amountOf, buy, orderOf, shopWith } from '../../../support/shops.ts';

const PRODUCTS = [
  { sku: 'LAPTOP', price: '2499.99' },
  { sku: 'MUG', price: '10.50' },
  { sku: 'SET', type: 'bundle', bundleItems: [{ sku: 'MUG', quantity: 2 }] },
];
const ALL = ['LAPTOP', 'MUG', 'SET'];

async function office(settings = {}) {
  const shop = await shopWith(PRODUCTS, { settings });
  const prices = async () => (await shop.products()).map((product) => amountOf(product.finalPrice()));
  return { shop, prices, edits: new BulkEdits(shop.context) };
}

test.each([
  ['raise-percent', '10', ['2749.99', '11.55', '19.64']],
  ['lower-percent', '5%', ['2374.99', '9.98', '16.97']],
  ['raise-amount', '0,50', ['2500.49', '11.00', '18.70']],
  ['lower-amount', '$10', ['2489.99', '0.50', '0.85']],
  ['set', '7', ['7.00', '7.00', '11.90']],
])('%s %s changes prices, and a bundle follows its parts', async (way, figure, expected) => {
  const { edits, prices } = await office();
  expect((await edits.previewPrices(ALL, { way, figure })).skipped).toBe(1);
  expect(await prices()).toEqual(['2499.99', '10.50', '17.85']);
  await edits.changePrices(ALL, { way, figure });
  expect(await prices()).toEqual(expected);
});

test.each(['11', '10.50'])('taking %s off a mug of 10.50 under house rules changes no price', async (figure) => {
  const { edits, prices } = await office({ houseRules: true });
  await expect(edits.changePrices(ALL, { way: 'lower-amount', figure })).rejects.toThrow(/MUG, at \$10.50/);
  expect(await prices()).toEqual(['2499.99', '10.50', '17.85']);
});

test('an archived product is not sold', async () => {
  const { shop, edits } = await office();
  await edits.setStatus(['MUG'], 'archived');
  expect(await edits.matching({ scope: 'items', status: 'archived' })).toEqual(['MUG']);
  await expect(buy(shop, { MUG: 1 })).rejects.toThrow(/sale/);
});

test('a part can go only with its bundle, and past orders stay', async () => {
  const { shop, edits, prices } = await office();
  const order = await buy(shop, { MUG: 1 });
  await expect(edits.remove(['LAPTOP', 'MUG'])).rejects.toThrow('MUG is part of SET');
  expect(await prices()).toHaveLength(3);
  await edits.remove(['MUG', 'SET']);
  expect(await prices()).toEqual(['2499.99']);
  expect((await orderOf(shop, order)).quote.lines[0].name).toBe('MUG');
});
