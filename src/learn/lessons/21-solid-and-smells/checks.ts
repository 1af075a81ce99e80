import { CartLine, Money, PerUnitShipping, WeightShipping, type Parcel, type ShippingPolicy } from 'vitrine-shop';
import { check, expect, samples, usd, type Sample } from 'vitrine-shop/checks';
import { receiptFor } from './solution.ts';

const NOTES = ['A gift', 'Leave it next door', 'Fragile'];
const post = new PerUnitShipping(usd('5.00'), usd('1.00'));

const someLines = (any: Sample): CartLine[] =>
  any.products(any.integer(1, 5)).map((product) => new CartLine(product, any.integer(1, 6)));

function parcelOf(lines: CartLine[]): Parcel {
  const totals = lines.map((line) => line.total);
  return {
    units: lines.reduce((sum, line) => sum + line.quantity, 0),
    weightKg: lines.map((line) => line.product.shippingWeight(line.quantity)).reduce((a, b) => a.plus(b)),
    orderValue: Money.sum(totals, 'USD'),
  };
}

function expectReceipts(policyOf: (any: Sample) => ShippingPolicy): void {
  for (const any of samples(8)) {
    const [lines, shipping, notes] = [someLines(any), policyOf(any), any.someOf(NOTES, any.integer(0, 3))];
    const postage = shipping.costOf(parcelOf(lines));
    const byName = lines.toSorted((a, b) => a.product.name.localeCompare(b.product.name));
    expect(receiptFor([...lines], shipping, [...notes]), 'the receipt').toEqual([
      ...byName.map(({ quantity, product, total }) => `${quantity} × ${product.name}: ${total}`),
      `Shipping: ${postage}`,
      `Total: ${parcelOf(lines).orderValue.plus(postage)}`,
      ...notes,
      'Thank you',
    ]);
  }
}

check('Keep: a receipt lists its lines by name, then shipping, total and notes', () => {
  expectReceipts((any) => new PerUnitShipping(any.money(100, 900), any.money(10, 200)));
});

check('Keep: shipping can go by weight, and nothing ships for nothing', () => {
  expectReceipts((any) => new WeightShipping(any.money(100, 900), any.money(10, 200)));
  const nothing = [`Shipping: ${usd('0.00')}`, `Total: ${usd('0.00')}`, 'Thank you'];
  expect(receiptFor([], post, []), 'the receipt for no lines').toEqual(nothing);
});

check('Mend: one receipt leaves nothing behind for the next', () => {
  for (const lines of samples(3).map(someLines)) {
    const ending = receiptFor(lines, post).slice(lines.length + 2);
    expect(ending, 'what follows the total, when no notes are given').toEqual(['Thank you']);
  }
});

check('Mend: the caller’s arrays are left as they were', () => {
  const namesOf = (lines: CartLine[]): string[] => lines.map((line) => line.product.name);
  for (const lines of samples(5).map(someLines)) {
    const [names, notes] = [namesOf(lines), [...NOTES]];
    receiptFor(lines, post, notes);
    expect(namesOf(lines), 'the caller’s lines afterwards').toEqual(names);
    expect(notes, 'the caller’s notes afterwards').toEqual(NOTES);
  }
});

check('Mend: it works with policies that it has never seen', () => {
  class HalfPrice extends PerUnitShipping {
    override costOf(parcel: Parcel): Money {
      return super.costOf(parcel).share(1, 2);
    }
  }
  expectReceipts(() => ({ costOf: ({ orderValue }) => orderValue.share(1, 4) }));
  expectReceipts(() => ({ costOf: ({ units, weightKg }) => usd('0.40').times(weightKg.plus(units)) }));
  expectReceipts(() => new HalfPrice(post.first, post.eachFurther));
});
