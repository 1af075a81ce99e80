import { expect, test } from 'vitest';
import { DateRange } from '../../../src/domain/reports/date-range.ts';

test('a month ends on its own last day', () => {
  expect(DateRange.monthOf('2028-02-10')).toMatchObject({ from: '2028-02-01', to: '2028-02-29', length: 29 });
});

test('a longer range is cut into longer periods, and misses none', () => {
  expect(new DateRange('2026-02-27', '2026-03-01').periods).toEqual(['2026-02-27', '2026-02-28', '2026-03-01']);
  expect(new DateRange('2026-01-31', '2026-06-01').periods).toEqual([1, 2, 3, 4, 5, 6].map((m) => `2026-0${m}`));
  expect(new DateRange('2020-11-30', '2026-01-01').periods).toEqual([0, 1, 2, 3, 4, 5, 6].map((y) => `202${y}`));
});

test.each([
  ['2026-03-02', '2026-03-01', 'to'],
  ['2026-02-30', '2026-03-01', 'from'],
  ['', '2026-03-01', 'from'],
  ['2026-03-01', '9999-01-01', 'to'],
])('%j to %j is refused beside %s', (from, to, field) => {
  expect(() => new DateRange(from, to)).toThrow(expect.objectContaining({ name: 'InvalidValue', field }));
});
