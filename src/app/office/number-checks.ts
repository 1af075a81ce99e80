import type { Order } from '../../domain/orders/order.ts';
import type { Books, NumberSeries } from '../ports/store.ts';
import { countIssued } from './next-numbers.ts';

/** Every number up to the last is either on exactly one document, or noted as skipped by a restore. */
export function numberProblems(books: Books, orders: readonly Order[]): string[] {
  const invoices = orders.flatMap(({ invoice }) => invoice?.number ?? []);
  const creditNotes = orders.flatMap(({ refunds }) => refunds.flatMap(({ creditNote }) => creditNote?.number ?? []));
  return [...seriesProblems(books, 'invoice', invoices), ...seriesProblems(books, 'creditNote', creditNotes)];
}

function seriesProblems(books: Books, series: Exclude<NumberSeries, 'order'>, numbers: readonly number[]): string[] {
  const isSkipped = (number: number): boolean =>
    books.skippedNumbers(series).some(({ from, to }) => from <= number && number <= to);
  const valid = new Set(numbers.filter((one) => one >= 1 && one <= books.lastNumber(series) && !isSkipped(one)));
  const isWhole = valid.size === numbers.length && numbers.length === countIssued(books, series);
  return isWhole ? [] : [`The ${series === 'invoice' ? 'invoice' : 'credit note'} numbers have a gap or a repeat.`];
}
