import type { Money } from '../../domain/money/money.ts';
import type { PaymentDetails } from '../../domain/payments/payment-method.ts';
import type { PaymentChoice } from '../checkout/payment-choice.ts';

/** The store credit that a customer has chosen to spend, and the name of the method that spends it. */
export interface CreditOffered {
  readonly method: string;
  readonly balance: Money;
}

/** How a total is paid: store credit covers what it can, and one other method the rest. */
export class CreditFirstPayment {
  readonly fromCredit: Money | undefined;
  readonly rest: Money;
  readonly #creditMethod: string | undefined;
  readonly #renews: boolean;

  constructor({ total, renews, credit }: { total: Money; renews: boolean; credit?: CreditOffered }) {
    this.fromCredit = credit?.balance.atMost(total);
    this.rest = this.fromCredit ? total.minus(this.fromCredit) : total;
    this.#creditMethod = credit?.method;
    this.#renews = renews;
  }

  /** A subscription that is free today still needs something to renew with. */
  get needsMethod(): boolean {
    return !this.rest.isZero || (this.#renews && !this.fromCredit);
  }

  /** What checkout is given. `other` pays the rest. */
  choices(other?: { method: string; details: PaymentDetails }): PaymentChoice[] {
    const choices: PaymentChoice[] = [];
    if (this.#creditMethod) choices.push({ method: this.#creditMethod, amount: this.fromCredit?.toJSON().amount });
    if (other) choices.push({ ...other.details, method: other.method });
    return choices;
  }
}
