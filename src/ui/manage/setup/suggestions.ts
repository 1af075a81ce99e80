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
