import { afterEach, expect, test, vi } from 'vitest';
import { CartLine, CashRounding, Exchange } from '../../src/domain/vitrine.ts';
import { simulateCounter } from './simulate-counter.ts';

afterEach(() => vi.restoreAllMocks());

test('every promise of the counter holds through random days of crashes and racing tabs', async () => {
  const tally = await simulateCounter({ operations: 300, seed: 7 });
  for (const happened of Object.values(tally)) expect(happened).toBeGreaterThan(3);
}, 240_000);

const BUGS = {
  'cash is not rounded': [
    'wrong payment',
    () => vi.spyOn(CashRounding.prototype, 'round').mockImplementation((cash) => cash),
  ],
  'a weighing takes a whole unit from stock': [
    'wrong stock',
    () =>
      vi.spyOn(CartLine.prototype, 'unitDemands', 'get').mockImplementation(function () {
        return this.product.stockDemands;
      }),
  ],
  'returned goods pay for nothing': [
    'half an exchange',
    () => vi.spyOn(Exchange.prototype, 'sharesOf').mockImplementation(() => []),
  ],
};

test.each(Object.keys(BUGS))(
  'the model alone catches a planted bug: %s',
  async (name) => {
    const [brokenPromise, plantBug] = BUGS[name];
    plantBug();
    await expect(simulateCounter({ operations: 300, seed: 7, trustAudit: false })).rejects.toThrow(brokenPromise);
  },
  240_000,
);
