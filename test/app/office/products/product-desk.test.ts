import { describe, expect, test } from 'vitest';
import { ProductDesk } from '../../../../src/app/office/products/product-desk.ts';
import { draftOf } from '../../../../src/app/office/products/product-draft.ts';
import { amountOf, buy, shopWith } from '../../../support/shops.ts';

const MUG = { sku: 'MUG-001', name: 'Mug', price: '12.00' };
const bytes = (...values) => new Uint8Array(values);

async function office(products = [], settings = {}) {
  const shop = await shopWith(products, { settings });
  const desk = new ProductDesk(shop.context);
  const making = async (typed) => ({ draft: { ...(await desk.blankDraft()), name: 'Jug', price: '20', ...typed } });
  const editing = async (sku, typed) => {
    const opened = draftOf(await desk.data(sku));
    return { opened, draft: { ...opened, ...typed } };
  };
  const faults = async (change) => (await desk.check(await change)).problems.map(({ field }) => field);
  return { shop, desk, making, editing, faults };
}

describe('a new product', () => {
  test('needs only a name and a price, typed as people type them', async () => {
    const { shop, desk, making } = await office();
    expect(await desk.save(await making({ price: '1.299,50', weightKg: '0,5' }))).toBe('ITEM-001');
    expect(await desk.data('ITEM-001')).toMatchObject({ name: 'Jug', price: '1299.50', weightKg: '0.5', rating: 5 });
    expect(await shop.stockOf('ITEM-001')).toBe(null);
  });

  test('is refused with every fault at once, and nothing is saved', async () => {
    const { shop, desk, making } = await office([MUG]);
    const typed = { sku: 'mug-001', name: ' ', price: '-1', rating: '6', stockPolicy: 'tracked', stock: '1.5' };
    const refusal = await desk.save(await making({ ...typed, taxRate: '101' })).catch((error) => error);
    expect(refusal.errors.map(({ field }) => field).sort()).toEqual([
      'name',
      'price',
      'rating',
      'sku',
      'stock',
      'taxRate',
    ]);
    expect(await shop.products()).toHaveLength(1);
  });

  test.each([{ sku: 'jug' }, { price: '0' }, { price: '100000' }])('%j breaks only a house rule', async (typed) => {
    const [strict, free] = [await office([], { houseRules: true }), await office()];
    expect(await strict.faults(strict.making(typed))).toEqual(Object.keys(typed));
    expect(await free.faults(free.making(typed))).toEqual([]);
  });

  test('keeps nothing that was typed for another kind', async () => {
    const { desk, making } = await office();
    const change = await making({ type: 'subscription', price: '9.99', billingCycle: 'annual', weightKg: 'heavy' });
    expect(amountOf((await desk.check(change)).product.finalPrice())).toBe('89.91');
    expect(await desk.data(await desk.save(change))).not.toHaveProperty('weightKg');
  });

  test('starts with its opening stock, whatever the ledger remembers of its SKU', async () => {
    const { shop, desk, making } = await office([{ ...MUG, stock: 7 }]);
    await shop.context.store.change((books) => books.products.remove(['MUG-001']));
    await desk.save(await making({ sku: 'MUG-001', stockPolicy: 'tracked', stock: '2' }));
    expect(await shop.stockOf('MUG-001')).toBe(2);
    expect(await shop.audit()).toEqual({ problems: [] });
  });

  test('is offered the next SKU that is free', async () => {
    const { desk } = await office([MUG, { ...MUG, sku: 'MUG-002' }]);
    expect([await desk.freeSku('mug-001'), await desk.freeSku('JUG')]).toEqual(['MUG-003', 'JUG-2']);
  });

  test('may share the barcode of another, as two copies of a book do', async () => {
    const { making, faults } = await office([{ ...MUG, barcode: '0017' }]);
    expect(await faults(making({ barcode: '0017' }))).toEqual([]);
  });
});

describe('an edit', () => {
  test('keeps what the form does not show, and an imported product is exempt from house rules', async () => {
    const unseen = { extra: { glaze: 'ash' }, stockSku: 'POOL', saleEnds: '2026-05-01T12:30:00', tags: ['a, b'] };
    const imported = { sku: 'ODD SKU/1', name: 'Odd', price: '12.345', imported: true, ...unseen };
    const { desk, editing } = await office([imported], { houseRules: true });
    await desk.save(await editing(imported.sku, { name: 'Even' }));
    expect(await desk.data(imported.sku)).toEqual({ ...imported, type: 'physical', name: 'Even' });
    await desk.save(await editing(imported.sku, { price: '0' }));
    expect((await desk.data(imported.sku)).price).toBe('0.00');
  });

  test('does not undo what another tab changed meanwhile', async () => {
    const { desk, editing } = await office([MUG]);
    const slow = await editing('MUG-001', { name: 'Big mug' });
    await desk.save(await editing('MUG-001', { price: '15' }));
    await desk.save(slow);
    expect(await desk.data('MUG-001')).toMatchObject({ name: 'Big mug', price: '15.00' });
  });

  test('cannot end a sale before it starts', async () => {
    const { editing, faults } = await office([MUG]);
    expect(await faults(editing('MUG-001', { saleStarts: '2026-05-02', saleEnds: '2026-05-01' }))).toEqual([
      'saleEnds',
    ]);
  });
});

describe('a bundle', () => {
  const SET = { sku: 'SET', type: 'bundle', bundleItems: [{ sku: 'MUG-001', quantity: 2 }] };

  test('needs a part, and no price', async () => {
    const { desk, making, faults } = await office([MUG], { houseRules: true });
    expect(await faults(making({ type: 'bundle', price: '' }))).toEqual(['bundleItems']);
    const change = await making({ type: 'bundle', price: '', bundleItems: [{ sku: 'MUG-001', quantity: '2' }] });
    expect(amountOf((await desk.check(change)).product.finalPrice())).toBe('20.40');
  });

  test('cannot come to hold itself through another', async () => {
    const { editing, faults } = await office([
      MUG,
      SET,
      { sku: 'BIG', type: 'bundle', bundleItems: [{ sku: 'SET', quantity: 1 }] },
    ]);
    const loop = { bundleItems: [{ sku: 'BIG', quantity: '1' }] };
    expect(await faults(editing('SET', loop))).toEqual(['bundleItems']);
    expect(await faults(editing('MUG-001', { type: 'bundle', ...loop }))).toEqual(['bundleItems']);
  });
});

describe('variants', () => {
  const SIZES = {
    ...{ sku: 'JUG-001', stockPolicy: 'tracked', stock: '3', barcode: '42', options: [{ name: 'Size', value: 'S' }] },
    newVariants: [{ values: ['L'], sku: 'JUG-002', price: '25', stock: '4' }],
  };

  test('share a page, and have their own price, stock and barcode', async () => {
    const { shop, desk, making } = await office();
    await desk.save(await making(SIZES));
    const { variants } = await shop.browsing.productPage('JUG-002');
    expect(
      variants.map(({ product: p, available }) => [p.name, amountOf(p.price), available, p.presentation.barcode]),
    ).toEqual([
      ['Jug, S', '20.00', 3, '42'],
      ['Jug, L', '25.00', 4, undefined],
    ]);
  });

  test('with a price of their own take no sale price from the first', async () => {
    const { shop, desk, making } = await office();
    await desk.save(await making({ ...SIZES, salePrice: '15' }));
    expect((await shop.products()).map((product) => amountOf(product.price))).toEqual(['15.00', '25.00']);
  });

  test('follow a change to their page, but not to a price', async () => {
    const { desk, making, editing } = await office();
    await desk.save(await making(SIZES));
    await desk.save(await editing('JUG-001', { name: 'Pitcher', category: 'Kitchen', price: '1' }));
    expect(await desk.data('JUG-002')).toMatchObject({ name: 'Pitcher, L', category: 'Kitchen', price: '25.00' });
  });

  test('cannot share their options or a SKU', async () => {
    const { making, faults } = await office();
    const twin = { values: ['s'], sku: 'jug-001', price: '1', stock: '' };
    expect(await faults(making({ ...SIZES, newVariants: [twin] }))).toEqual([
      'newVariants.0.values.0',
      'newVariants.0.sku',
    ]);
  });

  test('can be added to a product that had none', async () => {
    const { shop, desk, editing } = await office([MUG]);
    await desk.save(await editing('MUG-001', { options: SIZES.options, newVariants: SIZES.newVariants }));
    expect((await shop.browsing.productPage('MUG-001')).variants.map(({ product }) => product.name)).toEqual([
      'Mug, S',
      'Mug, L',
    ]);
  });
});

describe('uploads', () => {
  const picture = (id) => ({ id, name: 'photo.jpg', type: 'image/jpeg', bytes: bytes(1) });

  test('a picture is kept for as long as any product shows it', async () => {
    const { shop, desk, making, editing } = await office([{ ...MUG, images: ['asset:a'] }]);
    const sku = await desk.save(await making({ images: ['asset:a'] }), {
      pictures: [picture('a'), picture('dropped')],
    });
    expect(await shop.browsing.asset('asset:dropped')).toBeUndefined();
    await desk.save(await editing(sku, { images: [] }));
    expect(await shop.browsing.asset('asset:a')).toMatchObject({ id: 'a' });
    await desk.save(await editing('MUG-001', { images: [] }));
    expect(await shop.browsing.asset('asset:a')).toBeUndefined();
  });

  test('an earlier buyer gets the new file, even once the product is gone', async () => {
    const { shop, desk, making, editing } = await office();
    const file = (value) => ({ file: { name: 'book.pdf', type: 'application/pdf', bytes: bytes(value, value) } });
    const sku = await desk.save(await making({ type: 'digital' }), file(1));
    expect(await desk.data(sku)).toMatchObject({ fileName: 'book.pdf', fileSizeMb: '0.000002' });
    const order = await buy(shop, { [sku]: 1 });
    await desk.save(await editing(sku, {}), file(2));
    await shop.context.store.change((books) => books.products.remove([sku]));
    expect([...(await (await shop.account()).download(order.id, sku)).source.bytes]).toEqual([2, 2]);
  });
});
