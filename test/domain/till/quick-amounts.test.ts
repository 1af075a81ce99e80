import { expect, test } from 'vitest';
import { Money } from '../../../src/domain/money/money.ts';
import { quickAmounts } from '../../../src/domain/till/quick-amounts.ts';

test.each([
  ['3.20', 'USD', ['4.00', '5.00', '10.00', '20.00']],
  ['24.90', 'EUR', ['25.00', '30.00', '40.00', '50.00']],
  ['22.10', 'EUR', ['25.00', '30.00', '40.00', '50.00']],
  ['45.36', 'USD', ['50.00', '60.00', '100.00']],
  ['20.00', 'GBP', ['50.00']],
  ['163.08', 'EUR', ['170.00', '180.00', '200.00']],
  ['1234.00', 'GBP', ['1250.00']],
  ['1480', 'JPY', ['1500', '2000', '5000', '10000']],
  ['14800', 'KRW', ['15000', '20000', '50000', '100000']],
  ['0.00', 'USD', []],
])('%s %s suggests %j', (due, currency, suggested) => {
  expect(quickAmounts(Money.of(due, currency)).map((amount) => amount.toJSON().amount)).toEqual(suggested);
});
