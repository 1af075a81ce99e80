import type { Difference } from '../money/difference.ts';
import type { Money } from '../money/money.ts';
import { lineOf } from '../orders/order-line.ts';
import type { Order } from '../orders/order.ts';
import type { Refund } from '../orders/refund.ts';
import { roundingOf } from '../payments/cash-rounding.ts';
import type { ServedBy } from '../people/served-by.ts';
import { portionsOf, type QuoteLine, type TaxedPortion } from '../pricing/quote.ts';
import { refundedPortions, refundedShippingPortions } from '../pricing/refund-taxes.ts';

const DIMENSIONS = [
  ...(['figure', 'product', 'category', 'method', 'tax', 'taxable'] as const),
  // By product, and only for lines that have a cost: what they sold for without tax, and what they had cost.
  ...(['costed', 'cost'] as const),
  // By unit and product. Its counts are thousandths of that unit.
  'measure',
  // By name. A sale that records no name is in neither of the last two.
  ...(['tip', 'person', 'device'] as const),
] as const;

/** `figure` holds the totals of whole orders, which the type `Figure` lists. */
export type Dimension = (typeof DIMENSIONS)[number];

/** Amounts are whole minor units, which add exactly and far faster than `Money` does over a year of sales. */
export interface Tally {
  readonly label: string;
  soldCount: number;
  sold: bigint;
  refundedCount: number;
  refunded: bigint;
}

export const emptyTally = (label = ''): Tally => ({ label, soldCount: 0, sold: 0n, refundedCount: 0, refunded: 0n });

export function addTally(total: Tally, more: Tally): void {
  total.sold += more.sold;
  total.soldCount += more.soldCount;
  total.refunded += more.refunded;
  total.refundedCount += more.refundedCount;
}

export type Tallies = Readonly<Record<Dimension, Map<string, Tally>>>;

export const noTallies = (): Tallies => Object.fromEntries(DIMENSIONS.map((name) => [name, new Map()])) as Tallies;

type Side = 'sold' | 'refunded';
type Count = (dimension: Dimension, key: string, amount: Money, count?: number, label?: string) => void;

/** Running totals of invoices and credit notes. One is kept for each day, so that a report reads days, not orders. */
export class SalesSummary {
  constructor(readonly tallies: Tallies = noTallies()) {}

  addSale(order: Order): void {
    const { quote, payments } = order;
    const count = this.#counter('sold');
    for (const figure of ['subtotal', 'discount', 'tax', 'shipping', 'total'] as const) {
      count('figure', figure, quote[figure]);
    }
    if (order.terms.channel === 'renewal') count('figure', 'recurring', quote.total);
    for (const line of quote.lines) {
      countLine(count, order, line, { quantity: line.quantity, amount: line.paid, tax: line.tax });
      countTax(count, portionsOf(line), line.quantity);
    }
    countTax(count, quote.shippingPortions ?? [], 0);
    for (const payment of payments) {
      count('figure', 'fees', payment.fee);
      countPayment(count, order, payment);
    }
    const { tip, servedBy } = order.terms;
    if (tip && !tip.isZero) count('tip', servedBy?.person ?? '', tip);
    countServedBy(count, servedBy, quote.total);
    countUncosted(count, order);
    this.#addRounding(roundingOf(payments, quote.total.currency), 'sold', 'refunded');
  }

  addRefund(order: Order, refund: Refund): void {
    const count = this.#counter('refunded');
    count('figure', 'total', refund.amount);
    count('figure', 'shipping', refund.shipping.atMost(order.quote.shipping));
    if (order.terms.channel === 'renewal') count('figure', 'recurring', refund.amount);
    for (const line of refund.lines) {
      count('figure', 'tax', line.tax);
      countLine(count, order, order.quote.lines[lineOf(order.quote, line)]!, line);
      countTax(count, refundedPortions(order, refund, line), line.quantity);
    }
    const onShipping = refundedShippingPortions(order, refund);
    for (const { tax } of onShipping) count('figure', 'tax', tax, 0);
    countTax(count, onShipping, 0);
    for (const part of refund.parts) countPayment(count, order, part);
    countServedBy(count, refund.servedBy, refund.amount);
    this.#addRounding(roundingOf(refund.parts, refund.amount.currency), 'refunded', 'sold');
  }

  addSummary(other: SalesSummary): void {
    for (const dimension of Object.keys(other.tallies) as Dimension[]) {
      for (const [key, tally] of other.tallies[dimension]) addTally(this.#tally(dimension, key, tally.label), tally);
    }
  }

  /** Rounding that the shop gains counts as sold, and what it loses as refunded, so that the net is their sum. */
  #addRounding({ size, isNegative }: Difference, whenUp: Side, whenDown: Side): void {
    if (!size.isZero) this.#counter(isNegative ? whenDown : whenUp)('figure', 'rounding', size);
  }

  #counter(side: Side): Count {
    return (dimension, key, amount, count = 1, label = key) => {
      const tally = this.#tally(dimension, key, label);
      tally[side] += amount.minorUnits;
      tally[`${side}Count`] += count;
    };
  }

  #tally(dimension: Dimension, key: string, label: string): Tally {
    const known = this.tallies[dimension].get(key);
    if (known) return known;
    const tally = emptyTally(label);
    this.tallies[dimension].set(key, tally);
    return tally;
  }
}

function countLine(
  count: Count,
  order: Order,
  { sku, name, category, cost, measure }: QuoteLine,
  { quantity, amount, tax }: { quantity: number; amount: Money; tax: Money },
): void {
  const product = productOf(order, sku, name);
  count('product', product.key, amount, quantity, product.label);
  count('category', category, amount, quantity);
  if (cost) {
    count('costed', product.key, amount.minus(tax.atMost(amount)), quantity, product.label);
    count('cost', product.key, cost.times(quantity), quantity, '');
  }
  if (measure)
    count('measure', `${measure.unit} ${sku}`, amount, Math.round(Number(measure.amount) * 1000), product.label);
}

/**
 * Counts the lines that have no cost, and the sales that were looked at for that.
 * An invoice with no letterhead was issued before costs were recorded, and the summary stored with it has neither count.
 */
function countUncosted(count: Count, { invoice, quote }: Order): void {
  if (!invoice?.letterhead) return;
  count('figure', 'checked', quote.total);
  for (const { cost, paid } of quote.lines) if (!cost) count('figure', 'uncosted', paid);
}

function countServedBy(count: Count, { person, device }: ServedBy = {}, amount: Money): void {
  if (person) count('person', person, amount);
  if (device) count('device', device, amount);
}

function countTax(count: Count, portions: readonly TaxedPortion[], units: number): void {
  for (const { rate, taxable, tax } of portions) {
    count('tax', rate, tax, units);
    count('taxable', rate, taxable, units);
  }
}

/** Custom amounts are numbered afresh on each order, and a renewal's name ends in its date. Neither belongs in a report. */
function productOf(order: Order, sku: string, name: string): { key: string; label: string } {
  if (order.isCustomAmount(sku)) return { key: '', label: 'Custom amounts' };
  return { key: sku, label: order.terms.channel === 'renewal' ? name.replace(/(.*), from .*/, '$1') : name };
}

function countPayment(count: Count, order: Order, part: { method: string; amount: Money }): void {
  count('method', part.method, part.amount);
  if (order.isSimulated(part)) count('figure', 'simulated', part.amount);
}
