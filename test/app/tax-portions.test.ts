import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Reports } from '../../src/app/reports/reports.ts';
import { refundTaxes } from '../../src/domain/pricing/refund-taxes.ts';
import { ADDRESS, amountOf, amountsOf, buy, items, orderOf, shopWith } from '../support/shops.ts';
import { shopFrom } from './transfer/support.ts';

const CATALOG = readFileSync(new URL('../cases/bundle-tax.csv', import.meta.url), 'utf8');
const openShop = (settings) => shopFrom(CATALOG, { settings: { shippingBase: '5.95', ...settings } });
const collected = (shop, quantities) => shop.quote({ items: items(quantities), handover: 'collect' });
const shipped = (shop, quantities) => shop.quote({ items: items(quantities) });
const taxesOf = ({ taxes }) => Object.fromEntries(taxes.map(({ rate, amount }) => [rate, amountOf(amount)]));

describe('a bundle', () => {
  test('is taxed at the rates of its parts', async () => {
    const shop = await openShop({ pricesIncludeTax: true });
    expect(taxesOf(await collected(shop, { SAME: 1 }))).toEqual({ 7: '1.40' });
    expect(taxesOf(await collected(shop, { MIXED: 1 }))).toEqual({ 7: '0.70', 19: '1.90' });
  });

  test('is divided down through inner bundles, unless one has a rate of its own', async () => {
    const bundle = (sku, parts, more) => ({
      sku,
      type: 'bundle',
      bundleDiscount: '0',
      bundleItems: items(parts),
      ...more,
    });
    const shop = await shopWith([
      { sku: 'A', price: '10.00', taxRate: '10' },
      { sku: 'B', price: '30.00', taxRate: '20' },
      bundle('PAIR', { A: 1, B: 1 }),
      bundle('GIFT', { A: 1, B: 1 }, { taxRate: '5' }),
      bundle('ALL', { PAIR: 1, GIFT: 1 }),
    ]);
    expect(taxesOf(await collected(shop, { ALL: 1 }))).toEqual({ 10: '1.00', 20: '6.00', 5: '2.00' });
  });
});

describe('shipping', () => {
  test('holds tax where prices do', async () => {
    const shop = await openShop({ pricesIncludeTax: true });
    expect(amountsOf(await shipped(shop, { MUG: 1 }))).toMatchObject({ total: '17.85', tax: '2.85' });
  });

  test('is taxed or not as the seller says, whatever the prices do afterwards', async () => {
    const shop = await openShop({ taxShipping: false });
    await shop.updateSettings({ pricesIncludeTax: true });
    expect(amountsOf(await shipped(shop, { MUG: 1 }))).toMatchObject({ total: '17.85', tax: '1.90' });
    await shop.updateSettings({ pricesIncludeTax: false, taxShipping: true });
    expect(amountsOf(await shipped(shop, { MUG: 1 }))).toMatchObject({ shipping: '5.95', tax: '3.39', total: '21.24' });
  });

  test('is shared equally among the rates of goods that are all free', async () => {
    const shop = await openShop({ taxShipping: true, shippingBase: '10.00' });
    const quote = await shop.quote({ items: items({ MIXED: 1 }), discount: { percentage: '100' }, address: ADDRESS });
    expect(taxesOf(quote)).toEqual({ 7: '0.35', 19: '0.95' });
  });
});

test.each([true, false])('refunding all, bit by bit, returns each rate’s tax (included: %s)', async (isIncluded) => {
  const shop = await openShop({ pricesIncludeTax: isIncluded, taxShipping: true });
  const placed = await buy(shop, { MIXED: 7, TEA: 1 }, { discount: { amount: '3.33' } });
  for (const quantity of [1, 2, 1]) await shop.refund(placed.id, items({ MIXED: quantity }));
  await shop.refund(placed.id, [], { shipping: true });
  await shop.refund(placed.id, items({ MIXED: 3, TEA: 1 }));

  const order = await orderOf(shop, placed);
  expect(order.refunded).toEqual(order.quote.total);
  for (const refund of order.refunds) {
    const parts = refundTaxes(order, refund).map(({ taxable, tax }) => taxable.plus(tax));
    expect(parts.reduce((sum, part) => sum.plus(part))).toEqual(refund.amount);
  }
  const { report } = await new Reports(await shop.salesContext()).between('2026-03-01', '2026-03-31');
  for (const { rate, amount } of order.quote.taxes) {
    expect(report.of('tax', rate)).toMatchObject({ sold: amount, refunded: amount });
    expect(amountOf(report.of('taxable', rate).net)).toBe('0.00');
  }
  expect(amountOf(report.figure('tax').net)).toBe('0.00');
  expect(await shop.audit()).toEqual({ problems: [] });
});
