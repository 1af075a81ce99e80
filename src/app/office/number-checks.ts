import { streamOf } from '../../domain/merging/stamp.ts';
import type { OrderFact } from '../../domain/orders/order-facts.ts';
import type { Order } from '../../domain/orders/order.ts';
import type { Books } from '../ports/store.ts';
import { countIssued } from './next-numbers.ts';

type Series = 'invoice' | 'creditNote';

interface Issued {
  readonly series: Series;
  readonly number: number;
  readonly letter?: string;
  /** In a shared shop, the journal stream that recorded it. */
  readonly stream?: string;
}

/**
 * Every number of these books, up to the last, is either on exactly one document or noted as skipped. Another device's
 * numbers may have gaps while its entries are on their way. A number repeats only when two devices shared a letter.
 */
export function numberProblems(books: Books, orders: readonly Order[]): string[] {
  const issued = orders.flatMap(({ facts }) => facts.flatMap(issuedBy));
  return (['invoice', 'creditNote'] as const).flatMap((series) => {
    const papers = issued.filter((one) => one.series === series);
    const distinct = new Set(papers.map(({ letter, number, stream }) => `${letter} ${number} ${stream}`));
    const isWhole = distinct.size === papers.length && hasEveryOwnNumber(books, series, papers);
    return isWhole ? [] : [`The ${series === 'invoice' ? 'invoice' : 'credit note'} numbers have a gap or a repeat.`];
  });
}

function hasEveryOwnNumber(books: Books, series: Series, papers: readonly Issued[]): boolean {
  const own = papers.filter(({ letter }) => letter === books.letter);
  const isSkipped = ({ number }: Issued): boolean =>
    books.skippedNumbers(series).some(({ from, to }) => from <= number && number <= to);
  const isInRange = own.every(({ number }) => number >= 1 && number <= books.lastNumber(series));
  // A number that a restore passed over is on no document, unless it has since come from another device.
  const isSkippedRightly = own.filter(isSkipped).every(({ stream }) => stream !== undefined);
  const counted = new Set(own.filter((one) => !isSkipped(one)).map(({ number }) => number));
  return isInRange && isSkippedRightly && counted.size === countIssued(books, series);
}

/** A void invoice or credit note keeps its number. */
function issuedBy(fact: OrderFact): Issued[] {
  const stream = streamOf(fact.stamp);
  const paper = (series: Series, numbered?: { number: number; letter?: string }): Issued[] =>
    numbered ? [{ series, stream, number: numbered.number, letter: numbered.letter }] : [];
  if (fact.code === 'set-aside') return issuedBy(fact.fact);
  if (fact.code === 'invoiced') return paper('invoice', fact.invoice);
  if (fact.code === 'refunded') return paper('creditNote', fact.creditNote);
  if (fact.code !== 'carried-over') return [];
  const { invoice, refunds } = fact.progress;
  return [...paper('invoice', invoice), ...refunds.flatMap(({ creditNote }) => paper('creditNote', creditNote))];
}
