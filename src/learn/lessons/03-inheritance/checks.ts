import { Money } from 'vitrine-shop';
import { check, expect } from 'vitrine-shop/checks';
import { openPracticeShop } from 'vitrine-shop/practice';
import { install, RentalProduct } from './solution.ts';

const usd = (amount: string): Money => Money.of(amount, 'USD');
const tentFor = (days: number): RentalProduct =>
  new RentalProduct({ sku: 'RENT-001', name: 'Tent', price: usd('12.00'), weightKg: '2.5' }, days);

check('A rental is charged by the day', () => {
  expect(tentFor(3).finalPrice(1), 'one tent for 3 days at 12.00 a day').toEqual(usd('36.00'));
  expect(tentFor(7).finalPrice(2), 'two tents for 7 days at 12.00 a day').toEqual(usd('168.00'));
});

check('As with any product, the quantity may be left out', () => {
  expect(tentFor(3).finalPrice(), 'finalPrice() of a tent for 3 days').toEqual(usd('36.00'));
});

check('It keeps its parent’s facts, and adds one', () => {
  expect(tentFor(5).facts, 'the facts of a tent for 5 days').toEqual(['Weighs 2.5 kg', 'Yours for 5 days']);
});

check('The real checkout sells it', async () => {
  const shop = await openPracticeShop({ empty: true });
  await install(shop);
  const items = [{ sku: 'RENT-001', quantity: 2 }];
  const order = await shop.checkout({ items, handover: 'collect', payment: { method: 'cash' } });
  expect(order.totals.subtotal, 'the subtotal for two weekend tents').toEqual(usd('72.00'));
});
