import type { ShopSettings } from '../../../domain/settings/shop-settings.ts';
import { countryChoices, currencyChoices, SHIPPING_CHOICES, timeZoneChoices, type Choice } from './choices.ts';

export interface Setting {
  readonly name: keyof ShopSettings;
  readonly label: string;
  readonly hint?: string;
  readonly inputmode?: 'decimal' | 'numeric';
  readonly rows?: number;
  readonly isWide?: boolean;
  readonly choices?: (present: string) => readonly Choice[];
  /** The ways of shipping that it matters for. */
  readonly forShipping?: readonly string[];
}

export interface SettingGroup {
  readonly title: string;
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
const BY_POST = ['per-unit', 'weight'];

/** Payment methods have a card of their own, and channels are chosen on the Notifications page. */
export const SETTING_GROUPS: readonly SettingGroup[] = [
  {
    title: 'Shop',
    settings: [
      { name: 'name', label: 'Shop name', isWide: true },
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
      {
        name: 'sellerDetails',
        label: 'Details on invoices',
        rows: 3,
        isWide: true,
        hint: 'Address, tax number, bank account.',
      },
    ],
  },
  {
    title: 'Tax',
    text: 'A product can have a rate of its own.',
    settings: [
      decimal('taxRate', 'Tax rate (%)', 'For everything but downloads.'),
      decimal('reducedTaxRate', 'Rate for downloads (%)', 'Empty for the same rate.'),
      { name: 'pricesIncludeTax', label: 'My prices include tax' },
      {
        name: 'taxShipping',
        label: 'Shipping is taxed',
        hint: 'At the rates of the goods that it carries.',
        forShipping: BY_POST,
      },
    ],
  },
  {
    title: 'Shipping',
    text: 'For storefront orders. A sale at the till is handed over.',
    settings: [
      { name: 'shipping', label: 'Charge for shipping', choices: () => SHIPPING_CHOICES },
      { ...decimal('shippingBase', 'Base price'), forShipping: BY_POST },
      { ...decimal('shippingPerFurtherUnit', 'Each further item'), forShipping: ['per-unit'] },
      { ...decimal('shippingPerKg', 'Each kilogram'), forShipping: ['weight'] },
      { ...whole('volumetricDivisor', 'cm³ that count as a kilogram'), forShipping: ['weight'] },
      { ...decimal('freeShippingAbove', 'Free above', 'Empty for never.'), forShipping: BY_POST },
      { name: 'offerCollection', label: 'Also offer collection in person', forShipping: BY_POST },
    ],
  },
  {
    title: 'Products',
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
    title: 'Subscriptions',
    settings: [
      decimal('quarterlyDiscount', 'Quarterly discount (%)'),
      decimal('annualDiscount', 'Annual discount (%)'),
      { name: 'retryDays', label: 'Retry a failed renewal after', hint: 'Days, such as 1, 3, 7. Then it ends.' },
    ],
  },
  {
    title: 'Loyalty',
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
