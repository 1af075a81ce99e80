import type { Order } from '../../../domain/orders/order.ts';
import { SalesSummary } from '../../../domain/reports/sales-summary.ts';
import type { Day } from '../../../domain/shared/calendar.ts';
import { Sums } from './sums.ts';

export function reportProblems(kept: readonly [Day, SalesSummary][], orders: readonly Order[]): string[] {
  const derived = new Map<Day, SalesSummary>();
  const on = (day: Day): SalesSummary => derived.get(day) ?? derived.set(day, new SalesSummary()).get(day)!;
  for (const order of orders) {
    if (order.invoice) on(order.invoice.day).addSale(order);
    for (const refund of order.refunds) if (refund.creditNote) on(refund.creditNote.day).addRefund(order, refund);
  }
  const days = figuresOf(kept)
    .keysThatDifferFrom(figuresOf([...derived]))
    .map((key) => key.slice(0, 10));
  return [...new Set(days)].map((day) => `The report for ${day} does not agree with its invoices and credit notes.`);
}

function figuresOf(days: readonly [Day, SalesSummary][]): Sums {
  const figures = new Sums();
  for (const [day, { tallies }] of days) {
    for (const [dimension, byKey] of Object.entries(tallies)) {
      for (const [key, tally] of byKey) {
        for (const side of ['sold', 'soldCount', 'refunded', 'refundedCount'] as const) {
          figures.add(`${day} ${side} ${dimension} ${key}`, tally[side]);
        }
      }
    }
  }
  return figures;
}
