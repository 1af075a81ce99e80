import { NotAllowed } from '../shared/errors.ts';
import type { ChargeRequest, PaymentMethod } from './payment-method.ts';
import { PaymentResult } from './payment-result.ts';

/** A shopper's promise to pay in person. The order waits, and what the seller takes at the till replaces this. */
export class CollectionPayment implements PaymentMethod {
  readonly displayName = 'Pay on collection';

  charge(request: ChargeRequest): PaymentResult {
    return PaymentResult.pending(request, 'COL', 'Pay the seller when you collect it.');
  }

  refund(): PaymentResult {
    throw new NotAllowed('A promise to pay cannot be refunded.');
  }
}
