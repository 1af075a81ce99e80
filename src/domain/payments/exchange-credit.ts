import type { ChargeRequest, PaymentMethod, RefundRequest } from './payment-method.ts';
import { PaymentResult } from './payment-result.ts';

/**
 * The value of returned goods, which leaves one order as a refund and pays another. No money moves, so it cannot fail.
 * Nobody picks it: an exchange adds it by itself.
 */
export class ExchangeCredit implements PaymentMethod {
  readonly displayName = 'Exchange credit';

  charge(request: ChargeRequest): PaymentResult {
    return PaymentResult.success(request, 'EX', 'Paid with returned goods');
  }

  async lookUp(request: ChargeRequest): Promise<PaymentResult> {
    return this.charge(request);
  }

  refund(request: RefundRequest): PaymentResult {
    return PaymentResult.refunded(request, 'Put towards other goods');
  }
}
