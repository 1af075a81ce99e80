import type { Order } from '../../../domain/orders/order.ts';
import { dailySummaries } from '../../../domain/reports/daily-summaries.ts';
import type { SalesSummary } from '../../../domain/reports/sales-summary.ts';
import type { Day } from '../../../domain/shared/calendar.ts';
import { Sums } from './sums.ts';

export function reportProblems(kept: readonly [Day, SalesSummary][], orders: readonly Order[]): string[] {
  const derived = dailySummaries(orders.map((order) => [order, order.facts]));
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
