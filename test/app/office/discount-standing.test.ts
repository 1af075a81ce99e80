import { expect, test } from 'vitest';
import { standingOf } from '../../../src/app/office/discount-desk.ts';
import { Promotion } from '../../../src/domain/pricing/promotion.ts';

test.each([
  [{ startsOn: '2026-03-10', endsOn: '2026-03-10', uses: 9 }, 'running'],
  [{ startsOn: '2026-03-11' }, 'scheduled'],
  [{ endsOn: '2026-03-09' }, 'ended'],
  [{ maxUses: 1, uses: 1 }, 'used-up'],
  [{ active: false }, 'off'],
])('on 10 March, %j is %s', (terms, standing) => {
  expect(standingOf(new Promotion({ code: 'A', percentage: '5', ...terms }, 'USD'), '2026-03-10')).toBe(standing);
});
