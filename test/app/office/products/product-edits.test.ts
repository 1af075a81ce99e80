import { describe, expect, test } from 'vitest';
import { BulkEdits } from '../../../../src/app/office/products/bulk-edits.ts';
import { ProductDesk } from '../../../../src/app/office/products/product-desk.ts';
import { draftOf } from '../../../../src/app/office/products/product-draft.ts';
import { PhysicalProduct } from '../../../../src/domain/catalog/physical-product.ts';
import { productDetails } from '../../../../src/domain/catalog/product-context.ts';
import { Money } from '../../../../src/domain/money/money.ts';
import { amountOf, items, shopWith } from '../../../support/shops.ts';
import { dataOf, pricesOf } from '../../transfer/support.ts';
import { create, edit, photo } from './support.ts';

const BELT = { sku: 'BELT', price: '65', salePrice: '55' };
const bundle = (sku, part, quantity = 1) => ({ sku, type: 'bundle', bundleItems: [{ sku: part, quantity }] });

test.each([
  ['lower-percent', '20', '44.00', '52.00'],
  ['raise-amount', '5', '60.00', '70.00'],
  ['set', '60', '60.00', undefined],
])('%s %s reaches a product that is on sale', async (way, figure, charged, struckThrough) => {
  const shop = await shopWith([BELT]);
  await new BulkEdits(shop.context).changePrices(['BELT'], { way, figure });
  const [belt] = await shop.products();
  expect([belt.finalPrice(), belt.compareAtPrice].map((price) => price && amountOf(price))).toEqual([
    charged,
    struckThrough,
  ]);
});

test('the form refuses a sale price that is no saving', async () => {
  await expect(edit(await shopWith([BELT]), 'BELT', { salePrice: '65' })).rejects.toThrow('must be below the price');
});

test('a bundle of services is sold in quantity', async () => {
  const shop = await shopWith([{ sku: 'SEAT', type: 'service', price: '10', stock: 7 }, bundle('PAIR', 'SEAT', 2)]);
  expect(amountOf((await shop.quote({ items: items({ PAIR: 3 }) })).subtotal)).toBe('51.00');
  expect(await shop.stockOf('PAIR')).toBe(3);
});

test('taking a part off sale names every bundle that stops with it', async () => {
  const shop = await shopWith([{ sku: 'MUG', price: '1' }, bundle('PAIR', 'MUG'), bundle('HAMPER', 'PAIR')]);
  const [desk, edits] = [new ProductDesk(shop.context), new BulkEdits(shop.context)];
  const opened = draftOf(await desk.data('MUG'));
  expect((await desk.check({ opened, draft: opened })).stoppedBundles).toBeUndefined();
  expect((await desk.check({ opened, draft: { ...opened, status: 'draft' } })).stoppedBundles).toContain(
    'PAIR, HAMPER',
  );
  expect(await edits.stoppedBundles(['MUG', 'PAIR'])).toContain('The bundle HAMPER goes off sale');
});

test.each([
  ['', 7],
  ['３', 3],
  ['0', 0],
])('counting that is switched off and on, with %j typed, goes on from %i', async (stock, expected) => {
  const shop = await shopWith([{ sku: 'MUG', price: '1', stock: 7 }]);
  await edit(shop, 'MUG', { stockPolicy: 'untracked' });
  await edit(shop, 'MUG', { stockPolicy: 'tracked', stock });
  expect(await shop.stockOf('MUG')).toBe(expected);
});

describe('a photo added later', () => {
  const tee = (Colour, Size, images) => ({
    sku: Colour + Size,
    price: '1',
    group: 'tee',
    groupName: 'Tee',
    options: { Colour, Size },
    images,
  });
  const photosAfter = async (products, typed) => {
    const shop = await shopWith(products);
    await edit(shop, products[0].sku, typed, { pictures: [photo('new')] });
    return (await dataOf(shop)).map(({ images }) => images);
  };

  test('reaches every size, and no colour that has photos of its own', async () => {
    const products = [
      tee('RED', 'S', ['red']),
      tee('RED', 'M', ['red']),
      tee('RED', 'L', ['large']),
      tee('TAN', 'S', ['red']),
    ];
    expect(await photosAfter(products, { images: ['asset:new', 'red'] })).toEqual([
      ['asset:new', 'red'],
      ['asset:new', 'red'],
      ['large', 'asset:new'],
      ['red'],
    ]);
  });

  test.each([
    [false, ['asset:new']],
    [true, undefined],
  ])('reaches a variant with no photo, unless it is meant for one only: %s', async (hasOwnPhotos, expected) => {
    const [, other] = await photosAfter([tee('RED', 'S'), tee('RED', 'M')], { images: ['asset:new'], hasOwnPhotos });
    expect(other).toEqual(expected);
  });
});

describe('there is no save', () => {
  const reprice = (shop, sku, amount, how = 'change') =>
    shop.context.store[how](async (books) =>
      (await books.products.load([sku])).get(sku).reprice(Money.of(amount, 'USD')),
    );

  test('a product that is repriced in a change is stored, and its bundle follows', async () => {
    const shop = await shopWith([{ sku: 'MUG', price: '10' }, bundle('PAIR', 'MUG', 2)]);
    await reprice(shop, 'MUG', '99', 'read');
    expect(await pricesOf(shop)).toEqual({ MUG: '10.00', PAIR: '17.00' });
    await reprice(shop, 'MUG', '20');
    expect(await pricesOf(shop)).toEqual({ MUG: '20.00', PAIR: '34.00' });
    expect(amountOf((await shop.search('PAIR'))[0].price)).toBe('34.00');
  });

  test.each(['50.00', '60.00', '70.00'])('a product on sale sells for its new price of %s', async (amount) => {
    const shop = await shopWith([BELT]);
    await reprice(shop, 'BELT', amount);
    expect(await pricesOf(shop)).toEqual({ BELT: amount });
  });
});

describe('a product added by a script', () => {
  const add = (shop, product) => new ProductDesk(shop.context).add(product);

  test('is on sale, with its stock', async () => {
    const shop = await shopWith([]);
    const product = await add(shop, {
      sku: 'mug-1',
      name: 'Mug',
      price: 12.5,
      stock: 3,
      weightKg: '1.125',
      tags: ['tea'],
    });
    expect(JSON.parse(JSON.stringify(product))).toMatchObject({ sku: 'MUG-1', price: { amount: '12.50' } });
    expect([await shop.stockOf('MUG-1'), String(product.shippingWeight())]).toEqual([3, '1.125']);
  });

  test.each([
    [{ sku: 'MUG' }, 'already a product'],
    [{ name: ' ' }, 'Enter the name'],
    [{ price: undefined }, 'Enter an amount'],
    [{ price: '-1' }, 'negative'],
    [{ price: '1.005' }, 'too many decimals'],
    [{ price: '1000000000000000' }, 'too large'],
    [{ type: 'spaceship' }, 'no kind of product "spaceship"'],
    [{ stock: 1.5 }, 'whole number'],
    [{ tags: 'tea' }, 'a list of texts'],
    [{ weight: '2' }, 'not "weight"'],
  ])('is refused for %j', async (fields, reason) => {
    const shop = await shopWith([{ sku: 'MUG', price: '1' }]);
    const refusal = add(shop, { sku: 'JUG', name: 'Jug', price: '5', ...fields });
    await expect(refusal).rejects.toMatchObject({
      field: expect.any(String),
      message: expect.stringContaining(reason),
    });
    expect(await dataOf(shop)).toHaveLength(1);
  });

  test('keeps its weight when its kind extends the physical one', async () => {
    class PreOrderProduct extends PhysicalProduct {
      type = 'pre-order';
    }
    const shop = await shopWith([]);
    shop.context.productKinds.register(
      'pre-order',
      (data, context) => new PreOrderProduct(productDetails(data, context)),
    );
    await add(shop, {
      sku: 'DESK',
      name: 'Desk',
      price: '90',
      type: 'pre-order',
      weightKg: '8',
      extra: { due: 'May' },
    });
    await edit(shop, 'DESK', { price: '95' });
    expect(String((await shop.products())[0].shippingWeight())).toBe('8');
    expect(await dataOf(shop)).toMatchObject([{ type: 'pre-order', extra: { due: 'May' } }]);
  });
});

test('the form makes a service', async () => {
  const shop = await shopWith([]);
  const sku = await create(shop, { name: 'Repair', type: 'service', price: '25' });
  expect(amountOf((await shop.quote({ items: items({ [sku]: 3 }) })).total)).toBe('81.00');
});
