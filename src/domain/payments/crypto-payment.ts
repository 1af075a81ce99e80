import type { ChargeRequest } from './payment-method.ts';
import { PaymentResult } from './payment-result.ts';
import { SimulatedPayment } from './simulated-payment.ts';

const MINUTES_TO_CONFIRM = 60;

/** A simulated transfer of coins. It is pending until it is confirmed, or expires. */
export class CryptoPayment extends SimulatedPayment {
  readonly displayName = 'Crypto';

  charge(request: ChargeRequest): Promise<PaymentResult> {
    const message = `Waiting for the transfer. It expires after ${MINUTES_TO_CONFIRM} minutes.`;
    return this.gateway.charge(request.key, PaymentResult.pending(request, 'CR', message));
  }

  override async lookUp(request: ChargeRequest): Promise<PaymentResult> {
    const result = await super.lookUp(request);
    const minutesWaited = (Date.parse(request.now.at) - Date.parse(result.at)) / 60_000;
    if (result.status !== 'pending' || minutesWaited < MINUTES_TO_CONFIRM) return result;
    return this.settle(request.key, result.settled('failed', 'The transfer expired.', request.now));
  }
}
