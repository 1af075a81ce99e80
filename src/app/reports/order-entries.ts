import { Difference } from '../../domain/money/difference.ts';
import { Money } from '../../domain/money/money.ts';
import { creditNoteReference } from '../../domain/orders/invoice.ts';
import { lineOf } from '../../domain/orders/order-line.ts';
import type { Order } from '../../domain/orders/order.ts';
import type { Refund, RefundPart } from '../../domain/orders/refund.ts';
import { amountsByRate, returnedAmounts, shippingAmounts, soldAmounts } from '../../domain/papers/taxed-amounts.ts';
import type { TaxedAmount } from '../../domain/papers/taxed-amounts.ts';
import { roundingOf } from '../../domain/payments/cash-rounding.ts';
import type { Payment } from '../../domain/payments/tender.ts';
import type { ServedBy } from '../../domain/people/served-by.ts';
import type { QuoteLine } from '../../domain/pricing/quote.ts';
import type { Day } from '../../domain/shared/calendar.ts';
import type { Books } from '../ports/store.ts';
import type { CsvCell } from '../transfer/catalog-files.ts';

// Files count as reports do: a sale on the day of its invoice, and a refund, as negative amounts, on the day of its
// credit note. So the rows of any range of days add up to the report for that range.

/** An order, or one credit note of it. */
export interface Entry {
  readonly day: Day;
  readonly order: Order;
  readonly refund?: Refund;
}

/** What one line, or shipping, came to at one tax rate. */
export interface LineEntry extends Entry, TaxedAmount {
  /** Absent for shipping. */
  readonly line?: QuoteLine;
  /** A line with several rates has several rows. Only the first has its quantity, so that units add up. */
  readonly quantity?: number;
}

/** Oldest day first. */
export async function entriesOf(books: Books): Promise<Entry[]> {
  const entries = (await books.orders.all()).flatMap((order): Entry[] => [
    { order, day: order.invoice?.day ?? order.terms.day },
    ...order.refunds.flatMap((refund) => (refund.creditNote ? { order, refund, day: refund.creditNote.day } : [])),
  ]);
  return entries.sort((a, b) => a.day.localeCompare(b.day));
}

export const creditNoteOf = ({ refund }: Entry): string | undefined =>
  refund?.creditNote && creditNoteReference(refund.creditNote);

export const servedByOf = ({ order, refund }: Entry): ServedBy => (refund ?? order.terms).servedBy ?? {};

export function linesOf(entry: Entry): LineEntry[] {
  const { order, refund } = entry;
  const goods = order.quote.lines.flatMap((line, place) => {
    const returned = refund?.lines.find((one) => lineOf(order.quote, one) === place);
    if (refund && !returned) return [];
    const amounts = refund && returned ? returnedAmounts(order, refund, returned) : soldAmounts(line);
    const { quantity } = returned ?? line;
    return amounts.map((amount, i) => ({ ...entry, ...amount, line, quantity: i === 0 ? quantity : undefined }));
  });
  return [...goods, ...shippingAmounts(order, refund).map((amount) => ({ ...entry, ...amount }))];
}

export const partsOf = ({ order, refund }: Entry): readonly (Payment | RefundPart)[] =>
  refund?.parts ?? (order.invoice ? order.payments : []);

export const sumOf = ({ order }: Entry, amounts: readonly Money[]): Money =>
  Money.sum(amounts, order.quote.total.currency);

/** An entry's figures, as they were sold or returned. `received` is the sum of its payments. */
export function figuresOf(
  entry: Entry,
): Record<'total' | 'tax' | 'tip' | 'received', Money> & Record<'beforeTax' | 'rounding', Difference> {
  const { order, refund } = entry;
  const [total, parts] = [refund?.amount ?? order.quote.total, partsOf(entry)];
  const tax = sumOf(
    entry,
    amountsByRate(order, refund).map(({ tax }) => tax),
  );
  return {
    total,
    tax,
    beforeTax: new Difference(total, tax),
    tip: (!refund && order.terms.tip) || Money.zero(total.currency),
    rounding: roundingOf(parts, total.currency),
    received: sumOf(
      entry,
      parts.map(({ amount }) => amount),
    ),
  };
}

/** In minor units, with the sign turned on a credit note. */
export function unitsOf({ refund }: Pick<Entry, 'refund'>, value: Money | Difference): bigint {
  const units = value instanceof Money ? value.minorUnits : value.size.minorUnits * (value.isNegative ? -1n : 1n);
  return refund ? -units : units;
}

export function amountCell(units: bigint, currency: string): CsvCell {
  const { amount } = Money.fromMinorUnits(units < 0n ? -units : units, currency).toJSON();
  return { amount: units < 0n ? `-${amount}` : amount };
}

export const signed = (entry: Entry, value: Money | Difference): CsvCell =>
  amountCell(unitsOf(entry, value), entry.order.quote.total.currency);

export const yesOrNo = (isSo: boolean): string => (isSo ? 'yes' : 'no');
