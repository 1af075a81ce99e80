import type { SkuQuantity } from '../catalog/product-data.ts';
import { skuOf } from '../catalog/sku.ts';
import { Money } from '../money/money.ts';
import type { Payment } from '../payments/tender.ts';
import type { ServedBy } from '../people/served-by.ts';
import { nameWithChoices } from '../pricing/line-words.ts';
import { shippingPaid, type Quote } from '../pricing/quote.ts';
import type { Day, Instant } from '../shared/calendar.ts';
import { optionalText, wholeNumber } from '../shared/checks.ts';
import { InvalidValue } from '../shared/errors.ts';
import type { Moment } from '../shared/moment.ts';
import { lineOf, type LineQuantity, type OnLine } from './order-line.ts';
import { partsFor, type Payout, type RefundPart } from './payout.ts';

export type { RefundPart, RefundRoute } from './payout.ts';

export interface RefundWish {
  /** A SKU will do for a line when no other line has it. */
  readonly lines: readonly (LineQuantity | SkuQuantity)[];
  readonly shipping?: boolean;
  readonly restock?: boolean;
  readonly reason?: string;
  /** The method that all of it goes back by. Without one, it goes back to the methods that paid. */
  readonly to?: string;
}

export interface RefundLine extends SkuQuantity, OnLine {
  /** With the line's measure and modifiers. */
  readonly name: string;
  /** Tax included. */
  readonly amount: Money;
  readonly tax: Money;
}

export interface CreditNote {
  readonly number: number;
  readonly letter?: string;
  readonly at: Instant;
  readonly day: Day;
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
  /** In an exchange, the order that it paid for. */
  readonly exchangedFor?: string;
  readonly servedBy?: ServedBy;
  /** Absent until the money has gone back. */
  readonly creditNote?: CreditNote;
}

interface Refundable {
  readonly quote: Quote;
  readonly payments: readonly Payment[];
  readonly refunds: readonly Refund[];
}

export function unitsRefunded({ quote, refunds }: Omit<Refundable, 'payments'>, line: number): number {
  return refunds
    .flatMap((refund) => refund.lines)
    .reduce((sum, returned) => sum + (lineOf(quote, returned) === line ? returned.quantity : 0), 0);
}

/** The shipping, with its tax, that no refund has returned yet. */
export function shippingLeft({ quote, refunds }: Refundable): Money {
  return refunds.reduce((left, refund) => left.minus(refund.shipping.atMost(left)), shippingPaid(quote));
}

/** Works out what a wish would return, and to which methods. It changes nothing. */
export function planRefund(order: Refundable, wish: RefundWish, now: Moment, payout: Payout = {}): Refund {
  const { currency } = order.quote.total;
  const sum = (amounts: Money[]): Money => Money.sum(amounts, currency);

  const lines = [...quantitiesOf(order.quote, wish.lines)].map(([line, quantity]) => planLine(order, line, quantity));
  const shipping = wish.shipping ? shippingLeft(order) : Money.zero(currency);
  if (lines.length === 0 && shipping.isZero) throw new InvalidValue('lines', 'Choose something to refund.');
  const amount = sum(lines.map((line) => line.amount)).plus(shipping);

  const id = now.newId();
  const parts = partsFor(order, amount, id, payout);
  const reason = optionalText('reason', wish.reason, 500);
  return { id, lines, shipping, amount, parts, restock: wish.restock ?? false, reason, servedBy: payout.servedBy };
}

function quantitiesOf(quote: Quote, wanted: RefundWish['lines']): Map<number, number> {
  if (!Array.isArray(wanted))
    throw new InvalidValue('lines', 'Give the lines to refund as a list of SKUs and quantities.');
  const quantities = new Map<number, number>();
  for (const one of wanted) {
    const line = lineNamedBy(one, quote);
    quantities.set(line, (quantities.get(line) ?? 0) + wholeNumber('quantity', one.quantity, 1));
  }
  return quantities;
}

function lineNamedBy(wanted: Partial<LineQuantity> & SkuQuantity, { lines }: Quote): number {
  if (wanted?.line !== undefined) return wholeNumber('line', wanted.line, 0, lines.length - 1);
  const sku = skuOf(wanted?.sku);
  const [first, ...others] = lines.flatMap((sold, line) => (sold.sku === sku ? line : []));
  if (first === undefined) throw new InvalidValue('lines', `${sku} is not on this order.`);
  if (others.length > 0) {
    throw new InvalidValue('lines', `${sku} is on more than one line of this order. Say which line to refund.`);
  }
  return first;
}

function planLine(order: Refundable, line: number, quantity: number): RefundLine {
  const sold = order.quote.lines[line]!;
  const before = unitsRefunded(order, line);
  if (before + quantity > sold.quantity) {
    throw new InvalidValue(
      'quantity',
      `Only ${Math.max(0, sold.quantity - before)} of ${sold.name} can still be refunded.`,
    );
  }
  // Rounding the running total, and not each refund, makes them add up to exactly what was paid.
  const portion = (whole: Money): Money =>
    whole.share(before + quantity, sold.quantity).minus(whole.share(before, sold.quantity));
  const name = nameWithChoices(sold);
  return { line, sku: sold.sku, name, quantity, amount: portion(sold.paid), tax: portion(sold.tax) };
}
