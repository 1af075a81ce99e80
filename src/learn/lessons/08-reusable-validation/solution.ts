import {
  InvalidValue,
  validator,
  type AccessorDecorator,
} from 'vitrine-shop';

export function digits<Owner>(
  length: number,
): AccessorDecorator<Owner, string> {
  return validator((value, field) => {
    const text = value.replaceAll(' ', '');
    if (text.length !== length || !/^\d+$/.test(text)) {
      throw new InvalidValue(
        field,
        `The ${field} must have ${length} digits.`,
      );
    }
    return text;
  });
}

export class Parcel {
  @digits(13)
  accessor barcode = '';

  @digits(5)
  accessor postcode = '';
}
