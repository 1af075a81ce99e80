import { expect, test } from 'vitest';
import { startingSettings } from '../../../src/app/office/first-settings.ts';
import { reviseSettings } from '../../../src/domain/settings/revise-settings.ts';
import { OWN_SHOP_DEFAULTS } from '../../../src/domain/settings/shop-settings.ts';
import { countryOptions } from '../../../src/ui/components/countries.ts';
import { guessFirstSettings, suggestionsOnMoving, usualSettingsIn } from '../../../src/ui/manage/setup/suggestions.ts';

const start = (first) => reviseSettings(OWN_SHOP_DEFAULTS, startingSettings('Stall', first));

test.each([
  ['Europe/London', 'GB', 'GBP', '20', true],
  ['Europe/Luxembourg', 'LU', 'EUR', '17', true],
  ['Europe/Bucharest', 'RO', 'RON', '21', true],
  ['America/Monterrey', 'MX', 'MXN', '16', true],
  ['America/Manaus', 'BR', 'BRL', '', true],
  ['America/Moncton', 'CA', 'CAD', '', false],
  ['America/Chicago', 'US', 'USD', '', false],
  ['America/Curacao', 'CW', 'XCG', '', true],
  ['Asia/Calcutta', 'IN', 'INR', '18', true],
  ['UTC', '', 'USD', '', false],
])('%s suggests %s and %s', (timeZone, country, currency, taxRate, pricesIncludeTax) => {
  expect(guessFirstSettings(timeZone)).toMatchObject({ timeZone, country, currency, taxRate, pricesIncludeTax });
});

test('postage of 5.99 is suggested only where it is a sensible price', () => {
  expect(['GB', 'JP'].map((country) => usualSettingsIn(country).shipping)).toEqual(['per-unit', 'collection']);
});

test.each(['Etc/Unknown', undefined])('a device whose time zone is %s can be set up', (zone) => {
  expect(start({ ...guessFirstSettings(zone), taxRate: '0' }).timeZone).toBe('UTC');
});

test('another country changes what was only suggested, and leaves what the seller typed', () => {
  const typed = { ...usualSettingsIn('US'), taxRate: '6.5', shipping: 'collection' };
  expect({ ...typed, ...suggestionsOnMoving(typed, 'CA') }).toMatchObject({
    country: 'CA',
    currency: 'CAD',
    taxRate: '6.5',
    shipping: 'collection',
  });
});

test('a rate that is not known must be given', () => {
  expect(() => start(guessFirstSettings('America/Toronto'))).toThrow('Enter a percentage, or 0 for none.');
});

test('every country on offer is accepted, with simulated payments off and one rate of tax', () => {
  for (const { value: country } of countryOptions()) {
    const settings = start({ ...usualSettingsIn(country), timeZone: 'UTC', taxRate: '12' });
    expect(settings).toMatchObject({ country, simulatedPayments: false, reducedTaxRate: '12' });
  }
});
