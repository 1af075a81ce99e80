import { expect, test } from 'vitest';
import { amountOf, card, CASH, customerOf, orderOf } from '../../support/shops.ts';
import { counterShop, jsonOf, one, openDrawer, partsOf, READER, refusal, ring } from './counter-shop.ts';

const DISH = [one('DISH')];
const cash = (amount) => ({ ...CASH, amount });
const roundingShop = (step = '0.05') => counterShop({ cashRounding: step });

test('a tip is paid with the sale, earns no points and is not refunded', async () => {
  const shop = await counterShop();
  const order = await ring(shop, DISH, { tip: '5', payment: card(), email: 'buyer@example.com' });
  expect(partsOf(order.payments)).toEqual(['card 40.22']);
  expect((await customerOf(shop)).points.balance).toBe(35);
  expect(partsOf((await shop.refund(order.id, DISH)).parts)).toEqual(['card 35.22']);
  expect((await orderOf(shop, order)).refundStatus).toBe('full');
  expect(await shop.audit()).toEqual({ problems: [] });
});

test.each(['-1', 'lots', '0.0001'])('a tip of %s is refused at its field', async (tip) => {
  await expect(ring(await counterShop(), DISH, { tip })).rejects.toMatchObject(refusal('tip', ''));
});

test('a tip on a free sale still needs a payment', async () => {
  const shop = await counterShop();
  const free = { discount: { percentage: '100' }, tip: '2' };
  await expect(ring(shop, DISH, { ...free, payment: undefined })).rejects.toThrow('Choose a way to pay');
  expect(partsOf((await ring(shop, DISH, free)).payments)).toEqual(['cash 2.00']);
});

test.each([
  ['the rest in cash', [{ ...READER, amount: '10.00' }, CASH], ['card-reader 10.00', 'cash 25.20'], '-0.02'],
  ['the rest by reader', [cash('20.00'), READER], ['cash 20.00', 'card-reader 15.22'], '0.00'],
  ['two parts in cash', [cash('10.04'), CASH], ['cash 10.04', 'cash 25.16'], '-0.02'],
  ['the total named', [cash('35.22')], ['cash 35.20'], '-0.02'],
  ['the rounded amount named', [cash('20.00'), cash('15.20')], ['cash 20.00', 'cash 15.20'], '-0.02'],
  ['cash that rounds to nothing', [{ ...READER, amount: '35.20' }, CASH], ['card-reader 35.20', 'cash 0.00'], '-0.02'],
])('only the sum of the cash is rounded: %s', async (_name, payment, paid, rounding) => {
  const shop = await roundingShop();
  const order = await ring(shop, DISH, { payment });
  expect([partsOf(order.payments), jsonOf(order).rounding]).toEqual([paid, rounding]);
  expect(await shop.audit()).toEqual({ problems: [] });
});

test('an amount that is neither the total nor its rounding is refused', async () => {
  await expect(ring(await roundingShop(), DISH, { payment: cash('35.25') })).rejects.toThrow('add up to $35.25');
});

test('change is given from the rounded amount, and the drawer holds what changed hands', async () => {
  const shop = await roundingShop();
  const inDrawer = await openDrawer(shop);
  const order = await ring(shop, DISH, { payment: { ...CASH, tendered: '50' } });
  expect([amountOf(order.payments[0].result.change), await inDrawer()]).toEqual(['14.80', '35.20']);

  const refund = await shop.refund(order.id, DISH);
  expect([amountOf(refund.amount), partsOf(refund.parts), await inDrawer()]).toEqual(['35.22', ['cash 35.20'], '0.00']);
  expect(await shop.audit()).toEqual({ problems: [] });
});

test('a refund is rounded when it goes back in cash, however the sale was paid', async () => {
  const shop = await roundingShop('0.10');
  const { id } = await ring(shop, [one('DISH', { quantity: 2 })], { payment: READER });
  expect(partsOf((await shop.refund(id, DISH, { to: 'cash' })).parts)).toEqual(['cash 35.20']);
  expect(partsOf((await shop.refund(id, DISH)).parts)).toEqual(['card-reader 35.22']);
});

test('refunding a cash sale unit by unit hands back exactly the cash that was taken', async () => {
  const shop = await roundingShop();
  const inDrawer = await openDrawer(shop);
  const order = await ring(shop, [one('LATTE', { quantity: 4, price: '1.03' })]);
  const handedBack = [];
  for (let i = 0; i < 4; i += 1) handedBack.push(...partsOf((await shop.refund(order.id, [one('LATTE')])).parts));
  expect(partsOf(order.payments)).toEqual(['cash 4.10']);
  expect(handedBack).toEqual(['cash 1.05', 'cash 1.00', 'cash 1.05', 'cash 1.00']);
  expect(await inDrawer()).toBe('0.00');
});
