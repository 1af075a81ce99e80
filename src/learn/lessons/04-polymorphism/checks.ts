import { Moment, Money, PaymentFailed, type ChargeRequest, type Order } from 'vitrine-shop';
import { check, expect } from 'vitrine-shop/checks';
import { openPracticeShop } from 'vitrine-shop/practice';
import { install, VoucherPayment } from './solution.ts';

const requestFor = (amount: string): ChargeRequest => ({
  key: 'charge-1',
  amount: Money.of(amount, 'USD'),
  now: Moment.on('2026-03-10'),
});
const statusOf = async (code: string, amount: string): Promise<string> =>
  (await new VoucherPayment(code).charge(requestFor(amount))).status;

check('A voucher pays for anything up to its worth', async () => {
  expect(await statusOf('THANKS5', '4.99'), 'the status of charging 4.99 to THANKS5').toBe('success');
  expect(await statusOf('THANKS5', '5.00'), 'the status of charging exactly 5.00 to THANKS5').toBe('success');
});

check('A voucher that is worth too little answers "failed"', async () => {
  expect(await statusOf('THANKS5', '5.01'), 'the status of charging 5.01 to THANKS5').toBe('failed');
});

check('An unknown code answers "failed"', async () => {
  expect(await statusOf('MADE-UP', '1.00'), 'the status of charging 1.00 to MADE-UP').toBe('failed');
});

check('A refund answers "refunded"', async () => {
  const voucher = new VoucherPayment();
  expect(typeof voucher.refund, 'the type of voucher.refund').toBe('function');
  const result = await voucher.refund({ ...requestFor('3.00'), key: 'refund-1', chargeKey: 'charge-1' });
  expect(result.status, 'the status of the refund').toBe('refunded');
});

check('The real checkout takes it, and refuses a bad one', async () => {
  const shop = await openPracticeShop();
  install(shop);
  const payWith = (code: string): Promise<Order> =>
    shop.checkout({
      items: [{ sku: 'SPRT-007', quantity: 1 }],
      handover: 'collect',
      payment: { method: 'voucher', code },
    });
  await expect(payWith('THANKS5'), 'buying a yoga mat with THANKS5').toReject(PaymentFailed);
  expect((await payWith('SPRING100')).status, 'the status of the order paid with SPRING100').toBe('paid');
});
