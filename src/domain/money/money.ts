import type { Decimal } from 'decimal.js';
import { InvalidValue, ShopError } from '../shared/errors.ts';
import { Currency } from './currency.ts';
import { decimalOf, Exact, TOO_LARGE } from './decimal.ts';
import { readTypedAmount } from './typed-amount.ts';

export interface MoneyJson {
  readonly amount: string;
  readonly currency: string;
}

export class CurrencyMismatch extends ShopError {
  override name = 'CurrencyMismatch';

  constructor(one: string, other: string) {
    super(`${one} and ${other} cannot be added or compared.`);
  }
}

/** An amount in a currency. It never changes, is never negative and never passes through a float. */
export class Money {
  readonly amount: Decimal;
  readonly currency: string;

  private constructor(amount: Decimal, currency: string) {
    if (!amount.isFinite() || amount.lt(0)) throw new InvalidValue('amount', 'An amount of money cannot be negative.');
    const { decimals } = Currency.of(currency);
    this.amount = amount.decimalPlaces() > decimals ? amount.toDecimalPlaces(decimals) : amount;
    this.currency = currency;
    Object.freeze(this);
  }

  /** An exact amount. More decimals than the currency has are refused, not rounded away. */
  static of(amount: string, currency: string, field = 'amount'): Money {
    const exact = decimalOf(field, amount);
    const { decimals } = Currency.of(currency);
    if (exact.decimalPlaces() > decimals) {
      throw new InvalidValue(field, `${exact} has too many decimals: ${currency} has ${decimals || 'none'}.`);
    }
    return new Money(exact, currency);
  }

  /** The nearest amount that the currency can hold. Half a cent rounds up. */
  static rounded(amount: Decimal.Value, currency: string, field = 'amount'): Money {
    return new Money(decimalOf(field, amount), currency).recordable(field);
  }

  /** An amount as a person typed it: `12,50`, `$1,299`. */
  static parse(typed: string, currency: string, field = 'amount', locale?: string): Money {
    const digits = readTypedAmount(field, typed, Currency.of(currency).decimals, { locale, currency });
    return Money.of(digits, currency, field);
  }

  static fromMinorUnits(units: bigint, currency: string): Money {
    return new Money(new Exact(`${units}e-${Currency.of(currency).decimals}`), currency);
  }

  static zero(currency: string): Money {
    return new Money(new Exact(0), currency);
  }

  static sum(amounts: Iterable<Money>, currency: string): Money {
    return [...amounts].reduce((sum, amount) => sum.plus(amount), Money.zero(currency));
  }

  get isZero(): boolean {
    return this.amount.isZero();
  }

  /** The amount in the currency's smallest unit: cents, pence, yen. */
  get minorUnits(): bigint {
    return BigInt(this.toJSON().amount.replace('.', ''));
  }

  plus(other: Money): Money {
    return new Money(this.amount.plus(this.#amountOf(other)), this.currency);
  }

  minus(other: Money): Money {
    return new Money(this.amount.minus(this.#amountOf(other)), this.currency);
  }

  times(factor: Decimal.Value): Money {
    return new Money(this.amount.times(factor), this.currency);
  }

  /** This amount × `part` / `whole`, rounded once. */
  share(part: Decimal.Value, whole: Decimal.Value): Money {
    return new Money(this.amount.times(part).dividedBy(whole), this.currency);
  }

  atMost(limit: Money): Money {
    return this.isGreaterThan(limit) ? limit : this;
  }

  /** This amount, unless it is too large to be read back. Sums can grow that large, so ask before keeping one. */
  recordable(field = 'amount'): Money {
    if (this.amount.lt(TOO_LARGE)) return this;
    throw new InvalidValue(field, `${this} is too large. An amount can have at most 15 digits before its decimals.`);
  }

  /** Splits the amount without losing a cent. Spare cents go to the largest remainders, and ties to the earlier. */
  allocate(weights: readonly (Money | Decimal.Value)[]): Money[] {
    const parts = weights.map((weight) => (weight instanceof Money ? weight.amount : decimalOf('weights', weight)));
    if (this.isZero) return parts.map(() => this);
    const whole = parts.reduce((sum, part) => sum.plus(part), new Exact(0));
    if (whole.isZero()) throw new InvalidValue('weights', 'At least one weight must be above zero.');

    const shares = parts.map((part) => {
      const scaled = part.times(this.minorUnits.toString());
      return { units: BigInt(scaled.dividedToIntegerBy(whole).toFixed()), remainder: scaled.modulo(whole) };
    });
    const spare = shares.reduce((left, share) => left - share.units, this.minorUnits);
    const byRemainder = [...shares].sort((a, b) => b.remainder.comparedTo(a.remainder));
    for (const share of byRemainder.slice(0, Number(spare))) share.units += 1n;
    return shares.map((share) => Money.fromMinorUnits(share.units, this.currency));
  }

  compareTo(other: Money): number {
    return this.amount.comparedTo(this.#amountOf(other));
  }

  equals(other: Money): boolean {
    return this.compareTo(other) === 0;
  }

  isLessThan(other: Money): boolean {
    return this.compareTo(other) < 0;
  }

  isGreaterThan(other: Money): boolean {
    return this.compareTo(other) > 0;
  }

  /** `$1,234.56`, or `1.234,56 €` in German. Without a locale it uses the reader's own. */
  format(locale?: string): string {
    return Currency.of(this.currency).format(this.toJSON().amount, locale);
  }

  toString(): string {
    return this.format();
  }

  toJSON(): MoneyJson {
    return { amount: this.amount.toFixed(Currency.of(this.currency).decimals), currency: this.currency };
  }

  /** JavaScript cannot overload `+` or `<`. Refusing them is better than a sum that joins two strings. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint === 'string') return this.toString();
    throw new TypeError('Money does not work with operators. Use plus(), minus() or isLessThan().');
  }

  #amountOf(other: Money): Decimal {
    if (other.currency !== this.currency) throw new CurrencyMismatch(this.currency, other.currency);
    return other.amount;
  }
}
