import type { ChargeRequest, PaymentDetails } from './payment-method.ts';
import { PaymentResult } from './payment-result.ts';
import { SimulatedPayment, type PaymentGateway } from './simulated-payment.ts';

const CANCELLED = 'The PayPal payment was cancelled.';

/** Simulated PayPal, where the customer approves or cancels. */
export class PayPalPayment extends SimulatedPayment {
  readonly displayName = 'PayPal';
  readonly #isApproved: boolean;

  constructor({ approval = 'approve' }: PaymentDetails, gateway: PaymentGateway) {
    super(gateway);
    this.#isApproved = approval === 'approve';
  }

  get objectionToRenewals(): string | undefined {
    return this.#isApproved ? undefined : CANCELLED;
  }

  charge(request: ChargeRequest): Promise<PaymentResult> {
    const answer = this.#isApproved
      ? PaymentResult.success(request, 'PP')
      : PaymentResult.failed(request, 'PP', CANCELLED);
    return this.gateway.charge(request.key, answer);
  }
}
