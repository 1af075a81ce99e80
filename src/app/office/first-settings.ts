import { DEFAULT_SETTINGS, type ShopSettings } from '../../domain/settings/shop-settings.ts';
import { TRADES, type TradeName } from './trades.ts';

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

/** What receipts call the tax, by country. Anywhere else they say "Tax". */
const TAX_NAMES: Readonly<Record<string, string>> = {
  VAT: 'AE GB IE KE MT ZA',
  GST: 'AU IN NZ SG',
  'MwSt.': 'DE',
  MWST: 'CH LI',
  'USt.': 'AT',
  TVA: 'FR LU RO',
  IVA: 'ES IT MX PT',
  BTW: 'NL',
  Moms: 'DK SE',
  MVA: 'NO',
  ALV: 'FI',
};

const CERTIFIED_TILLS = 'AT BE BR DE ES FR IT NO PL PT SE'.split(' ');

/** Whether some or all sellers there must use a certified till. Other countries may require one too. */
export const requiresCertifiedTills = (country: string): boolean => CERTIFIED_TILLS.includes(country);

const listedUnder = (lists: Readonly<Record<string, string>>, country: string): string =>
  Object.keys(lists).find((key) => lists[key]!.split(' ').includes(country)) ?? '';

/** Where price tags leave tax out. */
const TAX_ADDED = ['US', 'CA', 'PR', ''];

/** The standard shipping prices make sense in these. In yen or rupees they would be next to nothing. */
const DOLLAR_SIZED = ['USD', 'EUR', 'GBP', 'CHF', 'CAD', 'AUD', 'NZD', 'SGD'];

/** What is usual in a country. The tax rate is empty where it is not known. */
export function usualSettings(country: string, currency = DEFAULT_SETTINGS.currency): CountrySettings {
  const taxRate = listedUnder(STANDARD_RATES, country);
  const money = { country, currency, taxRate, pricesIncludeTax: !TAX_ADDED.includes(country) };
  const { shippingBase, shippingPerFurtherUnit } = DEFAULT_SETTINGS;
  return DOLLAR_SIZED.includes(currency)
    ? { ...money, shipping: 'per-unit', shippingBase, shippingPerFurtherUnit }
    : { ...money, shipping: 'collection', shippingBase: '0', shippingPerFurtherUnit: '0' };
}

export function startingSettings(
  name: string,
  first: FirstSettings,
  trade: TradeName = 'other',
): Partial<ShopSettings> {
  const noPostage = first.shipping === 'collection' ? { shippingBase: '0', shippingPerFurtherUnit: '0' } : {};
  return { ...first, ...noPostage, ...TRADES[trade].settings, taxName: listedUnder(TAX_NAMES, first.country), name };
}
