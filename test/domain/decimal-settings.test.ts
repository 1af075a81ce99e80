import { Decimal } from 'decimal.js';
import { expect, test } from 'vitest';

test('what a host program has set on decimal.js does not reach the shop', async () => {
  Decimal.set({ modulo: Decimal.ROUND_UP, maxE: 3, minE: -1 });
  const { Money } = await import('../../src/domain/money/money.ts');
  Decimal.set({ defaults: true });

  const shares = Money.of('100000.05', 'USD').allocate([3, 7]);
  expect(shares.map((share) => share.toJSON().amount)).toEqual(['30000.02', '70000.03']);
  expect(Money.of('0.01', 'USD').toJSON().amount).toBe('0.01');
});
