import type { OwnField } from '../catalog/own-fields.ts';
import { PRODUCT_DEFAULTS, type ProductDefaults } from '../catalog/product-context.ts';
import { LOYALTY_DEFAULTS, type LoyaltyTerms } from '../customers/loyalty-scheme.ts';
import { STANDARD_ROUTING, type Routing } from '../notifications/routing.ts';
import { PAPER_DEFAULTS, type PaperSettings } from '../papers/letterhead.ts';
import { NO_PAY_TO, type PayTo } from '../payment-codes/pay-to.ts';
import { isTimeZone } from '../shared/moment.ts';
import type { Feature } from './features.ts';
import { withLeadersFollowed, type Follower } from './following.ts';

/** What a seller can change. Amounts and percentages are decimal strings. */
export interface ShopSettings extends ProductDefaults, LoyaltyTerms, PaperSettings {
  readonly name: string;
  /** Printed on invoices under the name: address and contact details. */
  readonly sellerDetails: string;
  /** Where the seller is, as a code like `LU`. Empty when it is not known. */
  readonly country: string;
  readonly currency: string;
  readonly timeZone: string;

  readonly pricesIncludeTax: boolean;
  /** For everything but downloads. */
  readonly taxRate: string;
  /** For downloads. */
  readonly reducedTaxRate: string;
  readonly taxShipping: boolean;
  /** The settings that copy another one until the seller sets them. `following.ts` says which copies which. */
  readonly following: readonly Follower[];

  readonly shipping: 'per-unit' | 'weight' | 'collection';
  readonly shippingBase: string;
  readonly shippingPerFurtherUnit: string;
  readonly shippingPerKg: string;
  /** Empty for never. */
  readonly freeShippingAbove: string;
  /** Whether the storefront offers collection beside shipping. */
  readonly offerCollection: boolean;

  readonly payTo: PayTo;
  readonly simulatedPayments: boolean;
  readonly disabledPayments: readonly string[];
  /** Percentages by method, in place of a method's own fee. */
  readonly fees: Readonly<Record<string, string>>;
  /** The step that cash is rounded to, such as `0.05`. Empty for none. */
  readonly cashRounding: string;
  readonly retryDays: readonly number[];

  /** The optional features that are turned on. */
  readonly features: readonly Feature[];
  readonly houseRules: boolean;
  readonly lowStockAt: number;
  readonly ownFields: readonly OwnField[];

  readonly routing: Routing;
  readonly mutedChannels: readonly string[];
}

export const DEFAULT_SETTINGS: ShopSettings = Object.freeze({
  ...PRODUCT_DEFAULTS,
  ...LOYALTY_DEFAULTS,
  ...PAPER_DEFAULTS,
  name: 'My shop',
  sellerDetails: '',
  country: '',
  currency: 'USD',
  timeZone: 'UTC',
  pricesIncludeTax: false,
  taxRate: '8',
  reducedTaxRate: '5',
  taxShipping: false,
  following: ['taxShipping'] as const,
  shipping: 'per-unit',
  shippingBase: '5.99',
  shippingPerFurtherUnit: '1.50',
  shippingPerKg: '1.00',
  freeShippingAbove: '',
  offerCollection: true,
  payTo: NO_PAY_TO,
  simulatedPayments: false,
  disabledPayments: [],
  fees: {},
  cashRounding: '',
  retryDays: [1, 3, 7],
  features: [],
  houseRules: false,
  lowStockAt: 3,
  ownFields: [],
  routing: STANDARD_ROUTING,
  mutedChannels: [],
});

/** Most sellers charge one rate on everything, so in their own shop downloads start at the main rate and follow it. */
export const OWN_SHOP_DEFAULTS: ShopSettings = Object.freeze({
  ...DEFAULT_SETTINGS,
  reducedTaxRate: DEFAULT_SETTINGS.taxRate,
  following: ['reducedTaxRate', 'taxShipping'] as const,
});

/** Whole settings, from what this release or an earlier one stored. */
export function settingsFrom(stored: Partial<ShopSettings> | null): ShopSettings {
  const settings = { ...DEFAULT_SETTINGS, ...stored };
  // A zone that this browser does not know would fail every transaction, as each one asks for the time.
  const timeZone = isTimeZone(settings.timeZone) ? settings.timeZone : DEFAULT_SETTINGS.timeZone;
  return withLeadersFollowed({ ...settings, timeZone, following: stored?.following ?? followersIn(settings) });
}

/** Versions 1 and 2 have no `following`. Their set-up copied the main rate to downloads, so equal rates mean one. */
function followersIn({ taxRate, reducedTaxRate }: ShopSettings): Follower[] {
  return reducedTaxRate === taxRate ? ['reducedTaxRate', 'taxShipping'] : ['taxShipping'];
}
