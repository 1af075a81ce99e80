import type { OrderFact } from '../orders/order-facts.ts';
import type { Order } from '../orders/order.ts';
import type { Day } from '../shared/calendar.ts';
import { SalesSummary } from './sales-summary.ts';

/** What facts add to each day's summary. Storage hands it the new facts, and the audit hands it all of them. */
export function dailySummaries(orders: Iterable<readonly [Order, readonly OrderFact[]]>): Map<Day, SalesSummary> {
  const days = new Map<Day, SalesSummary>();
  const on = (day: Day): SalesSummary => days.get(day) ?? days.set(day, new SalesSummary()).get(day)!;

  for (const [order, facts] of orders) {
    const addRefund = (refundId: string): void => {
      const refund = order.refunds.find(({ id }) => id === refundId);
      if (refund?.creditNote) on(refund.creditNote.day).addRefund(order, refund);
    };
    for (const fact of facts) {
      if (fact.code === 'invoiced') on(fact.invoice.day).addSale(order);
      if (fact.code === 'refunded') addRefund(fact.refundId);
      if (fact.code === 'carried-over' && fact.progress.invoice) {
        on(fact.progress.invoice.day).addSale(order);
        for (const { id, creditNote } of fact.progress.refunds) if (creditNote) addRefund(id);
      }
    }
  }
  return days;
}
