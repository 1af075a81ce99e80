import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainDigits, readTypedAmount, readTypedCount } from '../../src/domain/money/typed-amount.ts';
import { Money, Percentage } from '../../src/domain/vitrine.ts';

const read = (typed, currency, locale) => Money.parse(typed, currency, 'amount', locale).toJSON().amount;

test.each([
  ['2.000', 2000],
  ['2,000', 2000],
  ['2\u202f000', 2000],
  ['1.000.000', 1_000_000],
  ['２０００', 2000],
  ['٢٬٠٠٠', 2000],
  ['२५', 25],
  [' -3 ', -3],
  ['007', 7],
])('the count "%s" is %d', (typed, count) => {
  expect(readTypedCount(typed)).toBe(count);
});

test.each(['', '2.5', '2,50', '2.00', '1e3', '0x10', '5²', '$5', '2.000,5', '--1'])('"%s" is not a count', (typed) => {
  expect(readTypedCount(typed)).toBeNaN();
});

test.each([
  ['2.000', 'EUR', 'de', '2000.00'],
  ['2,000', 'EUR', 'en', '2000.00'],
  ['12.50', 'EUR', 'de', '12.50'],
  ['$1,299', 'USD', 'de', '1299.00'],
  ['15.000', 'IDR', 'id', '15000.00'],
  ['Rp 15.000', 'IDR', 'en', '15000.00'],
  ['15,000', 'IDR', 'en', '15000.00'],
  ['１２．５０', 'USD', 'ja', '12.50'],
  ['￥１，２００', 'JPY', 'ja', '1200'],
  ['１２００円', 'JPY', 'ja', '1200'],
  ['١٢٫٥٠٠', 'KWD', 'ar-KW', '12.500'],
  ['1,500', 'TND', 'fr', '1.500'],
  ['1.500', 'TND', 'fr', '1.500'],
])('"%s" in %s, typed in %s, is %s', (typed, currency, locale, amount) => {
  expect(read(typed, currency, locale)).toBe(amount);
});

test.each([
  ['1.299', 'EUR', 'en'],
  ['1,299', 'EUR', 'de'],
  ['1,299', 'KWD', 'en'],
])('"%s" in %s, typed in %s, is refused and not guessed at', (typed, currency, locale) => {
  expect(() => read(typed, currency, locale)).toThrow('two ways');
});

test('an amount is read back the same in every language, both as it is stored and as that language writes it', () => {
  const locales = fc.constantFrom('en', 'de', 'fr', 'de-CH', 'id', 'en-IN', 'ar-EG', 'fa', 'bn', 'ja');
  const currencies = fc.constantFrom('USD', 'EUR', 'IDR', 'JPY', 'KWD');
  const property = fc.property(fc.bigInt(0n, 10n ** 9n), currencies, locales, (units, currency, locale) => {
    const { amount } = Money.fromMinorUnits(units, currency).toJSON();
    const minimumFractionDigits = amount.split('.')[1]?.length ?? 0;
    expect(read(amount, currency, locale)).toBe(amount);
    expect(read(Number(amount).toLocaleString(locale, { minimumFractionDigits }), currency, locale)).toBe(amount);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('measures, percentages and codes take the same digits', () => {
  expect(readTypedAmount('weight', '1,250', 3, { locale: 'de' })).toBe('1.250');
  expect(new Percentage('８，８７５％').toJSON()).toBe('8.875');
  expect(new Percentage('1 000', 'raise', 10_000).toJSON()).toBe('1000');
  expect(plainDigits('４２４２　４２４２')).toBe('4242 4242');
});
