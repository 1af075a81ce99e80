import type { Customer } from '../customers/customer.ts';
import { Money } from '../money/money.ts';
import { CashPayment } from '../payments/cash-payment.ts';
import { CashRounding } from '../payments/cash-rounding.ts';
import type { PaymentDetails } from '../payments/payment-method.ts';
import type { PaymentOption } from '../payments/payment-methods.ts';
import { requiredText } from '../shared/checks.ts';
import { InvalidValue } from '../shared/errors.ts';

/** One share of a split payment, as plain data that is safe to save. */
export interface PaymentPart {
  readonly id: string;
  readonly method: string;
  readonly label: string;
  readonly amount: string;
  readonly spendsCredit?: boolean;
  /** The seller has this money in hand. It leaves the sale only by being handed back. */
  readonly isTaken?: boolean;
  readonly inDrawer?: boolean;
  /** Absent when they may be secret, as a card's number is. */
  readonly details?: PaymentDetails;
}

type Method = Pick<PaymentOption, 'needsCustomer' | 'spendsCredit' | 'inDrawer'>;

/** A total and the parts offered towards it so far. It lets no part take more than is due, or than the credit left. */
export class SplitPayment {
  readonly #total: Money;
  readonly #customer: Customer | undefined;
  readonly #rounding: CashRounding;

  constructor(
    total: Money,
    readonly parts: readonly PaymentPart[],
    customer?: Customer,
    rounding = new CashRounding('', total.currency),
  ) {
    this.#total = total;
    this.#customer = customer;
    this.#rounding = rounding;
  }

  get due(): Money {
    return this.#leftOf(this.#toCollect, this.parts);
  }

  /** How far the parts are above the total, which happens when something is taken off a sale that is partly paid. */
  get excess(): Money {
    const offered = this.#sumOf(this.parts);
    return offered.minus(this.#toCollect.atMost(offered));
  }

  /** Nothing is left to take, and the sale can be made from these parts. */
  get isComplete(): boolean {
    return this.parts.length > 0 && this.due.isZero && this.excess.isZero;
  }

  /** How much of the customer's store credit the parts have not used. */
  get creditLeft(): Money {
    const balance = this.#customer?.credit.balance ?? Money.zero(this.#total.currency);
    const fromCredit = this.parts.filter((part) => part.spendsCredit);
    return this.#leftOf(balance, fromCredit);
  }

  /** What the customer is owed for the notes that they have handed over so far. */
  get change(): Money {
    const changes = this.#cashParts.map((part) => new CashPayment(part.details).changeFrom(this.amountOf(part)));
    return Money.sum(changes, this.#total.currency);
  }

  with(part: PaymentPart): SplitPayment {
    return new SplitPayment(this.#total, [...this.parts, part], this.#customer, this.#rounding);
  }

  amountOf(part: PaymentPart): Money {
    return Money.of(part.amount, this.#total.currency);
  }

  accepts({ needsCustomer, spendsCredit }: Method): boolean {
    if (needsCustomer && !this.#customer) return false;
    return !(spendsCredit && this.creditLeft.isZero);
  }

  /** The share that a seller typed for the next part. With none, it is all that is due. */
  share(typed?: string): Money {
    const { due } = this;
    if (typed === undefined) return due;
    const share = Money.parse(requiredText('share', typed, 40, 'amount of this part'), due.currency, 'share');
    if (share.isZero || share.isGreaterThan(due)) {
      throw new InvalidValue('share', `Enter an amount above zero, and up to ${due}.`);
    }
    return share;
  }

  /** Store credit that does not cover its share pays what it can, and cash is rounded to coins that exist. */
  nextAmount(method: Method, typedShare?: string): Money {
    if (!this.accepts(method)) throw new InvalidValue('payment', 'This sale cannot be paid that way. Choose another.');
    const share = this.share(typedShare);
    if (method.inDrawer) return this.#inCash(share);
    return method.spendsCredit ? share.atMost(this.creditLeft) : share;
  }

  /** Only the last part may round to nothing, because that ends the sale. */
  #inCash(share: Money): Money {
    const cash = this.#rounding.cashFor(share, this.#sumOf(this.#cashParts));
    if (cash.isZero && !share.equals(this.due)) {
      throw new InvalidValue('share', `${share} rounds to no cash at all. Enter a larger amount.`);
    }
    return cash;
  }

  get #cashParts(): PaymentPart[] {
    return this.parts.filter((part) => part.inDrawer);
  }

  /** The total, unless the parts miss it by exactly the rounding of their cash. */
  get #toCollect(): Money {
    const [offered, cash] = [this.#sumOf(this.parts), this.#sumOf(this.#cashParts)];
    const others = offered.minus(cash);
    if (this.#cashParts.length === 0 || others.isGreaterThan(this.#total)) return this.#total;
    return this.#rounding.round(this.#total.minus(others)).equals(cash) ? offered : this.#total;
  }

  #leftOf(whole: Money, parts: readonly PaymentPart[]): Money {
    return whole.minus(this.#sumOf(parts).atMost(whole));
  }

  #sumOf(parts: readonly PaymentPart[]): Money {
    const amounts = parts.map((part) => this.amountOf(part));
    return Money.sum(amounts, this.#total.currency);
  }
}
