import { InvalidValue } from 'vitrine-shop';
import { check, expect } from 'vitrine-shop/checks';
import { Parcel } from './solution.ts';

check('Digits are kept, without their spaces', () => {
  const parcel = new Parcel();
  parcel.barcode = '0 012345 678905';
  parcel.postcode = '02134';
  expect(parcel.barcode, "the barcode after assigning '0 012345 678905'").toBe('0012345678905');
  expect(parcel.postcode, "the postcode after assigning '02134'").toBe('02134');
});

check('Anything else is refused, and the old value stays', () => {
  const parcel = new Parcel();
  parcel.postcode = '02134';
  for (const bad of ['1234', '123456', '12a45', '1e345', '']) {
    expect(() => (parcel.postcode = bad), `assigning '${bad}' to the postcode`).toThrow(InvalidValue);
  }
  expect(parcel.postcode, 'the postcode afterwards').toBe('02134');
});

check('The error names the field that was assigned', () => {
  for (const field of ['barcode', 'postcode'] as const) {
    let named: string | undefined;
    try {
      new Parcel()[field] = 'wrong';
    } catch (error) {
      if (error instanceof InvalidValue) named = error.field;
    }
    expect(named, `error.field after a bad ${field}`).toBe(field);
  }
});
