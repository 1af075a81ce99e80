import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import trades from '../../cases/trades.json';
import { amountOf, amountsOf } from '../../support/shops.ts';
import { counterShop, jsonOf } from './counter-shop.ts';

const csv = readFileSync(new URL('../../cases/trades-catalog.csv', import.meta.url), 'utf8');
const goods = Papa.parse(csv, { header: true, skipEmptyLines: true }).data.map((row) => ({
  sku: row.sku,
  name: row.name,
  price: row.price,
  taxRate: row.tax_rate,
  soldBy: row.sold_by || undefined,
  modifiers: row.modifiers ? row.modifiers.split('; ') : undefined,
  cost: row.cost || undefined,
}));

test.each(trades.cases.map((one, i) => [one.name ?? `case ${i + 1}`, one]))('%s', async (_name, worked) => {
  const shop = await counterShop(worked.settings, { goods });
  const request = { ...worked.checkout, discount: worked.discount };

  expect(amountsOf(await shop.quote(request))).toEqual(worked.totals);
  const order = await shop.checkout(request);
  expect(amountsOf(order.totals)).toEqual(worked.totals);
  expect(jsonOf((await shop.orders())[0])).toMatchObject({
    tip: { amount: worked.checkout.tip ?? '0.00' },
    rounding: worked.rounding,
    collected: { amount: worked.collected },
  });

  for (const { amount, ...line } of worked.refunds ?? []) {
    expect(amountOf((await shop.refund(order.id, [line])).amount)).toBe(amount);
  }
  expect(await shop.audit()).toEqual({ problems: [] });
});
