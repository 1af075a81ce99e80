import { expect, test } from 'vitest';
import { CreditFirstPayment } from '../../src/app/storefront/credit-first-payment.ts';
import { usd } from '../support/domain.ts';

const creditOf = (balance) => ({ method: 'store-credit', balance: usd(balance) });

test('credit pays what it can, and another method the rest', () => {
  const split = new CreditFirstPayment({ total: usd('45.46'), renews: false, credit: creditOf('5.00') });
  expect([split.rest.format(), split.needsMethod]).toEqual(['$40.46', true]);
  expect(split.choices({ method: 'paypal', details: { approval: 'approve' } })).toEqual([
    { method: 'store-credit', amount: '5.00' },
    { method: 'paypal', approval: 'approve' },
  ]);
});

test('credit above the total pays just the total', () => {
  const split = new CreditFirstPayment({ total: usd('3.15'), renews: false, credit: creditOf('5.00') });
  expect(split.needsMethod).toBe(false);
  expect(split.choices()).toEqual([{ method: 'store-credit', amount: '3.15' }]);
});

test('a total of nothing needs a method only to renew with, and credit will do for that', () => {
  const total = usd('0.00');
  expect(new CreditFirstPayment({ total, renews: false }).needsMethod).toBe(false);
  expect(new CreditFirstPayment({ total, renews: true }).needsMethod).toBe(true);
  expect(new CreditFirstPayment({ total, renews: true, credit: creditOf('5.00') }).needsMethod).toBe(false);
});
