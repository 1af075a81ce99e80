let names: Intl.DisplayNames | undefined;

/** `DE` is Germany. Text that is not a country's code, such as a name that a script gave, is returned as it is. */
export function countryName(country: string): string {
  if (!/^[A-Z]{2}$/.test(country)) return country;
  names ??= new Intl.DisplayNames('en', { type: 'region' });
  return names.of(country) ?? country;
}
