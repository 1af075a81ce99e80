import type { ChargeRequest } from './payment-method.ts';
import { PaymentResult } from './payment-result.ts';
import { SimulatedPayment } from './simulated-payment.ts';

/** A simulated phone wallet: one tap, and nothing to type. */
export class WalletPayment extends SimulatedPayment {
  readonly displayName = 'Wallet';

  charge(request: ChargeRequest): Promise<PaymentResult> {
    return this.gateway.charge(request.key, PaymentResult.success(request, 'WL'));
  }
}
