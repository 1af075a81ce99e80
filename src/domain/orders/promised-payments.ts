import type { Money } from '../money/money.ts';
import type { Payment } from '../payments/tender.ts';
import { PaymentResult } from '../payments/payment-result.ts';
import { NotAllowed } from '../shared/errors.ts';

interface Awaiting {
  readonly id: string;
  readonly payments: readonly Payment[];
  readonly awaitedPayments: readonly Payment[];
}

/** A payment that waits at a provider may still arrive, so the till must not take its money as well. */
export const isPayableInPerson = ({ awaitedPayments }: Awaiting): boolean =>
  awaitedPayments.length > 0 && awaitedPayments.every(({ simulated }) => !simulated);

/** An order's payments, with `amount` taken off those that are only promised. One that is used up goes. */
export function withoutPromised(order: Awaiting, amount: Money): Payment[] {
  if (!isPayableInPerson(order)) throw new NotAllowed(`Order ${order.id} waits for no payment that the till can take.`);
  let left = amount;
  const payments = order.payments.flatMap((payment) => {
    if (!payment.result || !order.awaitedPayments.includes(payment)) return [payment];
    const covered = left.atMost(payment.amount);
    const rest = payment.amount.minus(covered);
    left = left.minus(covered);
    if (rest.isZero) return [];
    const fee = payment.fee.share(rest.amount, payment.amount.amount);
    return [{ ...payment, amount: rest, fee, result: new PaymentResult({ ...payment.result, amount: rest }) }];
  });
  if (!left.isZero) throw new NotAllowed(`${amount} is more than is left to pay on ${order.id}.`);
  return payments;
}
