import { describe, expect, test } from 'vitest';
import { Dimensions, Percentage, Pricing, pricingFor, Promotion } from '../../src/domain/vitrine.ts';
import { reviseSettings } from '../../src/domain/settings/revise-settings.ts';
import { DEFAULT_SETTINGS } from '../../src/domain/settings/shop-settings.ts';
import { ShoppingCart } from '../../src/domain/vitrine.ts';
import { customer, digital, now, physical, usd } from '../support/domain.ts';

const cartOf = (product, quantity = 1) => new ShoppingCart('USD', [{ product, quantity }]);
const promotion = (data) => new Promotion({ code: 'SAVE', ...data }, 'USD');
const quote = (cart, offers, settings = {}) =>
  pricingFor(reviseSettings(DEFAULT_SETTINGS, settings), 'ship').quote(cart, offers);
const books = cartOf(physical('BOOK', '49.99'), 3);

describe('discounts', () => {
  test('WELCOME20 takes 29.99 off 149.97', () => {
    const code = promotion({ code: 'welcome20', percentage: '20', minOrder: '50.00' });
    expect(Pricing.standard('USD').quote(books, { code }).offer).toMatchObject({
      code: 'WELCOME20',
      amount: usd('29.99'),
    });
  });

  test.each([
    [{ minOrder: '150.00' }, `Add ${usd('0.03')} more`],
    [{ maxUses: 2, uses: 2 }, 'used up'],
    [{ startsOn: '2026-03-11' }, 'starts on Mar 11, 2026'],
    [{ endsOn: '2026-03-09' }, 'ended on Mar 9, 2026'],
    [{ active: false }, 'switched off'],
    [{ maxUsesPerCustomer: 1 }, 'needs an email'],
  ])('a code with %o says why it does not apply', (limits, reason) => {
    expect(() => quote(books, { code: promotion({ amount: '5', ...limits }), day: now.day })).toThrow(reason);
  });

  test('a code works at its minimum, on its first and last day, and without limit when its uses are 0', () => {
    const code = promotion({
      amount: '5',
      minOrder: '149.97',
      startsOn: now.day,
      endsOn: now.day,
      maxUses: 0,
      uses: 99,
    });
    expect(quote(books, { code, day: now.day }).discount).toEqual(usd('5.00'));
  });

  test('the better of rule and code applies, and a rule works only above its amount', () => {
    const rules = [promotion({ code: 'RULE', automatic: true, amount: '5.00', minOrder: '100.00' })];
    expect(quote(books, { rules, code: promotion({ amount: '4.99' }) }).offer.code).toBe('RULE');
    expect(quote(books, { rules, code: promotion({ amount: '5.01' }) }).offer.code).toBe('SAVE');
    expect(quote(cartOf(physical('A', '100.00')), { rules }).discount).toEqual(usd('0'));
  });

  test('points come off after the code', () => {
    const buyer = customer();
    buyer.points.earn(300, 'Bonus', now);
    const offers = { code: promotion({ percentage: '50' }), points: 300, customer: buyer };
    expect(quote(cartOf(physical('A', '10.00')), offers).discount).toEqual(usd('8.00'));
  });

  test.each([{}, { percentage: '10', amount: '1' }, { percentage: '101' }, { percentage: '0' }, { amount: '-1' }])(
    '%o is not a discount',
    (data) => expect(() => promotion(data)).toThrow(expect.objectContaining({ name: 'InvalidValue' })),
  );
});

describe('tax', () => {
  test('51.86 with 40% off and 8.25% added is 33.69', () => {
    const settings = { taxRate: '8.25', shippingBase: '0' };
    const priced = quote(cartOf(physical('A', '51.86')), { code: promotion({ percentage: '40' }) }, settings);
    expect([priced.discount, priced.tax, priced.total]).toEqual([usd('20.74'), usd('2.57'), usd('33.69')]);
  });

  test.each([false, true])('100%% off leaves nothing to pay (tax included: %s)', (pricesIncludeTax) => {
    const priced = quote(
      cartOf(digital('A', '19.99')),
      { code: promotion({ percentage: '100' }) },
      { pricesIncludeTax },
    );
    expect([priced.tax, priced.total]).toEqual([usd('0'), usd('0')]);
  });

  test('a product can be exempt, or have a rate of its own', () => {
    const taxAt = (rate) => quote(cartOf(physical('A', '100.00', { taxRate: new Percentage(rate) }))).tax;
    expect([taxAt('0'), taxAt('21')]).toEqual([usd('0'), usd('21.00')]);
  });
});

describe('shipping', () => {
  const mats = cartOf(physical('MAT', '30.00', { weightKg: '1.1', dimensions: new Dimensions('61', '15', '15') }), 2);

  test.each([
    [{}, '7.49'],
    [{ shipping: 'weight', shippingBase: '3', shippingPerKg: '2' }, '13.98'],
    [{ freeShippingAbove: '59.99' }, '0'],
    [{ freeShippingAbove: '60.00' }, '7.49'],
  ])('two mats with %o cost %s to ship', (settings, cost) => {
    expect(quote(mats, {}, settings).shipping).toEqual(usd(cost));
  });

  test('collection is free', () => {
    expect(pricingFor(DEFAULT_SETTINGS, 'collect').quote(mats).shipping).toEqual(usd('0'));
  });
});

test.each([
  [{ taxRate: '120' }, 'taxRate'],
  [{ currency: 'ABC' }, 'currency'],
  [{ timeZone: 'Nowhere/Town' }, 'timeZone'],
  [{ pricesIncludeTax: 'yes' }, 'pricesIncludeTax'],
  [{ taxrate: '5' }, 'taxrate'],
  [{ silverFrom: 3000 }, 'goldFrom'],
])('the setting %o is refused beside its field', (changes, field) => {
  expect(() => reviseSettings(DEFAULT_SETTINGS, changes)).toThrow(expect.objectContaining({ field }));
});
