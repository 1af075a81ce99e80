import { expect, test } from 'vitest';
import { guessFirstSettings, startingSettings } from '../../../src/app/office/first-settings.ts';
import { reviseSettings } from '../../../src/domain/settings/revise-settings.ts';
import { DEFAULT_SETTINGS } from '../../../src/domain/settings/shop-settings.ts';

test.each([
  ['Europe/London', 'GBP', true, 'per-unit'],
  ['Asia/Tokyo', 'JPY', true, 'collection'],
  ['America/Toronto', 'CAD', false, 'per-unit'],
  ['UTC', 'USD', false, 'per-unit'],
])('%s suggests %s', (timeZone, currency, pricesIncludeTax, shipping) => {
  expect(guessFirstSettings(timeZone)).toMatchObject({ timeZone, currency, pricesIncludeTax, shipping });
});

test('the guess for every time zone is accepted, with simulated payments off and one rate of tax', () => {
  for (const timeZone of Intl.supportedValuesOf('timeZone')) {
    const settings = reviseSettings(DEFAULT_SETTINGS, startingSettings('Stall', guessFirstSettings(timeZone)));
    expect(settings).toMatchObject({ timeZone, simulatedPayments: false, reducedTaxRate: settings.taxRate });
  }
});
