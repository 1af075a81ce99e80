import {
  InvalidValue,
  validator,
  type AccessorDecorator,
} from 'vitrine-shop';

export function digits<Owner>(
  length: number,
): AccessorDecorator<Owner, string> {
  return validator((value, field) => {
    // This keeps anything. Tidy the value, and refuse a bad one.
    return value;
  });
}

export class Parcel {
  @digits(13)
  accessor barcode = '';

  @digits(5)
  accessor postcode = '';
}
