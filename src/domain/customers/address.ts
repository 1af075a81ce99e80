import { optionalText, requiredText } from '../shared/checks.ts';
import { countryName } from '../text/country-name.ts';

export interface AddressFields {
  readonly line1: string;
  readonly line2?: string;
  readonly city: string;
  readonly state?: string;
  readonly postcode?: string;
  readonly country?: string;
}

/** A place. Many countries have no state or postcode, so neither is required. */
export class Address implements AddressFields {
  readonly line1: string;
  readonly line2: string | undefined;
  readonly city: string;
  readonly state: string | undefined;
  readonly postcode: string | undefined;
  readonly country: string;

  constructor(fields: AddressFields) {
    this.line1 = requiredText('line1', fields.line1, 200, 'street address');
    this.line2 = optionalText('line2', fields.line2, 200, 'second line');
    this.city = requiredText('city', fields.city, 100, 'town or city');
    this.state = optionalText('state', fields.state, 100);
    this.postcode = optionalText('postcode', fields.postcode, 20);
    const country = optionalText('country', fields.country, 100) ?? 'US';
    this.country = country.length === 2 ? country.toUpperCase() : country;
    Object.freeze(this);
  }

  get lines(): string[] {
    const region = [this.state, this.postcode].filter(Boolean).join(' ');
    const town = region ? `${this.city}, ${region}` : this.city;
    return [this.line1, this.line2 ?? '', town, countryName(this.country)].filter(Boolean);
  }

  equals(other: Address): boolean {
    return this.toString().toLowerCase() === other.toString().toLowerCase();
  }

  toString(): string {
    return this.lines.join(', ');
  }
}
