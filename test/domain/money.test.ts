import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CurrencyMismatch, Difference, InvalidValue, Money, Percentage } from '../../src/domain/vitrine.ts';
import { usd } from '../support/domain.ts';

const amounts = (list) => list.map((money) => money.toJSON().amount);

test('0.10 and 0.20 make exactly 0.30', () => {
  expect(usd('0.10').plus(usd('0.20')).toJSON()).toEqual({ amount: '0.30', currency: 'USD' });
});

test.each([
  ['USD', '12.35'],
  ['EUR', '12.35'],
  ['GBP', '12.35'],
  ['JPY', '12'],
  ['KWD', '12.346'],
])('%s has its own number of decimals', (currency, amount) => {
  expect(Money.rounded('12.3456', currency).toJSON().amount).toBe(amount);
});

test('half a cent rounds up', () => {
  expect(new Percentage('5').of(usd('10.50'))).toEqual(usd('0.53'));
});

test.each(['-1', 'NaN', 'Infinity', '1e3', '0x10', '', '1.005'])('"%s" is not an amount of dollars', (text) => {
  expect(() => usd(text)).toThrow(InvalidValue);
});

test('money never goes below zero, and cannot be changed', () => {
  expect(() => usd('1.00').minus(usd('1.01'))).toThrow('cannot be negative');
  expect(() => (usd('1.00').currency = 'EUR')).toThrow(TypeError);
});

test.each(['plus', 'minus', 'equals', 'isLessThan'])('%s refuses another currency', (method) => {
  expect(() => usd('1.00')[method](Money.of('1.00', 'EUR'))).toThrow(CurrencyMismatch);
});

test('operators are refused, and a template shows the amount', () => {
  expect(() => usd('1.00') + usd('2.00')).toThrow(TypeError);
  expect(`${usd('1.00')}`).toBe(usd('1.00').format());
});

test('allocating gives spare cents to the largest remainders, and ties to the earlier share', () => {
  expect(amounts(usd('10.00').allocate([1, 1, 1]))).toEqual(['3.34', '3.33', '3.33']);
  expect(amounts(usd('0.05').allocate([3, 7]))).toEqual(['0.02', '0.03']);
  expect(amounts(usd('1.00').allocate([1, 0, 2]))).toEqual(['0.33', '0.00', '0.67']);
  expect(amounts(Money.of('100', 'JPY').allocate([1, 1, 1]))).toEqual(['34', '33', '33']);
});

test('allocating never loses a cent', () => {
  const weights = fc.array(fc.integer({ min: 1, max: 1_000_000 }), { minLength: 1 });
  const property = fc.property(fc.bigInt({ min: 0n, max: 10n ** 15n }), weights, (cents, parts) => {
    const whole = Money.fromMinorUnits(cents, 'USD');
    expect(Money.sum(whole.allocate(parts), 'USD')).toEqual(whole);
  });
  fc.assert(property, { seed: 1 });
});

test('it is shown as each language writes it', () => {
  expect(usd('1234.56').format('en-US')).toBe('$1,234.56');
  expect(Money.of('1234.56', 'EUR').format('de-DE')).toBe('1.234,56\u00a0€');
  expect(usd('999999999999999.99').format('en-US')).toBe('$999,999,999,999,999.99');
  expect(new Difference(usd('1.00'), usd('3.50')).format('en-US')).toBe('-$2.50');
});

test.each([
  ['12,50', 'USD', '12.50'],
  ['$1,299', 'USD', '1299.00'],
  ['$1,299.5', 'USD', '1299.50'],
  ['1.299,00', 'EUR', '1299.00'],
  ['1\u202f299,00 €', 'EUR', '1299.00'],
  ["CHF 1'299.50", 'CHF', '1299.50'],
  ['1,23,456.00', 'INR', '123456.00'],
  [' .5 ', 'USD', '0.50'],
  ['¥1,299', 'JPY', '1299'],
  ['1.299', 'KWD', '1.299'],
])('"%s" in %s is read as %s', (typed, currency, amount) => {
  expect(Money.parse(typed, currency).toJSON().amount).toBe(amount);
});

test.each([
  ['1.299', 'two ways'],
  ['-5', 'negative'],
  ['', 'Enter an amount'],
  ['12.5.0', 'not an amount'],
  ['ten', 'not an amount'],
  ['0,125', 'too many decimals'],
])('typing "%s" is refused with its cause', (typed, cause) => {
  expect(() => Money.parse(typed, 'USD')).toThrow(cause);
});
