import { expect, test } from 'vitest';
import { CustomerDesk } from '../../../src/app/office/customer-desk.ts';
import { CustomerErasure } from '../../../src/app/office/customer-erasure.ts';
import { amountOf, buy, items, shopWith } from '../../support/shops.ts';

async function office() {
  const shop = await shopWith([{ sku: 'BOOK', type: 'digital', price: '150.00', taxRate: '0' }]);
  const desk = new CustomerDesk(shop.context.store);
  const { id } = await desk.add({ email: ' Buyer@Example.com', name: 'Sample Buyer' });
  return { shop, desk, id };
}

test('a purchase of 150.00 is Bronze, and a bonus of 400 makes it Silver', async () => {
  const { shop, desk, id } = await office();
  await buy(shop, { BOOK: 1 });
  expect((await desk.file(id)).customer.tier.name).toBe('Bronze');
  await desk.addPoints(id, 400, 'Welcome');
  expect((await desk.file(id)).customer.tier.name).toBe('Silver');
  expect(await shop.audit()).toEqual({ problems: [] });
});

test('what was spent leaves out refunds and unpaid orders', async () => {
  const { shop, desk, id } = await office();
  await buy(shop, { BOOK: 1 });
  await shop.refund((await buy(shop, { BOOK: 1 })).id, items({ BOOK: 1 }));
  await buy(shop, { BOOK: 1 }, { payment: { method: 'bank-transfer' } });
  expect(amountOf((await desk.file(id)).spent)).toBe('150.00');
});

test('credit is given and taken back with a reason, and never goes below zero', async () => {
  const { shop, desk, id } = await office();
  await desk.addCredit(id, '12,50', 'Goodwill');
  await expect(desk.addCredit(id, '1', ' ')).rejects.toMatchObject({ field: 'reason' });
  await expect(desk.takeCredit(id, '12.51', 'Mistake')).rejects.toThrow(/does not cover/);
  await desk.takeCredit(id, '2.50', 'Mistake');
  expect(amountOf((await desk.file(id)).customer.credit.balance)).toBe('10.00');
  expect(await shop.audit()).toEqual({ problems: [] });
});

test('two customers cannot share an email', async () => {
  const { desk } = await office();
  const other = await desk.add({ email: 'other@example.com' });
  await expect(desk.add({ email: 'BUYER@example.com' })).rejects.toMatchObject({ field: 'email' });
  await expect(desk.revise(other.id, { email: 'buyer@example.com' })).rejects.toMatchObject({ field: 'email' });
  expect((await desk.search('sam', {})).map(({ email }) => email)).toEqual(['buyer@example.com']);
});

test('erased customers take no place among those offered for a sale', async () => {
  const { shop, desk, id } = await office();
  for (const email of ['a@example.com', 'b@example.com', 'c@example.com']) {
    await new CustomerErasure(shop.context).erase((await desk.add({ email })).id);
  }
  expect(await desk.choices('', 2)).toMatchObject([{ id }]);
});
