import { Money } from '../money/money.ts';
import { Percentage } from '../money/percentage.ts';
import { InvalidValue } from '../shared/errors.ts';

/** Asked once for each quote, after the subtotal is known and before tax. */
export interface DiscountPolicy {
  amountOff(subtotal: Money): Money;
}

/** Exactly one of the two. */
export interface DiscountData {
  readonly percentage?: string;
  readonly amount?: string;
}

/** So much off. It is a value: it knows nothing of codes, dates or who has used it. */
export abstract class Discount implements DiscountPolicy {
  static fromData({ percentage, amount }: DiscountData, currency: string): Discount {
    if (percentage !== undefined && amount === undefined) return new PercentageDiscount(new Percentage(percentage));
    if (amount !== undefined && percentage === undefined) return new FixedDiscount(Money.parse(amount, currency));
    throw new InvalidValue('percentage', 'A discount is either a percentage or an amount. Give one of them.');
  }

  /** Never more than the subtotal. */
  abstract amountOff(subtotal: Money): Money;

  abstract toString(): string;

  abstract toJSON(): DiscountData;
}

export class PercentageDiscount extends Discount {
  constructor(readonly percentage: Percentage) {
    super();
    if (percentage.value.isZero()) throw new InvalidValue('percentage', 'Enter a percentage above zero.');
    Object.freeze(this);
  }

  amountOff(subtotal: Money): Money {
    return this.percentage.of(subtotal);
  }

  toString(): string {
    return `${this.percentage} off`;
  }

  toJSON(): DiscountData {
    return { percentage: this.percentage.toJSON() };
  }
}

export class FixedDiscount extends Discount {
  constructor(readonly amount: Money) {
    super();
    if (amount.isZero) throw new InvalidValue('amount', 'Enter an amount above zero.');
    Object.freeze(this);
  }

  amountOff(subtotal: Money): Money {
    return this.amount.atMost(subtotal);
  }

  toString(): string {
    return `${this.amount} off`;
  }

  toJSON(): DiscountData {
    return { amount: this.amount.toJSON().amount };
  }
}
