import type { Money } from '../money/money.ts';
import type { Payment } from '../payments/tender.ts';
import { PaymentResult } from '../payments/payment-result.ts';

/** A payment that waits at a provider may still arrive, so the till must not take its money as well. */
export const isPayableInPerson = ({ awaitedPayments }: { readonly awaitedPayments: readonly Payment[] }): boolean =>
  awaitedPayments.length > 0 && awaitedPayments.every(({ simulated }) => !simulated);

/** An order's payments, with `amount` taken off those that are only promised. One that is used up goes. */
export function withoutPromised(payments: readonly Payment[], amount: Money): Payment[] {
  let left = amount;
  return payments.flatMap((payment) => {
    if (payment.result?.status !== 'pending') return [payment];
    const covered = left.atMost(payment.amount);
    const rest = payment.amount.minus(covered);
    left = left.minus(covered);
    if (rest.isZero) return [];
    const fee = payment.fee.share(rest.amount, payment.amount.amount);
    return [{ ...payment, amount: rest, fee, result: new PaymentResult({ ...payment.result, amount: rest }) }];
  });
}
