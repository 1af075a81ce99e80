import { Money } from '../money/money.ts';
import { PaymentFailed, type Tender } from '../payments/tender.ts';
import type { Moment } from '../shared/moment.ts';

/** Throws unless a method that pays nothing today has working details, and agrees to pay for renewals.
 * The `PaymentFailed` names no order, as none has been written. */
export function checkAgreement({ method }: Tender, currency: string, now: Moment): void {
  method.validate?.(Money.zero(currency), now);
  if (method.objectionToRenewals) throw new PaymentFailed(method.objectionToRenewals, '');
}
