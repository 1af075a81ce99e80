import { expect, test } from 'vitest';
import { MemoryRowStore } from '../../src/storage/memory-row-store.ts';
import { buy, card, giveCustomer, shopWith } from '../support/shops.ts';

test.each([
  ['stockPages', (row) => (row.balances[0][1] += 1), 'not the sum of its movements'],
  [
    'movements',
    (row) => row.movements[0].kind === 'sold' && (row.movements[0].quantity = 2),
    'stock ledger and the orders',
  ],
  ['customers', (row) => (row.state.credit[1].balance.amount = '9.00'), 'not the sum of its entries'],
  ['customers', (row) => (row.state.points[0].earned += 1), 'points earned'],
  ['gateway', (row) => (row.state.result.amount.amount = '0.01'), 'gateway and the order disagree'],
  ['orders', (row) => (row.facts.find(({ code }) => code === 'invoiced').invoice.number = 2), 'gap or a repeat'],
  ['orders', (row) => (row.terms.quote.shipping.amount = '0.00'), 'do not add up'],
  ['orders', (row) => (row.terms.quote.tax.amount = '0.00'), 'does not agree with its invoices'],
  ['promotions', (row) => (row.state.uses = 0), 'uses of OFF'],
  ['customers', (row) => (row.state.claims = {}), 'uses of OFF by'],
  ['customers', (row) => (row.state.claims['trial:CLUB'] = 1), 'uses of the trial of CLUB by'],
])('the audit notices a wrong figure in %s (case %#)', async (table, falsify, problem) => {
  const rowStore = new MemoryRowStore();
  const shop = await shopWith([{ sku: 'MUG', price: '10.00', stock: 5 }], { rowStore });
  await shop.addDiscount({ code: 'OFF', amount: '1' });
  await giveCustomer(shop, { credit: '3.00' });
  await buy(shop, { MUG: 1 }, { code: 'OFF', payment: [{ method: 'store-credit', amount: '2' }, card()] });
  expect(await shop.audit()).toEqual({ problems: [] });

  await rowStore.transact('write', async (rows) => {
    const stored = await rows.all(table);
    stored.forEach(falsify);
    await rows.put(table, stored);
  });
  expect((await shop.audit()).problems.join(' ')).toContain(problem);
});
