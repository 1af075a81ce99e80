import { InvalidValue } from 'vitrine-shop';
import { check, errorOf, expect, samples, type Sample } from 'vitrine-shop/checks';
import { digits, Parcel } from './solution.ts';

/** Each field, with its number of digits and an object that has it. */
function fields(): [string, number, object][] {
  class Locker {
    @digits(1) accessor row = '';
    @digits(8) accessor code = '';
  }
  return [
    ['postcode', 5, new Parcel()],
    ['barcode', 13, new Parcel()],
    ['code', 8, new Locker()],
    ['row', 1, new Locker()],
  ];
}

function withInserted(sign: string, text: string, any: Sample): string {
  const at = any.integer(0, text.length);
  return text.slice(0, at) + sign + text.slice(at);
}

check('Digits are kept, without their spaces', () => {
  for (const [field, length, owner] of fields()) {
    for (const any of samples(6)) {
      const tidy = any.oneOf(['0', any.digits(1)]) + any.digits(length - 1);
      for (const typed of [tidy, withInserted(' ', withInserted('  ', tidy, any), any), ` ${tidy} `]) {
        expect(() => Reflect.set(owner, field, typed), `assigning '${typed}' to the ${field}`).not.toThrow();
        expect(Reflect.get(owner, field), `the ${field} after assigning '${typed}'`).toBe(tidy);
      }
    }
  }
});

check('Anything else is refused, and the old value stays', () => {
  for (const [field, length, owner] of fields()) {
    for (const any of samples(3)) {
      const [good, short] = [any.digits(length), any.digits(length - 1)];
      Reflect.set(owner, field, good);
      const strays = [...'a-.e+x'].flatMap((sign) => [
        withInserted(sign, short, any),
        withInserted(sign, good, any),
        sign + short,
        short + sign,
      ]);
      for (const bad of [short, `${good}7`, withInserted(' ', short, any), '', ...strays]) {
        expect(() => Reflect.set(owner, field, bad), `assigning '${bad}' to the ${field}`).toThrow(InvalidValue);
        expect(Reflect.get(owner, field), `the ${field} afterwards`).toBe(good);
      }
    }
  }
});

check('The error names the field that was assigned', async () => {
  for (const [field, length, owner] of fields()) {
    for (const bad of ['x'.repeat(length), '1'.repeat(length + 1)]) {
      const error = await errorOf(() => Reflect.set(owner, field, bad));
      expect(error, `the error for a ${field} of '${bad}'`).toBeInstanceOf(InvalidValue);
      expect((error as InvalidValue).field, `error.field for a ${field} of '${bad}'`).toBe(field);
    }
  }
});
