import type { ChargeRequest, PaymentDetails } from './payment-method.ts';
import { PaymentResult } from './payment-result.ts';
import { SimulatedPayment, type PaymentGateway } from './simulated-payment.ts';

/** Simulated PayPal, where the customer approves or cancels. */
export class PayPalPayment extends SimulatedPayment {
  readonly displayName = 'PayPal';
  readonly #isApproved: boolean;

  constructor({ approval = 'approve' }: PaymentDetails, gateway: PaymentGateway) {
    super(gateway);
    this.#isApproved = approval === 'approve';
  }

  charge(request: ChargeRequest): Promise<PaymentResult> {
    const answer = this.#isApproved
      ? PaymentResult.success(request, 'PP')
      : PaymentResult.failed(request, 'PP', 'The PayPal payment was cancelled.');
    return this.gateway.charge(request.key, answer);
  }
}
