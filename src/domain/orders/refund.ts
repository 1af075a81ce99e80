import type { SkuQuantity } from '../catalog/product-data.ts';
import { skuOf } from '../catalog/sku.ts';
import { Money } from '../money/money.ts';
import type { PaymentResult } from '../payments/payment-result.ts';
import type { Payment } from '../payments/tender.ts';
import { shippingPaid, type Quote } from '../pricing/quote.ts';
import type { Day, Instant } from '../shared/calendar.ts';
import { optionalText, wholeNumber } from '../shared/checks.ts';
import { InvalidValue } from '../shared/errors.ts';
import type { Moment } from '../shared/moment.ts';

export interface RefundWish {
  readonly lines: readonly SkuQuantity[];
  readonly shipping?: boolean;
  readonly restock?: boolean;
  readonly reason?: string;
  /** The method that all of it goes back by. Without one, it goes back to the methods that paid. */
  readonly to?: string;
}

/** The one method that the seller has picked for a refund. */
export interface RefundRoute {
  readonly method: string;
  readonly label: string;
}

export interface RefundLine extends SkuQuantity {
  readonly name: string;
  /** Tax included. */
  readonly amount: Money;
  readonly tax: Money;
}

/** The share of a refund that goes back by one method. */
export interface RefundPart {
  readonly key: string;
  /** The payment that it undoes, unless the seller picked the method. */
  readonly paymentKey?: string;
  readonly method: string;
  readonly label: string;
  readonly amount: Money;
  readonly result?: PaymentResult;
}

export interface Refund {
  readonly id: string;
  readonly lines: readonly RefundLine[];
  readonly shipping: Money;
  readonly amount: Money;
  readonly parts: readonly RefundPart[];
  readonly restock: boolean;
  readonly reason?: string;
  readonly cancelsOrder?: boolean;
  /** Absent until the money has gone back. */
  readonly creditNote?: { readonly number: number; readonly at: Instant; readonly day: Day };
}

interface Refundable {
  readonly quote: Quote;
  readonly payments: readonly Payment[];
  readonly refunds: readonly Refund[];
}

export function unitsRefunded(refunds: readonly Refund[], sku: string): number {
  return refunds
    .flatMap((refund) => refund.lines)
    .reduce((sum, line) => sum + (line.sku === sku ? line.quantity : 0), 0);
}

/** The shipping, with its tax, that no refund has returned yet. */
export function shippingLeft({ quote, refunds }: Refundable): Money {
  return refunds.reduce((left, refund) => left.minus(refund.shipping), shippingPaid(quote));
}

/** Works out what a wish would return, and to which methods. It changes nothing. */
export function planRefund(order: Refundable, wish: RefundWish, now: Moment, route?: RefundRoute): Refund {
  const { currency } = order.quote.total;
  const sum = (amounts: Money[]): Money => Money.sum(amounts, currency);

  const lines = [...quantitiesOf(wish.lines)].map(([sku, quantity]) => planLine(order, sku, quantity));
  const shipping = wish.shipping ? shippingLeft(order) : Money.zero(currency);
  if (lines.length === 0 && shipping.isZero) throw new InvalidValue('lines', 'Choose something to refund.');
  const amount = sum(lines.map((line) => line.amount)).plus(shipping);

  const id = now.newId();
  const parts = route ? [{ ...route, key: id, amount }] : shareAmongPayments(order, amount, id);
  const reason = optionalText('reason', wish.reason, 500);
  return {
    id,
    lines,
    shipping,
    amount,
    parts: parts.filter((part) => !part.amount.isZero),
    restock: wish.restock ?? false,
    reason,
  };
}

/** Sharing by what each payment has left means that none can get back more than it paid. */
function shareAmongPayments({ payments, refunds }: Refundable, amount: Money, refundId: string): RefundPart[] {
  const earlier = refunds.flatMap((refund) => refund.parts);
  const left = payments.map((payment) => {
    const undoes = (part: RefundPart): boolean =>
      part.paymentKey
        ? part.paymentKey === payment.key
        : payment === payments.find(({ method }) => method === part.method);
    const returned = Money.sum(
      earlier.filter(undoes).map((part) => part.amount),
      amount.currency,
    );
    return payment.amount.minus(returned.atMost(payment.amount));
  });
  const shares = amount.allocate(left);
  return payments.flatMap(({ key, method, label }, i) => {
    const share = shares[i];
    return share ? [{ key: `${key}/${refundId}`, paymentKey: key, method, label, amount: share }] : [];
  });
}

function quantitiesOf(lines: readonly SkuQuantity[]): Map<string, number> {
  if (!Array.isArray(lines))
    throw new InvalidValue('lines', 'Give the lines to refund as a list of SKUs and quantities.');
  const quantities = new Map<string, number>();
  for (const line of lines) {
    const sku = skuOf(line?.sku);
    quantities.set(sku, (quantities.get(sku) ?? 0) + wholeNumber('quantity', line.quantity, 1));
  }
  return quantities;
}

function planLine({ quote, refunds }: Refundable, sku: string, quantity: number): RefundLine {
  const line = quote.lines.find((candidate) => candidate.sku === sku);
  if (!line) throw new InvalidValue('lines', `${sku} is not on this order.`);
  const before = unitsRefunded(refunds, sku);
  if (before + quantity > line.quantity) {
    throw new InvalidValue('quantity', `Only ${line.quantity - before} of ${line.name} can still be refunded.`);
  }
  // Rounding the running total, and not each refund, makes them add up to exactly what was paid.
  const portion = (whole: Money): Money =>
    whole.share(before + quantity, line.quantity).minus(whole.share(before, line.quantity));
  return { sku, name: line.name, quantity, amount: portion(line.paid), tax: portion(line.tax) };
}
