import type { ChargeRequest, PaymentMethod, RefundRequest } from './payment-method.ts';
import type { PaymentResult } from './payment-result.ts';

/** A pretend payment provider. It keeps a ledger of its own, in which a key is only ever answered once. */
export interface PaymentGateway {
  /** Returns the earlier answer when the key has one, and otherwise records and returns `answer`. */
  charge(key: string, answer: PaymentResult): Promise<PaymentResult>;
  refund(request: RefundRequest): Promise<PaymentResult>;
  /** A key that was never charged is closed as failed, so that a charge still on its way cannot land later. */
  lookUp(request: ChargeRequest): Promise<PaymentResult>;
  settle(key: string, outcome: PaymentResult): Promise<PaymentResult>;
}

/** What the simulated methods share: everything but the charge itself goes straight to the gateway. */
export abstract class SimulatedPayment implements PaymentMethod {
  constructor(protected readonly gateway: PaymentGateway) {}

  abstract readonly displayName: string;

  abstract charge(request: ChargeRequest): Promise<PaymentResult>;

  refund(request: RefundRequest): Promise<PaymentResult> {
    return this.gateway.refund(request);
  }

  lookUp(request: ChargeRequest): Promise<PaymentResult> {
    return this.gateway.lookUp(request);
  }

  settle(key: string, outcome: PaymentResult): Promise<PaymentResult> {
    return this.gateway.settle(key, outcome);
  }
}
