import { expect, test } from 'vitest';
import { Money } from '../../../src/domain/money/money.ts';
import { quickAmounts } from '../../../src/domain/till/quick-amounts.ts';

test.each([
  ['3.20', 'USD', ['4.00', '5.00', '10.00']],
  ['45.36', 'USD', ['46.00', '50.00', '60.00']],
  ['20.00', 'GBP', ['50.00', '100.00']],
  ['163.08', 'EUR', ['170.00', '200.00', '500.00']],
  ['1480', 'JPY', ['1500', '2000', '5000']],
  ['0.00', 'USD', []],
])('%s %s suggests %j', (due, currency, suggested) => {
  expect(quickAmounts(Money.of(due, currency)).map((amount) => amount.toJSON().amount)).toEqual(suggested);
});
