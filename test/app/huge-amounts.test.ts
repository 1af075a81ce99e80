import { expect, test } from 'vitest';
import { Money } from '../../src/domain/vitrine.ts';
import { amountOf, buy, customerOf, giveCustomer, shopWith } from '../support/shops.ts';

const LARGEST = '999999999999999.99';

test('an amount that rounds up to 16 digits is refused', () => {
  expect(() => Money.rounded('999999999999999.999', 'USD')).toThrow('too large');
});

test.each([
  ['its quantity', { sku: 'A', price: '500000000000000', taxRate: '0' }, 2],
  ['its tax', { sku: 'A', price: LARGEST }, 1],
  ['the tax after a trial', { sku: 'A', price: LARGEST, type: 'subscription', trialDays: 7 }, 1],
])('an order that %s takes to 16 digits is refused, and nothing is kept', async (_cause, product, quantity) => {
  const shop = await shopWith([product]);
  await expect(buy(shop, { A: quantity })).rejects.toThrow('is too large');
  expect([await shop.orders(), await shop.audit()]).toEqual([[], { problems: [] }]);
});

test('an order whose points could not be counted is refused before it is charged', async () => {
  const shop = await shopWith([{ sku: 'A', price: '10000000' }], { settings: { pointsEarnedPerUnit: 1e9 } });
  await expect(buy(shop, { A: 1 })).rejects.toThrow('more points than can be counted');
  expect(await shop.orders()).toEqual([]);
});

test('store credit cannot grow to 16 digits', async () => {
  const shop = await shopWith([]);
  await giveCustomer(shop, { credit: LARGEST });
  await expect(giveCustomer(shop, { credit: '0.01' })).rejects.toThrow('is too large');
  expect(amountOf((await customerOf(shop)).credit.balance)).toBe(LARGEST);
});

test('no setting reaches 16 digits, whether typed or rounded by a change of currency', async () => {
  const shop = await shopWith([], { settings: { shippingBase: LARGEST } });
  await expect(shop.updateSettings({ shippingPerKg: '1000000000000000' })).rejects.toThrow('too large');
  await expect(shop.updateSettings({ currency: 'JPY' })).rejects.toThrow('too large');
  expect(await shop.settings()).toMatchObject({ currency: 'USD', shippingPerKg: '1.00' });
});
