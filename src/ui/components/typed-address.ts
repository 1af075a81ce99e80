import type { AddressFields } from '../../domain/customers/address.ts';

export type TypedAddress = Record<keyof AddressFields, string>;

/** Something for `AddressFields` to edit: a copy of `address`, or an empty one in the shop's country. */
export function typedAddress(address: Partial<AddressFields> = {}, shopCountry = ''): TypedAddress {
  const {
    line1 = '',
    line2 = '',
    city = '',
    state = '',
    postcode = '',
    country = shopCountry || homeCountry(),
  } = address;
  return { line1, line2, city, state, postcode, country };
}

function homeCountry(): string {
  return /-([A-Z]{2})\b/.exec(navigator.language)?.[1] ?? 'US';
}
