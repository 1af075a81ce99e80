import { Money } from '../money/money.ts';
import { InvalidValue } from '../shared/errors.ts';
import type { ChargeRequest, PaymentDetails, PaymentMethod, RefundRequest } from './payment-method.ts';
import { PaymentResult } from './payment-result.ts';

/** Notes and coins. When no amount is named, the exact amount was handed over. */
export class CashPayment implements PaymentMethod {
  readonly displayName = 'Cash';
  readonly #tendered: string | undefined;

  constructor({ tendered }: PaymentDetails = {}) {
    this.#tendered = String(tendered ?? '').trim() || undefined;
  }

  changeFrom(due: Money): Money {
    const handedOver = this.#tendered === undefined ? due : Money.parse(this.#tendered, due.currency, 'tendered');
    if (handedOver.isLessThan(due)) {
      throw new InvalidValue('tendered', `${handedOver} is ${due.minus(handedOver)} short of ${due}.`);
    }
    return handedOver.minus(due);
  }

  validate(amount: Money): void {
    this.changeFrom(amount);
  }

  charge(request: ChargeRequest): PaymentResult {
    if (request.unattended) return PaymentResult.pending(request, 'CA', 'To be paid in cash.');
    return new PaymentResult({ ...PaymentResult.success(request, 'CA'), change: this.changeFrom(request.amount) });
  }

  refund(request: RefundRequest): PaymentResult {
    return PaymentResult.refunded(request, 'Handed back in cash');
  }
}
