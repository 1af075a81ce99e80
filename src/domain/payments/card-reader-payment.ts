import type { ChargeRequest, PaymentMethod, RefundRequest } from './payment-method.ts';
import { PaymentResult } from './payment-result.ts';

/** A record of a payment that the seller took on a card reader of their own. */
export class CardReaderPayment implements PaymentMethod {
  readonly displayName = 'Card reader';

  charge(request: ChargeRequest): PaymentResult {
    if (request.unattended) return PaymentResult.pending(request, 'TM', 'To be taken on the card reader.');
    return PaymentResult.success(request, 'TM');
  }

  refund(request: RefundRequest): PaymentResult {
    return PaymentResult.refunded(request, 'To be refunded on the card reader');
  }
}
