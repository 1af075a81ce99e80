import { expect, test } from 'vitest';
import cases from '../cases/pricing.json';
import { ADDRESS, amountOf, amountsOf, card, pricingCatalog, shopWith } from '../support/shops.ts';

const catalog = pricingCatalog();

test.each(cases.map((one, i) => [one.name ?? `case ${i + 1}`, one]))('%s', async (_name, worked) => {
  const shop = await shopWith(catalog, { settings: { pricesIncludeTax: worked.pricesIncludeTax ?? false } });
  if (worked.discount) await shop.addDiscount({ code: 'CASE', ...worked.discount });
  const basket = { items: worked.items, code: worked.discount && 'case' };

  expect(amountsOf(await shop.quote(basket))).toEqual(worked.expect);
  const order = await shop.checkout({ ...basket, email: 'buyer@example.com', address: ADDRESS, payment: card() });
  expect(amountsOf(order.totals)).toEqual(worked.expect);

  for (const { amount, ...line } of worked.refunds ?? []) {
    expect(amountOf((await shop.refund(order.id, [line])).amount)).toBe(amount);
  }
  expect(await shop.audit()).toEqual({ problems: [] });
});
