import { describe, expect, test } from 'vitest';
import { BundleProduct, Dimensions, DuplicateSku, InvalidValue, ProductCatalog } from '../../src/domain/vitrine.ts';
import { STARTING_CATEGORIES } from '../../src/domain/catalog/product-catalog.ts';
import { ProductKinds, ProductListing } from '../../src/domain/vitrine.ts';
import { digital, physical, plan, usd } from '../support/domain.ts';

const bundleOf = (sku, ...parts) =>
  new BundleProduct({ sku, name: sku, parts: parts.map(([product, quantity = 1]) => ({ product, quantity })) });

describe('every product', () => {
  test('is equal to another with the same SKU, which is trimmed and upper-cased', () => {
    expect(physical(' elec-001 ', '1.00').equals(digital('ELEC-001', '2.00'))).toBe(true);
    expect(physical('A', '1.00').equals(physical('B', '1.00'))).toBe(false);
  });

  test('has a SKU of 1 to 64 characters, a name of 1 to 200, and may be free', () => {
    expect(physical('S'.repeat(64), '0', { name: 'n'.repeat(200) }).finalPrice(3)).toEqual(usd('0'));
    for (const bad of [{ sku: ' ' }, { sku: 'S'.repeat(65) }, { name: '' }, { name: 'n'.repeat(201) }]) {
      expect(() => physical('A', '1.00', bad)).toThrow(InvalidValue);
    }
  });

  test('works out a markup and changes nothing', () => {
    const laptop = physical('ELEC-001', '2499.99');
    expect([laptop.priceWithMarkup('10'), laptop.price]).toEqual([usd('2749.99'), usd('2499.99')]);
  });

  test('describes itself from its own price and shipping', () => {
    expect(physical('MUG', '10.00').describe()).toBe(`MUG: ${usd('10.00')}, shipped to you`);
    expect(plan('CLUB', '9.99', { billingCycle: 'annual' }).describe()).toBe(`CLUB: ${usd('89.91')}, nothing to ship`);
  });

  test('never charges its compare-at price', () => {
    const mug = physical('MUG', '10.00', { compareAtPrice: usd('14.00') });
    expect([mug.finalPrice(2), mug.compareAtPrice]).toEqual([usd('20.00'), usd('14.00')]);
    expect(mug.reduction).toEqual(usd('4.00'));
  });

  test.each([
    ['2026-02-28T23:59:59', '20.00', undefined],
    ['2026-03-01T00:00:00', '15.00', usd('20.00')],
    ['2026-03-31T23:59:59', '15.00', usd('20.00')],
    ['2026-04-01T00:00:00', '20.00', undefined],
  ])('built from data at %s costs %s', (wallClock, price, struckThrough) => {
    const sale = { salePrice: '15', saleStarts: '2026-03-01T00:00:00', saleEnds: '2026-03-31T23:59:59' };
    const data = { sku: 'CAP', name: 'Cap', type: 'physical', price: '20', ...sale };
    const cap = ProductKinds.standard().build(data, { currency: 'USD', wallClock });
    expect([cap.finalPrice(), cap.compareAtPrice]).toEqual([usd(price), struckThrough]);
  });
});

describe('the kinds', () => {
  test('a parcel ships at the larger of its weight and its volume', () => {
    const mat = physical('MAT', '29.99', { weightKg: '1.1', dimensions: new Dimensions('61', '15', '15') });
    const brick = physical('BRICK', '1.00', { weightKg: '3', dimensions: new Dimensions('20', '10', '5') });
    expect([mat.shippingWeight(), mat.shippingWeight(2), brick.shippingWeight()].map(String)).toEqual([
      '2.745',
      '5.49',
      '3',
    ]);
  });

  test('a download is one licence, whatever the quantity', () => {
    expect(digital('EBOOK', '49.99').finalPrice(3)).toEqual(usd('49.99'));
  });

  test.each([
    ['monthly', '9.99', '9.99'],
    ['quarterly', '26.97', '8.99'],
    ['annual', '89.91', '7.49'],
  ])('a %s plan at 9.99 costs %s, or %s a month', (billingCycle, price, perMonth) => {
    const club = plan('CLUB', '9.99', { billingCycle });
    expect([club.finalPrice(), club.pricePerMonth]).toEqual([usd(price), usd(perMonth)]);
  });

  test('a bundle takes 15% off its parts, rounded for each bundle, and follows their prices', () => {
    const laptop = physical('LAPTOP', '2499.99');
    const kit = bundleOf('KIT', [laptop], [digital('EBOOK', '49.99')]);
    expect([kit.finalPrice(2), kit.saving, kit.requiresShipping]).toEqual([usd('4334.96'), usd('382.50'), true]);
    laptop.reprice(usd('50.01'));
    expect(kit.finalPrice()).toEqual(usd('85.00'));
  });

  test('a bundle draws on the stock of its parts, at any depth', () => {
    const mug = physical('MUG', '10.00', { stockPolicy: 'tracked' });
    const hamper = bundleOf('HAMPER', [bundleOf('PAIR', [mug, 2]), 3], [mug]);
    expect(hamper.stockDemands).toMatchObject([{ sku: 'MUG', quantity: 7 }]);
  });

  test('a bundle is not sold while one of its parts is a draft', () => {
    expect(bundleOf('KIT', [physical('MUG', '1.00', { status: 'draft' })]).isForSale).toBe(false);
  });

  test('a bundle never holds itself', () => {
    expect(() => bundleOf('KIT', [bundleOf('INNER', [physical('KIT', '1.00')])])).toThrow('cannot hold itself');
    const holding = (sku, part) => ({ sku, name: sku, type: 'bundle', bundleItems: [{ sku: part, quantity: 1 }] });
    const data = { A: holding('A', 'B'), B: holding('B', 'A') };
    expect(() => ProductKinds.standard().builder((sku) => data[sku], { currency: 'USD' })('A')).toThrow('hold itself');
  });
});

describe('the catalogue', () => {
  const mug = physical('MUG', '10.00', { name: 'Café mug', category: 'Home & Garden' });
  const book = physical('BOOK', '5.00', { category: 'Books' });
  const skus = (products) => [...products].map(({ sku }) => sku);

  test('finds, searches, filters, sorts and iterates', () => {
    const catalog = new ProductCatalog([mug, book]);
    expect([catalog.size, catalog.has('mug'), catalog.find('nothing')]).toEqual([2, true, undefined]);
    expect(skus(catalog.search('CAFE'))).toEqual(['MUG']);
    expect(skus(catalog.inCategory('books'))).toEqual(['BOOK']);
    expect([skus(catalog.sortedByPrice()), skus(catalog)]).toEqual([
      ['BOOK', 'MUG'],
      ['MUG', 'BOOK'],
    ]);
    expect(STARTING_CATEGORIES).toEqual(['Electronics', 'Clothing', 'Books', 'Home & Garden', 'Sports']);
  });

  test('refuses a SKU twice', () => {
    expect(() => new ProductCatalog([mug, physical('mug', '1.00')])).toThrow(DuplicateSku);
  });

  test('keeps a product for as long as a bundle needs it', () => {
    const catalog = new ProductCatalog([mug, bundleOf('KIT', [mug])]);
    expect(() => catalog.remove('MUG')).toThrow('part of KIT');
    catalog.remove('KIT');
    catalog.remove('MUG');
    expect(catalog.size).toBe(0);
  });
});

describe('a listing', () => {
  test.each([
    ['name', 'n'.repeat(200), ['', '  ', 'n'.repeat(201)]],
    ['price', '99999.99', ['0', '-1', '100000', 'abc']],
    ['stock', 100_000, [-1, 100_001, 1.5, NaN]],
    ['rating', 1, [0, 6]],
    ['sku', 'ELEC-001', ['ELEC-01', 'ELEC001', '1-001', `${'A'.repeat(17)}-001`]],
  ])('checks every assignment to %s, and keeps the old value', (field, good, bad) => {
    const listing = Object.assign(new ProductListing(), { [field]: good });
    for (const value of bad) expect(() => (listing[field] = value)).toThrow(expect.objectContaining({ field }));
    expect(listing[field]).toBe(good);
  });

  test.each([
    ['price', '100000', 'The price must be above 0 and at most 99999.99.'],
    ['stock', -1, 'The stock must be a whole number from 0 to 100,000.'],
    ['rating', 6, 'The rating must be a whole number from 1 to 5.'],
  ])('refuses a bad %s in plain words', (field, bad, message) => {
    expect(() => new ProductListing().revise({ [field]: bad })).toThrow(message);
  });

  test('starts with a rating of 5, and makes no product while it is blank', () => {
    expect(new ProductListing().rating).toBe(5);
    expect(() => new ProductListing().toData({ type: 'physical' })).toThrow('Enter the SKU');
  });

  test('without house rules takes any SKU and price that a product can have', () => {
    const listing = new ProductListing(false);
    listing.revise({ sku: 'cc-tee', name: 'Tee', price: '0' });
    expect(listing.toData({ type: 'physical' })).toMatchObject({ sku: 'CC-TEE', price: '0' });
    expect(() => (listing.price = '-1')).toThrow(InvalidValue);
  });
});
