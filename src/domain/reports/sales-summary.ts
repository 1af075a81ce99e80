import type { Money } from '../money/money.ts';
import { lineOf } from '../orders/order-line.ts';
import type { Order } from '../orders/order.ts';
import type { Refund } from '../orders/refund.ts';
import { portionsOf, type QuoteLine, type TaxedPortion } from '../pricing/quote.ts';
import { refundedPortions, refundedShippingPortions } from '../pricing/refund-taxes.ts';

/** `figure` holds the totals of whole orders: subtotal, discount, tax, shipping, total, fees, recurring, simulated. */
export type Dimension = 'figure' | 'product' | 'category' | 'method' | 'tax' | 'taxable';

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

export const noTallies = (): Tallies => ({
  figure: new Map(),
  product: new Map(),
  category: new Map(),
  method: new Map(),
  tax: new Map(),
  taxable: new Map(),
});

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
      countLine(count, order, line, { quantity: line.quantity, amount: line.paid });
      countTax(count, portionsOf(line), line.quantity);
    }
    countTax(count, quote.shippingPortions ?? [], 0);
    for (const payment of payments) {
      count('figure', 'fees', payment.fee);
      countPayment(count, order, payment);
    }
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
  }

  addSummary(other: SalesSummary): void {
    for (const dimension of Object.keys(other.tallies) as Dimension[]) {
      for (const [key, tally] of other.tallies[dimension]) addTally(this.#tally(dimension, key, tally.label), tally);
    }
  }

  #counter(side: 'sold' | 'refunded'): Count {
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
  { sku, name, category }: QuoteLine,
  { quantity, amount }: { quantity: number; amount: Money },
): void {
  const product = productOf(order, sku, name);
  count('product', product.key, amount, quantity, product.label);
  count('category', category, amount, quantity);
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
