import { Currency } from './currency.ts';
import type { Money, MoneyJson } from './money.ts';

/** One amount less another. `Money` is never negative, but a day's net takings or a short till can be. */
export class Difference {
  readonly size: Money;
  readonly isNegative: boolean;

  constructor(amount: Money, less: Money) {
    this.isNegative = amount.isLessThan(less);
    this.size = this.isNegative ? less.minus(amount) : amount.minus(less);
    Object.freeze(this);
  }

  format(locale?: string): string {
    return Currency.of(this.size.currency).format(this.toJSON().amount, locale);
  }

  toString(): string {
    return this.format();
  }

  toJSON(): MoneyJson {
    const { amount, currency } = this.size.toJSON();
    return { amount: this.isNegative ? `-${amount}` : amount, currency };
  }
}
