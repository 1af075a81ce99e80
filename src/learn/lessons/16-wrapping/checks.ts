import { FreeShippingAbove, PerUnitShipping, WeightShipping, type Parcel } from 'vitrine-shop';
import { check, expect, samples, usd, type Sample } from 'vitrine-shop/checks';
import { CappedShipping } from './solution.ts';

function parcelOf(any: Sample): Parcel {
  const [product, units] = [any.product(), any.integer(1, 9)];
  return { units, weightKg: product.shippingWeight(units), orderValue: product.finalPrice(units) };
}

check('The cost inside stands, up to the limit', () => {
  for (const any of samples(5)) {
    const limit = any.money(300, 2000);
    for (const cost of [usd('0.00'), any.money(1, 299), limit, limit.plus(usd('0.01')), any.money(2001, 9000)]) {
      const capped = new CappedShipping(limit, { costOf: () => cost });
      const lower = cost.isLessThan(limit) ? cost : limit;
      expect(capped.costOf(parcelOf(any)), `a cost of ${cost}, capped at ${limit}`).toEqual(lower);
    }
  }
});

check('It wraps any policy, even another wrapper, and asks it about each parcel', () => {
  const byWeight = new WeightShipping(usd('1.00'), usd('0.20'));
  const byUnit = new PerUnitShipping(usd('5.00'), usd('1.00'));
  for (const inner of [byUnit, byWeight, new FreeShippingAbove(usd('100.00'), byUnit)]) {
    const capped = new CappedShipping(usd('9.00'), inner);
    for (const parcel of samples(8).map(parcelOf)) {
      const cost = inner.costOf(parcel);
      expect(capped.costOf(parcel), `a cost of ${cost}, capped at 9.00`).toEqual(cost.atMost(usd('9.00')));
    }
  }
});
