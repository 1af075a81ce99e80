import { getCountryForTimezone } from 'countries-and-timezones';
import { countries, type TCountryCode } from 'countries-list';
import { usualSettings, type CountrySettings, type FirstSettings } from '../../../app/office/first-settings.ts';
import { DEFAULT_SETTINGS } from '../../../domain/settings/shop-settings.ts';
import { isTimeZone } from '../../../domain/shared/moment.ts';

export function usualSettingsIn(country: string): CountrySettings {
  return usualSettings(country, countries[country as TCountryCode]?.currency[0]);
}

/** A first guess for the set-up form. The time zone says more about where a seller is than the language does. */
export function guessFirstSettings(deviceZone: string | undefined): FirstSettings {
  const timeZone = isTimeZone(deviceZone) ? deviceZone : DEFAULT_SETTINGS.timeZone;
  return { ...usualSettingsIn(getCountryForTimezone(timeZone)?.id ?? ''), timeZone };
}

/** What is usual in the new country, for each field that the seller has not changed from the old country's. */
export function suggestionsOnMoving(typed: CountrySettings, country: string): Partial<CountrySettings> {
  const before = usualSettingsIn(typed.country);
  const isUntouched = (field: keyof CountrySettings): boolean => typed[field] === before[field];
  const usual = Object.entries(usualSettingsIn(country));
  return Object.fromEntries(usual.filter(([field]) => isUntouched(field as keyof CountrySettings)));
}
