import type { ChargeRequest, PaymentMethod, RefundRequest } from './payment-method.ts';
import { PaymentResult } from './payment-result.ts';

/** Money that arrives later. The order waits until the seller marks it received. */
export class BankTransferPayment implements PaymentMethod {
  readonly displayName = 'Bank transfer';

  charge(request: ChargeRequest): PaymentResult {
    return PaymentResult.pending(request, 'BT', 'Waiting for the transfer. Give the order number as its reference.');
  }

  refund(request: RefundRequest): PaymentResult {
    return PaymentResult.refunded(request, 'To be sent back by bank transfer');
  }
}
