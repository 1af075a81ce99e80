import { Address, type AddressFields } from '../customers/address.ts';
import { optionalText, requiredText } from '../shared/checks.ts';

export interface ShippingAddressFields extends AddressFields {
  readonly name: string;
  readonly phone?: string;
}

/** Where a parcel goes, and to whom. */
export class ShippingAddress {
  readonly name: string;
  readonly address: Address;
  readonly phone: string | undefined;

  constructor(fields: ShippingAddressFields) {
    this.name = requiredText('name', fields.name, 200, "recipient's name");
    this.address = new Address(fields);
    this.phone = optionalText('phone', fields.phone, 40);
    Object.freeze(this);
  }

  get lines(): string[] {
    return [this.name, ...this.address.lines];
  }

  /** The one-line form. */
  toString(): string {
    return this.lines.join(', ');
  }

  toJSON(): ShippingAddressFields {
    return { ...this.address, name: this.name, phone: this.phone };
  }
}
