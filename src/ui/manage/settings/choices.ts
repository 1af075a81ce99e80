import { currencyCodes } from '../../../domain/money/currency.ts';
import type { ShopSettings } from '../../../domain/settings/shop-settings.ts';
import { countryOptions } from '../../components/countries.ts';

export interface Choice<Value = string> {
  readonly value: Value;
  readonly label: string;
}

export const countryChoices = (): Choice[] => [{ value: '', label: 'Choose a country' }, ...countryOptions()];

export function currencyChoices(): Choice[] {
  const names = new Intl.DisplayNames('en', { type: 'currency' });
  return currencyCodes().map((value) => ({ value, label: `${value}: ${names.of(value)}` }));
}

/** Browsers leave `UTC` and some newer names out of their list, so the present zone is added. */
export function timeZoneChoices(present: string): Choice[] {
  const zones = new Set([present, 'UTC', ...Intl.supportedValuesOf('timeZone')]);
  return [...zones].sort().map((value) => ({ value, label: value.replaceAll('_', ' ') }));
}

export const SHIPPING_CHOICES: readonly Choice<ShopSettings['shipping']>[] = [
  { value: 'per-unit', label: 'By the number of items' },
  { value: 'weight', label: 'By weight' },
  { value: 'collection', label: 'None: in person only' },
];
