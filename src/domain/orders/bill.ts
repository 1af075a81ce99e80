import { Money } from '../money/money.ts';

/** What has to change hands for a sale, before any cash is rounded. */
export class Bill {
  /** `credit` is the value of the goods that come back in an exchange. */
  constructor(
    readonly total: Money,
    readonly tip = Money.zero(total.currency),
    readonly credit = Money.zero(total.currency),
  ) {
    Object.freeze(this);
  }

  /** The part of the credit that pays for this sale. */
  get creditUsed(): Money {
    return this.credit.atMost(this.total.plus(this.tip));
  }

  get toPay(): Money {
    return this.total.plus(this.tip).minus(this.creditUsed);
  }

  get toHandBack(): Money {
    return this.credit.minus(this.creditUsed);
  }
}
