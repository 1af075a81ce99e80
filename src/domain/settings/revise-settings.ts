import { assetIdIn } from '../catalog/asset-reference.ts';
import { checkedOwnFields } from '../catalog/own-fields.ts';
import { currencyCodes } from '../money/currency.ts';
import { Money } from '../money/money.ts';
import { Percentage } from '../money/percentage.ts';
import { STANDARD_ROUTING, type Routing } from '../notifications/routing.ts';
import type { PaperSettings } from '../papers/letterhead.ts';
import type { PayTo } from '../payment-codes/pay-to.ts';
import { revisePayTo } from '../payment-codes/revise-pay-to.ts';
import { list, oneOf, optionalText, requiredText, wholeNumber, yesOrNo } from '../shared/checks.ts';
import { InvalidValue } from '../shared/errors.ts';
import { isTimeZone } from '../shared/moment.ts';
import { FEATURES } from './features.ts';
import { FOLLOWERS, withLeadersFollowed, type Follower } from './following.ts';
import type { ShopSettings } from './shop-settings.ts';

export type SettingsChanges = Partial<
  Omit<ShopSettings, 'routing' | 'payTo'> & { routing: Partial<Routing>; payTo: Partial<PayTo> }
>;

type Check<Value> = (field: string, value: unknown, settings: ShopSettings) => Value;

function percentage(field: string, value: unknown): string {
  if (String(value).trim() === '') throw new InvalidValue(field, 'Enter a percentage, or 0 for none.');
  return new Percentage(String(value), field).toJSON();
}

const amount: Check<string> = (field, value, { currency }) =>
  Money.parse(String(value), currency, field).toJSON().amount;
const atLeast = (min: number) => (field: string, value: unknown) => wholeNumber(field, value, min, 1_000_000_000);

const names = (field: string, value: unknown): string[] => list(field, value).map((name) => requiredText(field, name));

function currency(field: string, value: unknown): string {
  const code = requiredText(field, value).toUpperCase();
  if (currencyCodes().includes(code)) return code;
  throw new InvalidValue(field, `"${code}" is not a currency code like USD or EUR.`);
}

function timeZone(field: string, value: unknown): string {
  const name = requiredText(field, value);
  if (isTimeZone(name)) return name;
  throw new InvalidValue(field, `"${name}" is not a time zone like Europe/Lisbon.`);
}

function country(field: string, value: unknown): string {
  const code = optionalText(field, value)?.toUpperCase() ?? '';
  if (/^([A-Z]{2})?$/.test(code)) return code;
  throw new InvalidValue(field, `"${code}" is not a country code like US or LU.`);
}

const cashRounding: Check<string> = (field, value, { currency }) => {
  const step = Money.parse(String(value ?? '').trim() || '0', currency, field);
  return step.isZero ? '' : step.toJSON().amount;
};

const oneLine =
  (maxLength: number, label: string): Check<string> =>
  (field, value) =>
    optionalText(field, value, maxLength, label)?.replace(/\s+/g, ' ') ?? '';

const PAPER_CHECKS: Record<keyof PaperSettings, Check<string>> = {
  logo(field, value) {
    const reference = optionalText(field, value) ?? '';
    if (reference === '' || assetIdIn(reference)) return reference;
    throw new InvalidValue(field, 'The logo must be a picture that the shop keeps. Choose one in Settings.');
  },
  colour(field, value) {
    const colour = optionalText(field, value)?.toLowerCase() ?? '';
    if (/^(#[\da-f]{6})?$/.test(colour)) return colour;
    throw new InvalidValue(field, `"${colour}" is not a colour like #1d4237.`);
  },
  taxNumber: oneLine(60, 'tax number'),
  taxName: oneLine(20, 'tax’s name'),
  noTaxReason: oneLine(300, 'reason for charging no tax'),
};

const CHECKS: { [Field in keyof ShopSettings]: Check<ShopSettings[Field]> } = {
  // The currency comes first, because amounts are read in it.
  currency,
  country,
  timeZone,
  name: (field, value) => requiredText(field, value, 80, "shop's name"),
  sellerDetails: (field, value) => optionalText(field, value, 1000) ?? '',
  ...PAPER_CHECKS,
  pricesIncludeTax: yesOrNo,
  taxRate: percentage,
  reducedTaxRate: (field, value, { taxRate }) => (value === '' ? taxRate : percentage(field, value)),
  taxShipping: yesOrNo,
  following: (field, value) => list(field, value).map((name) => oneOf(field, name, FOLLOWERS)),
  shipping: (field, value) => oneOf(field, value, ['per-unit', 'weight', 'collection']),
  shippingBase: amount,
  shippingPerFurtherUnit: amount,
  shippingPerKg: amount,
  freeShippingAbove: (field, value, settings) => (value === '' ? '' : amount(field, value, settings)),
  offerCollection: yesOrNo,
  payTo: (_field, value, { payTo, currency }) => revisePayTo(payTo, value, currency),
  simulatedPayments: yesOrNo,
  disabledPayments: names,
  fees: (field, value, { fees }) => {
    const changed = Object.entries(value ?? {}).map(([method, fee]) => [method, percentage(`${field}.${method}`, fee)]);
    return { ...fees, ...Object.fromEntries(changed) };
  },
  cashRounding,
  retryDays: (field, value) =>
    list(field, value)
      .map((days) => wholeNumber(field, days, 1, 365))
      .sort((a, b) => a - b),
  features: (field, value) => [...new Set(list(field, value).map((name) => oneOf(field, name, FEATURES)))],
  houseRules: yesOrNo,
  lowStockAt: atLeast(0),
  ownFields: checkedOwnFields,
  routing: (field, value, { routing }) => {
    const events = Object.keys(STANDARD_ROUTING);
    const changed = Object.entries(value ?? {}).map(([event, to]) => [oneOf(field, event, events), names(field, to)]);
    return { ...routing, ...Object.fromEntries(changed) };
  },
  mutedChannels: names,
  bundleDiscount: percentage,
  quarterlyDiscount: percentage,
  annualDiscount: percentage,
  maxDownloads: atLeast(1),
  volumetricDivisor: atLeast(1),
  pointsEarnedPerUnit: atLeast(0),
  pointsPerUnitOff: atLeast(1),
  silverFrom: atLeast(1),
  goldFrom: atLeast(1),
  platinumFrom: atLeast(1),
};

/** New settings with every change checked. One bad value refuses them all. */
export function reviseSettings(current: ShopSettings, changes: SettingsChanges): ShopSettings {
  const given = new Map(Object.entries(changes ?? {}).filter(([, value]) => value !== undefined));
  const unknown = [...given.keys()].find((field) => !Object.hasOwn(CHECKS, field));
  if (unknown) throw new InvalidValue(unknown, `There is no setting called "${unknown}".`);

  let revised = current;
  for (const [field, check] of Object.entries(CHECKS)) {
    if (given.has(field)) revised = { ...revised, [field]: check(field, given.get(field), revised) };
  }
  if (revised.silverFrom >= revised.goldFrom || revised.goldFrom >= revised.platinumFrom) {
    throw new InvalidValue('goldFrom', 'Each tier must need more points than the one before it.');
  }
  const following = FOLLOWERS.filter((field) => keepsFollowing(field, current, revised, changes ?? {}));
  revised = withLeadersFollowed({ ...revised, following });
  return revised.currency === current.currency ? revised : inItsCurrency(revised);
}

/** Giving a setting a value makes that its own, and an empty one makes it follow again. */
function keepsFollowing(
  field: Follower,
  current: ShopSettings,
  revised: ShopSettings,
  changes: SettingsChanges,
): boolean {
  if (changes[field] === '') return true;
  // A script may hand back all the settings that it read, with only some of them changed.
  const isHandedBack = changes.following !== undefined && revised[field] === current[field];
  return revised.following.includes(field) && (changes[field] === undefined || isHandedBack);
}

/** 5.99 cannot be an amount of yen. */
function inItsCurrency(settings: ShopSettings): ShopSettings {
  const fields = ['shippingBase', 'shippingPerFurtherUnit', 'shippingPerKg', 'freeShippingAbove'] as const;
  const rounded = (text: string): string => text && Money.rounded(text, settings.currency).toJSON().amount;
  const step = rounded(settings.cashRounding);
  const cashRounding = Number(step) > 0 ? step : '';
  return { ...settings, cashRounding, ...Object.fromEntries(fields.map((field) => [field, rounded(settings[field])])) };
}
