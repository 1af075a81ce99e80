import type { ShopSettings } from '../../../domain/settings/shop-settings.ts';
import { countryChoices, currencyChoices, SHIPPING_CHOICES, timeZoneChoices, type Choice } from './choices.ts';
import type { SettingsEdits } from './settings-edits.svelte.ts';

export interface Setting {
  readonly name: keyof ShopSettings;
  readonly label: string;
  readonly hint?: string;
  readonly inputmode?: 'decimal' | 'numeric';
  readonly rows?: number;
  readonly isWide?: boolean;
  readonly choices?: (present: string) => readonly Choice[];
  /** Whether to show it, given the other settings. */
  readonly matters?: (edits: SettingsEdits) => boolean;
}

export interface SettingGroup {
  /** For a link that opens it. */
  readonly name: string;
  readonly title: string;
  readonly about: string;
  readonly text?: string;
  readonly settings: readonly Setting[];
}

const decimal = (name: Setting['name'], label: string, hint?: string): Setting => ({
  name,
  label,
  hint,
  inputmode: 'decimal',
});
const whole = (name: Setting['name'], label: string, hint?: string): Setting => ({
  name,
  label,
  hint,
  inputmode: 'numeric',
});
const whenShipping =
  (...ways: ShopSettings['shipping'][]) =>
  (edits: SettingsEdits): boolean =>
    ways.some((way) => way === edits.text('shipping'));
const BY_POST = whenShipping('per-unit', 'weight');

export const EVERYDAY: readonly Setting[] = [
  { name: 'name', label: 'Shop name', isWide: true },
  { name: 'sellerDetails', label: 'Address and contact details', rows: 2, isWide: true, hint: 'Printed on receipts.' },
  decimal('taxRate', 'Tax rate (%)', 'A product can have a rate of its own.'),
  { name: 'pricesIncludeTax', label: 'My prices include tax' },
];

export const TAX_AND_RECEIPTS: readonly Setting[] = [
  {
    name: 'taxNumber',
    label: 'Tax number',
    hint: 'Printed under your address. You can name it: “VAT no. GB123456789”.',
  },
  { name: 'taxName', label: 'Name of the tax', hint: 'Such as VAT, GST or MwSt.' },
  {
    name: 'noTaxReason',
    label: 'Why you charge no tax',
    hint: 'Such as “Not registered for VAT”. Printed only on a sale with no tax.',
    isWide: true,
  },
  decimal('reducedTaxRate', 'Rate for downloads (%)', 'Empty for the same rate as everything else.'),
  {
    name: 'taxShipping',
    label: 'Shipping is taxed',
    hint: 'At the rates of the goods that it carries.',
    matters: BY_POST,
  },
];

export const CASH: readonly Setting[] = [
  decimal('cashRounding', 'Round cash to the nearest', 'Your smallest coin, such as 0.05. Empty for no rounding.'),
];

export const RARER_GROUPS: readonly SettingGroup[] = [
  {
    name: 'shipping',
    title: 'Shipping',
    about: 'What delivery costs',
    text: 'For storefront orders. A sale at the till is handed over.',
    settings: [
      { name: 'shipping', label: 'Charge for shipping', choices: () => SHIPPING_CHOICES },
      { ...decimal('shippingBase', 'Base price'), matters: BY_POST },
      { ...decimal('shippingPerFurtherUnit', 'Each further item'), matters: whenShipping('per-unit') },
      { ...decimal('shippingPerKg', 'Each kilogram'), matters: whenShipping('weight') },
      { ...whole('volumetricDivisor', 'cm³ that count as a kilogram'), matters: whenShipping('weight') },
      { ...decimal('freeShippingAbove', 'Free above', 'Empty for never.'), matters: BY_POST },
      { name: 'offerCollection', label: 'Also offer collection in person', matters: BY_POST },
    ],
  },
  {
    name: 'region',
    title: 'Region',
    about: 'Country, currency, time zone',
    settings: [
      {
        name: 'country',
        label: 'Country',
        choices: countryChoices,
        hint: 'It is suggested for addresses.',
        isWide: true,
      },
      {
        name: 'currency',
        label: 'Currency',
        choices: currencyChoices,
        hint: 'The first order fixes it. Prices keep their figures.',
      },
      { name: 'timeZone', label: 'Time zone', choices: timeZoneChoices, hint: 'For reports and billing days.' },
    ],
  },
  {
    name: 'products',
    title: 'Products',
    about: 'Low stock, bundles, downloads',
    text: 'A product can set its own figures in place of these.',
    settings: [
      whole('lowStockAt', 'Warn of low stock at'),
      decimal('bundleDiscount', 'Bundle discount (%)'),
      whole('maxDownloads', 'Downloads for each purchase'),
      {
        name: 'houseRules',
        label: 'Apply the house rules',
        hint: 'SKUs look like ELEC-001, and prices are above 0 and at most 99,999.99. Imported products are exempt.',
      },
    ],
  },
  {
    name: 'subscriptions',
    title: 'Subscriptions',
    about: 'Discounts and retries',
    settings: [
      decimal('quarterlyDiscount', 'Quarterly discount (%)'),
      decimal('annualDiscount', 'Annual discount (%)'),
      { name: 'retryDays', label: 'Retry a failed renewal after', hint: 'Days, such as 1, 3, 7. Then it ends.' },
    ],
  },
  {
    name: 'loyalty',
    title: 'Loyalty',
    about: 'Points and tiers',
    text: 'A unit is one whole unit of your currency. Tiers go by points earned, so spending them demotes nobody.',
    settings: [
      whole('pointsEarnedPerUnit', 'Points earned for each unit', '0 for none.'),
      whole('pointsPerUnitOff', 'Points for one unit off'),
      whole('silverFrom', 'Silver from'),
      whole('goldFrom', 'Gold from'),
      whole('platinumFrom', 'Platinum from'),
    ],
  },
];
