import { DEFAULT_SETTINGS, type ShopSettings } from '../../domain/settings/shop-settings.ts';

export type FirstSettings = Pick<
  ShopSettings,
  'currency' | 'timeZone' | 'pricesIncludeTax' | 'taxRate' | 'shipping' | 'shippingBase' | 'shippingPerFurtherUnit'
>;

/** By the cities that name its time zones: a country's currency, and the tax that its price tags usually include. */
const COUNTRIES: readonly [zones: RegExp, currency: string, includedTax?: string][] = [
  [/London/, 'GBP', '20'],
  [/Dublin|Lisbon|Bratislava/, 'EUR', '23'],
  [/Berlin|Nicosia/, 'EUR', '19'],
  [/Paris|Vienna/, 'EUR', '20'],
  [/Madrid|Amsterdam|Brussels|Riga|Vilnius/, 'EUR', '21'],
  [/Rome|Ljubljana/, 'EUR', '22'],
  [/Athens|Tallinn/, 'EUR', '24'],
  [/Zagreb/, 'EUR', '25'],
  [/Helsinki/, 'EUR', '25.5'],
  [/Zurich/, 'CHF', '8.1'],
  [/Stockholm/, 'SEK', '25'],
  [/Oslo/, 'NOK', '25'],
  [/Copenhagen/, 'DKK', '25'],
  [/Warsaw/, 'PLN', '23'],
  [/Prague/, 'CZK', '21'],
  [/Budapest/, 'HUF', '27'],
  [/Istanbul/, 'TRY', '20'],
  [/^Australia/, 'AUD', '10'],
  [/Auckland/, 'NZD', '15'],
  [/Tokyo/, 'JPY', '10'],
  [/Seoul/, 'KRW', '10'],
  [/Singapore/, 'SGD', '9'],
  [/Kolkata|Calcutta/, 'INR', '18'],
  [/Dubai/, 'AED', '5'],
  [/Johannesburg/, 'ZAR', '15'],
  [/Nairobi/, 'KES', '16'],
  [/Mexico_City/, 'MXN', '16'],
  [/Sao_Paulo/, 'BRL', '0'],
  [/Toronto|Vancouver|Edmonton|Winnipeg|Halifax|Regina|St_Johns/, 'CAD'],
];

/** The standard shipping prices make sense in these. In yen or rupees they would be next to nothing. */
const DOLLAR_SIZED = ['USD', 'EUR', 'GBP', 'CHF', 'CAD', 'AUD', 'NZD', 'SGD'];

/** A first guess for the set-up form. The time zone says more about where a seller is than the language does. */
export function guessFirstSettings(timeZone: string): FirstSettings {
  const [, currency = DEFAULT_SETTINGS.currency, includedTax] = COUNTRIES.find(([zones]) => zones.test(timeZone)) ?? [];
  const { taxRate, shippingBase, shippingPerFurtherUnit } = DEFAULT_SETTINGS;
  const tax = { pricesIncludeTax: includedTax !== undefined, taxRate: includedTax ?? taxRate };
  return DOLLAR_SIZED.includes(currency)
    ? { currency, timeZone, ...tax, shipping: 'per-unit', shippingBase, shippingPerFurtherUnit }
    : { currency, timeZone, ...tax, shipping: 'collection', shippingBase: '0', shippingPerFurtherUnit: '0' };
}

/** The one rate that set-up asks for is also the rate for downloads, until the seller says otherwise. */
export function startingSettings(name: string, first: FirstSettings): Partial<ShopSettings> {
  const noPostage = first.shipping === 'collection' ? { shippingBase: '0', shippingPerFurtherUnit: '0' } : {};
  return { ...first, ...noPostage, name, reducedTaxRate: first.taxRate };
}
