import { wholeNumber } from '../../domain/shared/checks.ts';
import type { DocumentNumbers, NextNumbers } from '../ports/backups.ts';
import type { Books } from '../ports/store.ts';

export const NO_NUMBERS: DocumentNumbers = { invoice: 0, creditNote: 0 };

const HIGHEST_NUMBER = 999_999_999;

export const lastNumbersIn = (books: Books): DocumentNumbers => ({
  invoice: books.lastNumber('invoice'),
  creditNote: books.lastNumber('creditNote'),
});

export const highestOf = (...known: readonly DocumentNumbers[]): DocumentNumbers => ({
  invoice: Math.max(...known.map(({ invoice }) => invoice)),
  creditNote: Math.max(...known.map(({ creditNote }) => creditNote)),
});

/** The numbers to count as used, given the seller's wish. A wish that would issue a number twice is refused. */
export function numbersBefore({ nextInvoice, nextCreditNote }: NextNumbers, used: DocumentNumbers): DocumentNumbers {
  const before = (field: string, next: number | undefined, last: number): number =>
    next === undefined ? last : wholeNumber(field, next, last + 1, HIGHEST_NUMBER) - 1;
  return {
    invoice: before('nextInvoice', nextInvoice, used.invoice),
    creditNote: before('nextCreditNote', nextCreditNote, used.creditNote),
  };
}

export function numberOnFrom(books: Books, { invoice, creditNote }: DocumentNumbers): void {
  books.skipNumbersTo('invoice', invoice);
  books.skipNumbersTo('creditNote', creditNote);
}

/** How many numbers of a series these books have given out themselves. */
export function countIssued(books: Books, series: keyof DocumentNumbers): number {
  const skipped = books.skippedNumbers(series).reduce((sum, { from, to }) => sum + to - from + 1, 0);
  return books.lastNumber(series) - skipped;
}

/** Unlike the last number, this is never one that was skipped. */
export function lastIssued(books: Books, series: keyof DocumentNumbers): number {
  return books
    .skippedNumbers(series)
    .reduceRight((last, { from, to }) => (last === to ? from - 1 : last), books.lastNumber(series));
}
