import type { Decimal } from 'decimal.js';
import { InvalidValue } from '../shared/errors.ts';
import { decimalOf } from './decimal.ts';
import type { Money } from './money.ts';
import { readTypedPercentage } from './typed-amount.ts';

/** So many in a hundred. Having a class for it means nobody wonders whether 8% is `8` or `0.08`. */
export class Percentage {
  readonly value: Decimal;

  /** Takes `8.25`, `8,25` or `8.25%`. */
  constructor(value: string | number, field = 'percentage', max = 100) {
    this.value = decimalOf(field, readTypedPercentage(field, String(value), max));
    if (this.value.gt(max)) throw new InvalidValue(field, `A percentage here can be at most ${max}, not ${value}.`);
    Object.freeze(this);
  }

  of(amount: Money): Money {
    return amount.share(this.value, 100);
  }

  /** What is left of `amount`. It is the remainder that is rounded, as on a price tag. */
  takenFrom(amount: Money): Money {
    return amount.share(this.value.negated().plus(100), 100);
  }

  addedTo(amount: Money): Money {
    return amount.share(this.value.plus(100), 100);
  }

  /** The part of `amount` that came from adding this percentage. */
  includedIn(amount: Money): Money {
    return amount.share(this.value, this.value.plus(100));
  }

  toString(): string {
    return `${this.value}%`;
  }

  toJSON(): string {
    return this.value.toString();
  }
}
