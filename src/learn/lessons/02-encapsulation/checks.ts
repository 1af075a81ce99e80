import { InsufficientCredit, Money } from 'vitrine-shop';
import { check, expect, samples, tamperWith, usd } from 'vitrine-shop/checks';
import { Wallet } from './solution.ts';

check('Spending lowers the balance, and joins the end of the history', () => {
  for (const any of samples(8)) {
    const currency = any.currency();
    const repeated = any.money(1, 3000, currency);
    const amounts = any.someOf([repeated, repeated, any.money(1, 3000, currency), any.money(1, 3000, currency)]);
    const wallet = new Wallet(Money.sum(amounts, currency));
    expect([...wallet.history], 'the history of a new wallet').toEqual([]);
    for (const [index, amount] of amounts.entries()) {
      const spent = amounts.slice(0, index + 1);
      const left = Money.sum(amounts.slice(index + 1), currency);
      const story = `spending ${spent.join(', then ')} of ${Money.sum(amounts, currency)}`;
      expect(() => wallet.spend(amount), story).not.toThrow();
      expect(wallet.balance, `the balance after ${story}`).toEqual(left);
      expect([...wallet.history], `the history after ${story}`).toEqual(spent);
    }
  }
});

check('The balance cannot be changed from outside', () => {
  const wallet = new Wallet(usd('20.00'));
  wallet.spend(usd('5.00'));
  for (const attempt of tamperWith(wallet, 'wallet', usd('9.00'))) {
    expect(wallet.balance, `the balance after ${attempt}`).toEqual(usd('15.00'));
  }
});

check('The history cannot be changed from outside', () => {
  for (const spent of [[usd('5.00')], []]) {
    const wallet = new Wallet(usd('20.00'));
    for (const amount of spent) wallet.spend(amount);
    for (const attempt of tamperWith(wallet, 'wallet', usd('9.00'))) {
      expect([...wallet.history], `the history after ${attempt}`).toEqual(spent);
    }
  }
});

check('A refusal changes nothing', () => {
  for (const any of samples(6)) {
    const [spent, left] = [any.money(1, 3000), any.money(0, 3000)];
    const wallet = new Wallet(spent.plus(left));
    wallet.spend(spent);
    for (const tooMuch of [left.plus(usd('0.01')), left.plus(any.money(2, 9000))]) {
      expect(() => wallet.spend(tooMuch), `spending ${tooMuch} of ${left}`).toThrow(InsufficientCredit);
      expect(wallet.balance, 'the balance afterwards').toEqual(left);
      expect([...wallet.history], 'the history afterwards').toEqual([spent]);
    }
  }
});
