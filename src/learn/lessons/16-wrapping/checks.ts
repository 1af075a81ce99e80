import { FreeShippingAbove, Money, PerUnitShipping, PhysicalProduct, type Parcel } from 'vitrine-shop';
import { check, expect } from 'vitrine-shop/checks';
import { CappedShipping, lazy } from './solution.ts';

const usd = (amount: string): Money => Money.of(amount, 'USD');
const mug = new PhysicalProduct({ sku: 'MUG-1', name: 'Mug', price: usd('10.00') });
const parcelOf = (units: number): Parcel => ({ units, weightKg: mug.weightKg, orderValue: mug.finalPrice(units) });
const post = new PerUnitShipping(usd('5.00'), usd('1.00'));

check('The cost inside stands, up to the limit', () => {
  const capped = new CappedShipping(usd('8.00'), post);
  expect(capped.costOf(parcelOf(2)), 'a cost of 6.00, capped at 8.00').toEqual(usd('6.00'));
  expect(capped.costOf(parcelOf(9)), 'a cost of 13.00, capped at 8.00').toEqual(usd('8.00'));
});

check('It wraps other wrappers', () => {
  const capped = new CappedShipping(usd('8.00'), new FreeShippingAbove(usd('50.00'), post));
  expect(capped.costOf(parcelOf(9)), 'free shipping, capped at 8.00').toEqual(usd('0.00'));
});

check('A lazy value is made when it is first needed, and only once', () => {
  for (const answer of ['an index', 0, undefined]) {
    let calls = 0;
    const get = lazy(() => {
      calls += 1;
      return answer;
    });
    expect(calls, 'the calls of make before anyone asks').toBe(0);
    expect([get(), get()], 'the answers to asking twice').toEqual([answer, answer]);
    expect(calls, `the calls of make, when its answer is ${answer}`).toBe(1);
  }
});
