import { Money, type DiscountPolicy } from 'vitrine-shop';
import { expect } from 'vitrine-shop/checks';
import type { Clock } from 'vitrine-shop/practice';

const usd = (amount: string): Money => Money.of(amount, 'USD');

export function testHappyHour(
  make: (clock: Clock) => DiscountPolicy,
): void {
  const now = new Date('2026-03-10T17:30:00Z');
  const policy = make(() => now);

  expect(
    policy.amountOff(usd('50.00')).isZero,
    'whether the discount at 17:30 is zero',
  ).toBe(false);
}
