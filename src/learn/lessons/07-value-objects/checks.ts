import { Money, Percentage } from 'vitrine-shop';
import { check, expect } from 'vitrine-shop/checks';
import { Bill } from './solution.ts';

const usd = (amount: string): Money => Money.of(amount, 'USD');

check('Splitting neither loses nor invents a cent', () => {
  expect(new Bill(usd('100.00')).split(3), '100.00 between three').toEqual(['33.34', '33.33', '33.33'].map(usd));
  expect(new Bill(usd('0.05')).split(2), '0.05 between two').toEqual(['0.03', '0.02'].map(usd));
});

check('A tip makes a new bill', () => {
  const bill = new Bill(usd('40.00'));
  expect(bill.withTip(new Percentage(10)).total, 'the total with a 10% tip').toEqual(usd('44.00'));
  expect(bill.total, 'the first bill’s total afterwards').toEqual(usd('40.00'));
});

check('Bills are equal when their totals are', () => {
  const bill = new Bill(usd('40.00'));
  expect(bill.equals(new Bill(usd('40.00'))), 'whether 40.00 equals another bill for 40.00').toBe(true);
  expect(bill.equals(new Bill(usd('40.01'))), 'whether 40.00 equals 40.01').toBe(false);
});

check('A bill cannot be changed at run time', () => {
  const bill = new Bill(usd('40.00'));
  Reflect.set(bill, 'total', usd('1.00'));
  expect(bill.total, 'the total after someone assigns 1.00 to it').toEqual(usd('40.00'));
});
