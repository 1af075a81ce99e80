import { Money, type DiscountPolicy } from 'vitrine-shop';
import { expect } from 'vitrine-shop/checks';
import type { Clock } from 'vitrine-shop/practice';

const usd = (amount: string): Money => Money.of(amount, 'USD');

export function testHappyHour(
  make: (clock: Clock) => DiscountPolicy,
): void {
  let now = new Date('2026-03-10T12:00:00Z');
  const policy = make(() => now);

  function offAt(time: string): Money {
    now = new Date(`2026-03-10T${time}Z`);
    return policy.amountOff(usd('50.00'));
  }

  expect(offAt('16:59:59'), 'the discount at 16:59:59').toEqual(
    usd('0.00'),
  );
  expect(offAt('17:00:00'), 'the discount at 17:00:00').toEqual(
    usd('5.00'),
  );
  expect(offAt('17:59:59'), 'the discount at 17:59:59').toEqual(
    usd('5.00'),
  );
  expect(offAt('18:00:00'), 'the discount at 18:00:00').toEqual(
    usd('0.00'),
  );
}
