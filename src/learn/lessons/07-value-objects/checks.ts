import { Money, Percentage } from 'vitrine-shop';
import { check, expect, samples, tamperWith, usd } from 'vitrine-shop/checks';
import { Bill } from './solution.ts';

function expectFairSplit(total: Money, people: number): void {
  const story = `${total} between ${people}`;
  const shares = new Bill(total).split(people);
  expect(shares.length, `the number of shares of ${story}`).toBe(people);
  expect(Money.sum(shares, total.currency), `the sum of the shares of ${story}`).toEqual(total);
  // There are fewer odd cents than people, so even one person who pays them all is this close to an exact share.
  const isFair = (share: Money): boolean =>
    Math.abs(Number(share.minorUnits) - Number(total.minorUnits) / people) < people;
  expect(shares, story).toSatisfy((all) => all.every(isFair), 'equal shares, apart from the odd cents');
}

check('Splitting is fair, and neither loses nor invents a cent', () => {
  expectFairSplit(usd('100.00'), 3);
  expectFairSplit(usd('0.05'), 2);
  expectFairSplit(usd('12.34'), 1);
  for (const any of samples(25)) expectFairSplit(any.money(100, 50_000, any.currency()), any.integer(2, 9));
});

check('A tip makes a new bill', () => {
  for (const any of samples(8)) {
    const [total, tip] = [any.money(100, 50_000, any.currency()), new Percentage(any.integer(2, 50) / 2)];
    const bill = new Bill(total);
    const tipped = bill.withTip(tip);
    expect(tipped, 'what withTip returns').toBeInstanceOf(Bill);
    expect(tipped.total, `${total} with a tip of ${tip}`).toEqual(tip.addedTo(total));
    expect(bill.total, 'the first bill’s total afterwards').toEqual(total);
  }
});

check('Bills are equal when their totals are', () => {
  for (const any of samples(6)) {
    const total = any.money(100, 50_000);
    for (const other of [total.times(1), total.plus(usd('0.01')), total.minus(any.money(1, 100))]) {
      const subject = `whether a bill for ${total} equals another for ${other}`;
      expect(new Bill(total).equals(new Bill(other)), subject).toBe(total.equals(other));
    }
  }
});

check('A bill cannot be changed at run time', () => {
  for (const bill of [new Bill(usd('44.00')), new Bill(usd('40.00')).withTip(new Percentage(10))]) {
    for (const attempt of tamperWith(bill, 'bill', usd('1.00'))) {
      expect(bill.total, `the total after ${attempt}`).toEqual(usd('44.00'));
    }
  }
});
