import type { Order } from '../../../domain/orders/order.ts';
import type { Books, NumberSeries } from '../../ports/store.ts';

export function numberProblems(books: Books, orders: readonly Order[]): string[] {
  const invoices = orders.flatMap(({ invoice }) => invoice?.number ?? []);
  const creditNotes = orders.flatMap(({ refunds }) => refunds.flatMap(({ creditNote }) => creditNote?.number ?? []));
  return [...seriesProblems(books, 'invoice', invoices), ...seriesProblems(books, 'creditNote', creditNotes)];
}

function seriesProblems(books: Books, series: NumberSeries, numbers: number[]): string[] {
  const isWhole = numbers.sort((a, b) => a - b).every((number, i) => number === i + 1);
  const name = series === 'invoice' ? 'invoice' : 'credit note';
  return isWhole && numbers.length === books.lastNumber(series) ? [] : [`The ${name} numbers have a gap or a repeat.`];
}
