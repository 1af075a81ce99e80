import { InsufficientCredit, Money } from 'vitrine-shop';
import { check, expect } from 'vitrine-shop/checks';
import { Wallet } from './solution.ts';

const usd = (amount: string): Money => Money.of(amount, 'USD');

check('Spending lowers the balance, and joins the history', () => {
  const wallet = new Wallet(usd('20.00'));
  wallet.spend(usd('5.00'));
  expect([...wallet.history], 'the history after spending 5.00').toEqual([usd('5.00')]);
  wallet.spend(usd('15.00'));
  expect(wallet.balance, 'the balance after spending 5.00 and 15.00 of 20.00').toEqual(usd('0.00'));
});

check('The balance cannot be set from outside', () => {
  const wallet = new Wallet(usd('20.00'));
  for (const field of ['balance', ...Object.keys(wallet)]) {
    Reflect.set(wallet, field, usd('999.00'));
    expect(wallet.balance, `the balance after someone assigns 999.00 to wallet.${field}`).toEqual(usd('20.00'));
  }
});

check('The history cannot be changed from outside', () => {
  const wallet = new Wallet(usd('20.00'));
  wallet.spend(usd('5.00'));
  Reflect.set(wallet.history, 'length', 0);
  expect([...wallet.history], 'the history after someone empties the array that they got').toEqual([usd('5.00')]);
});

check('A refusal changes nothing', () => {
  const wallet = new Wallet(usd('20.00'));
  expect(() => wallet.spend(usd('20.01')), 'spending 20.01 of 20.00').toThrow(InsufficientCredit);
  expect(wallet.balance, 'the balance afterwards').toEqual(usd('20.00'));
  expect([...wallet.history], 'the history afterwards').toEqual([]);
});
