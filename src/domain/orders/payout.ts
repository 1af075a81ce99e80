import { Money } from '../money/money.ts';
import { settledBy, type CashRounding } from '../payments/cash-rounding.ts';
import { EXCHANGE } from '../payments/method-names.ts';
import type { PaymentResult } from '../payments/payment-result.ts';
import type { Payment } from '../payments/tender.ts';
import type { ServedBy } from '../people/served-by.ts';
import { InvalidValue } from '../shared/errors.ts';

/** The one method that the seller has picked for a refund. */
export interface RefundRoute {
  readonly method: string;
  readonly label: string;
}

/** The share of a refund that goes back by one method. */
export interface RefundPart {
  readonly key: string;
  /** The payment that it undoes, unless the seller picked the method. */
  readonly paymentKey?: string;
  readonly method: string;
  readonly label: string;
  /** What changes hands, with cash rounded. */
  readonly amount: Money;
  readonly beforeRounding?: Money;
  readonly result?: PaymentResult;
}

/** How a refund's money goes back. With a `method`, all of it goes that way, and otherwise to the methods that paid. */
export interface Payout extends Partial<RefundRoute> {
  /** How cash is rounded, and the methods that are cash. */
  readonly cash?: { readonly rounding: CashRounding; readonly methods: readonly string[] };
  /** In an exchange, how much of the refund pays for the new goods. */
  readonly creditUsed?: Money;
  readonly servedBy?: ServedBy;
}

interface Paid {
  readonly payments: readonly Payment[];
  readonly refunds: readonly { readonly parts: readonly RefundPart[] }[];
}

/** Divides a refund's amount into the parts that go back by each method. */
export function partsFor(order: Paid, amount: Money, refundId: string, payout: Payout): RefundPart[] {
  const { method, label = '', cash, creditUsed = Money.zero(amount.currency) } = payout;
  const asCredit = { key: `${refundId}/credit`, method: EXCHANGE, label: 'Exchange credit', amount: creditUsed };
  const rest = amount.minus(creditUsed);
  const asMoney = method ? [{ method, label, key: refundId, amount: rest }] : shareAmongPayments(order, rest, refundId);
  const parts = [asCredit, ...asMoney].filter((part) => !part.amount.isZero);
  if (!cash) return parts;

  const isCash = (part: RefundPart): boolean => cash.methods.includes(part.method);
  const earlier = order.refunds.flatMap((refund) => refund.parts).filter(isCash);
  const before = Money.sum(earlier.map(settledBy), amount.currency);
  return cash.rounding.applyTo<RefundPart>(parts, parts.filter(isCash), { before });
}

/** Sharing by what each payment has left means that none can get back more than it paid. */
function shareAmongPayments({ payments, refunds }: Paid, amount: Money, refundId: string): RefundPart[] {
  const earlier = refunds.flatMap((refund) => refund.parts);
  const left = payments.map((payment) => {
    const undoes = (part: RefundPart): boolean =>
      part.paymentKey
        ? part.paymentKey === payment.key
        : payment === payments.find(({ method }) => method === part.method);
    const returned = Money.sum(earlier.filter(undoes).map(settledBy), amount.currency);
    return settledBy(payment).minus(returned.atMost(settledBy(payment)));
  });
  // Two devices may have refunded the same goods, and so have left nothing of any payment.
  const shares = amount.allocate(left.every(({ isZero }) => isZero) ? payments.map(settledBy) : left);
  return payments.flatMap((payment, i) => {
    const share = shares[i];
    if (!share || share.isZero) return [];
    return { key: `${payment.key}/${refundId}`, paymentKey: payment.key, ...routeBack(payment), amount: share };
  });
}

/** Returned goods cannot be handed out as change, so what they paid for goes back the way that they were paid for. */
function routeBack({ method, label, refundsTo }: Payment): RefundRoute {
  if (method !== EXCHANGE) return { method, label };
  if (refundsTo) return refundsTo;
  throw new InvalidValue('to', 'This order was paid with returned goods. Choose how its money goes back.');
}

/** Adds up the parts that go back by one method. The seller hands cash over once, whichever payments it undoes. */
export function byMethod(parts: readonly RefundPart[]): RefundPart[] {
  return [...new Set(parts.map(({ method }) => method))].map((method) =>
    parts
      .filter((part) => part.method === method)
      .reduce((sum, part) => {
        const [amount, settled] = [sum.amount.plus(part.amount), settledBy(sum).plus(settledBy(part))];
        return { ...sum, amount, beforeRounding: amount.equals(settled) ? undefined : settled };
      }),
  );
}
