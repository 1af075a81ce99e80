import { PRODUCT_DEFAULTS, type ProductDefaults } from '../catalog/product-context.ts';
import { LOYALTY_DEFAULTS, type LoyaltyTerms } from '../customers/loyalty-scheme.ts';
import { STANDARD_ROUTING, type Routing } from '../notifications/routing.ts';

/** What a seller can change. Amounts and percentages are decimal strings. */
export interface ShopSettings extends ProductDefaults, LoyaltyTerms {
  readonly name: string;
  /** Printed on invoices under the name: address, tax number, bank details. */
  readonly sellerDetails: string;
  readonly currency: string;
  readonly timeZone: string;

  readonly pricesIncludeTax: boolean;
  /** For what ships, and for subscriptions. */
  readonly taxRate: string;
  /** For downloads, and for bundles that do not ship. */
  readonly reducedTaxRate: string;

  readonly shipping: 'per-unit' | 'weight' | 'collection';
  readonly shippingBase: string;
  readonly shippingPerFurtherUnit: string;
  readonly shippingPerKg: string;
  /** Empty for never. */
  readonly freeShippingAbove: string;
  /** Whether the storefront offers collection beside shipping. */
  readonly offerCollection: boolean;

  readonly simulatedPayments: boolean;
  readonly disabledPayments: readonly string[];
  /** Percentages by method, in place of a method's own fee. */
  readonly fees: Readonly<Record<string, string>>;
  readonly retryDays: readonly number[];

  readonly houseRules: boolean;
  readonly lowStockAt: number;

  readonly routing: Routing;
  readonly mutedChannels: readonly string[];
}

export const DEFAULT_SETTINGS: ShopSettings = Object.freeze({
  ...PRODUCT_DEFAULTS,
  ...LOYALTY_DEFAULTS,
  name: 'My shop',
  sellerDetails: '',
  currency: 'USD',
  timeZone: 'UTC',
  pricesIncludeTax: false,
  taxRate: '8',
  reducedTaxRate: '5',
  shipping: 'per-unit',
  shippingBase: '5.99',
  shippingPerFurtherUnit: '1.50',
  shippingPerKg: '1.00',
  freeShippingAbove: '',
  offerCollection: true,
  simulatedPayments: false,
  disabledPayments: [],
  fees: {},
  retryDays: [1, 3, 7],
  houseRules: false,
  lowStockAt: 3,
  routing: STANDARD_ROUTING,
  mutedChannels: [],
});
