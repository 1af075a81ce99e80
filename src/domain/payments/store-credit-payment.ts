import { becauseOfOrder } from '../customers/cause.ts';
import type { StoreCredit } from '../customers/store-credit.ts';
import { InvalidValue } from '../shared/errors.ts';
import type { AccountRequest, ChargeRequest, PaymentMethod, RefundRequest } from './payment-method.ts';
import { PaymentResult } from './payment-result.ts';

/** Pays from the customer's balance. The money moves in `hold`, so two tabs cannot spend it twice. */
export class StoreCreditPayment implements PaymentMethod {
  readonly displayName = 'Store credit';

  hold(request: AccountRequest): void {
    this.#creditOf(request).spend(request.amount, becauseOfOrder('paid', request.orderId), request.now);
  }

  charge(request: ChargeRequest): PaymentResult {
    return PaymentResult.success(request, 'SC');
  }

  refund(request: RefundRequest): PaymentResult {
    return PaymentResult.refunded(request, 'Returned as store credit');
  }

  giveBack(request: AccountRequest): void {
    this.#creditOf(request).add(request.amount, becauseOfOrder('returned', request.orderId), request.now);
  }

  #creditOf({ customer }: AccountRequest): StoreCredit {
    if (!customer) throw new InvalidValue('payment', 'Store credit belongs to a customer. Choose one first.');
    return customer.credit;
  }
}
