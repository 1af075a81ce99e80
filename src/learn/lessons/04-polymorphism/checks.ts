import { Moment, PaymentFailed, type ChargeRequest, type Money, type Order } from 'vitrine-shop';
import { check, expect, samples, usd } from 'vitrine-shop/checks';
import { openPracticeShop } from 'vitrine-shop/practice';
import { install, VoucherPayment } from './solution.ts';

const WORTH = Object.entries({ THANKS5: usd('5.00'), SPRING100: usd('100.00') });
const now = Moment.on('2026-03-10');
const requestFor = (amount: Money): ChargeRequest => ({ key: now.newId(), amount, now });

async function expectAnswer(code: string, amount: Money, status: string): Promise<void> {
  const result = await new VoucherPayment(code).charge(requestFor(amount));
  expect(result?.status, `the status of charging ${amount} to '${code}'`).toBe(status);
  if (result.isSuccess) expect(result.amount, `the amount paid when ${amount} is asked for`).toEqual(amount);
}

check('A voucher pays for anything up to its worth, again and again', async () => {
  for (const [code, worth] of WORTH) {
    for (const any of samples(5)) await expectAnswer(code, any.money(1, Number(worth.minorUnits)), 'success');
    await expectAnswer(code, worth, 'success');
  }
});

check('A voucher that is worth too little answers "failed"', async () => {
  for (const [code, worth] of WORTH) {
    await expectAnswer(code, worth.plus(usd('0.01')), 'failed');
    for (const any of samples(5)) await expectAnswer(code, worth.plus(any.money(2, 9000)), 'failed');
  }
});

check('An unknown code answers "failed"', async () => {
  for (const code of ['MADE-UP', 'THANKS', 'THANKS50', 'SPRING10', '']) await expectAnswer(code, usd('0.01'), 'failed');
});

check('A refund answers "refunded", and needs no code', async () => {
  const voucher = new VoucherPayment();
  expect(typeof voucher.refund, 'the type of voucher.refund').toBe('function');
  for (const any of samples(3)) {
    const amount = any.money(1, 10_000);
    const result = await voucher.refund({ ...requestFor(amount), chargeKey: 'charge-1' });
    expect(result?.status, `the status of refunding ${amount}`).toBe('refunded');
    expect(result.amount, 'the amount refunded').toEqual(amount);
  }
});

check('The real checkout takes it, and refuses a bad one', async () => {
  const shop = await openPracticeShop({ empty: true });
  await shop.addProduct({ type: 'physical', sku: 'MAT-001', name: 'Yoga mat', price: '30.00' });
  await install(shop);
  const items = [{ sku: 'MAT-001', quantity: 1 }];
  const payWith = (code: string): Promise<Order> =>
    shop.checkout({ items, handover: 'collect', payment: { method: 'voucher', code } });
  await expect(payWith('THANKS5'), 'buying a yoga mat with THANKS5').toReject(PaymentFailed);
  expect((await payWith('SPRING100')).status, 'the status of the order paid with SPRING100').toBe('paid');
});
