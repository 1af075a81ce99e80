import { DEFAULT_SETTINGS, type ShopSettings } from '../../domain/settings/shop-settings.ts';

export type CountrySettings = Pick<
  ShopSettings,
  'country' | 'currency' | 'pricesIncludeTax' | 'taxRate' | 'shipping' | 'shippingBase' | 'shippingPerFurtherUnit'
>;

export type FirstSettings = CountrySettings & Pick<ShopSettings, 'timeZone'>;

/** The countries that have one standard rate, by that rate. Anywhere else the seller is asked. */
const STANDARD_RATES: Readonly<Record<string, string>> = {
  5: 'AE',
  8.1: 'CH LI',
  9: 'SG',
  10: 'AU JP KR',
  15: 'NZ ZA',
  16: 'KE MX',
  17: 'LU',
  18: 'IN MT',
  19: 'CY DE',
  20: 'AT BG FR GB TR',
  21: 'BE CZ ES LT LV NL RO',
  22: 'IT SI',
  23: 'IE PL PT SK',
  24: 'EE GR IS',
  25: 'DK HR NO SE',
  25.5: 'FI',
  27: 'HU',
};

/** Where price tags leave tax out. */
const TAX_ADDED = ['US', 'CA', 'PR', ''];

/** The standard shipping prices make sense in these. In yen or rupees they would be next to nothing. */
const DOLLAR_SIZED = ['USD', 'EUR', 'GBP', 'CHF', 'CAD', 'AUD', 'NZD', 'SGD'];

/** What is usual in a country. The tax rate is empty where it is not known. */
export function usualSettings(country: string, currency = DEFAULT_SETTINGS.currency): CountrySettings {
  const [taxRate = ''] = Object.entries(STANDARD_RATES).find(([, codes]) => codes.split(' ').includes(country)) ?? [];
  const money = { country, currency, taxRate, pricesIncludeTax: !TAX_ADDED.includes(country) };
  const { shippingBase, shippingPerFurtherUnit } = DEFAULT_SETTINGS;
  return DOLLAR_SIZED.includes(currency)
    ? { ...money, shipping: 'per-unit', shippingBase, shippingPerFurtherUnit }
    : { ...money, shipping: 'collection', shippingBase: '0', shippingPerFurtherUnit: '0' };
}

export function startingSettings(name: string, first: FirstSettings): Partial<ShopSettings> {
  const noPostage = first.shipping === 'collection' ? { shippingBase: '0', shippingPerFurtherUnit: '0' } : {};
  return { ...first, ...noPostage, name };
}
