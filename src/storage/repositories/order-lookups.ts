import type { Order } from '../../domain/orders/order.ts';
import { sortable } from '../paging.ts';
import { wordLookups } from './word-lookups.ts';

/** A credit note's number is kept as one word, so that its digits are not taken for an invoice's. */
const creditNoteWord = (number: number | string, letter = ''): string =>
  `CN${letter}${String(number).padStart(6, '0')}`;

/** `CN-000012` and `cn 12` both become that word, and `CN-0000` the start of it. */
export const withCreditNoteWords = (text: string): string =>
  text.replace(/\bcn[\s-]*(?:([a-z]{1,3})[\s-]+)?(\d+)/gi, (_, letter: string | undefined, digits: string) =>
    digits.startsWith('0') ? `CN${letter ?? ''}${digits}` : creditNoteWord(digits, letter),
  );

/** Every invoice has the word `INV`, so `INV-000500` has the same words as any sale of the product `MUG-000500`. */
export const isInvoiceReference = (text: string): boolean => /^inv-([a-z]{1,3}-)?\d{6,}$/i.test(text);

/** A SKU may look like an invoice's reference too. */
export const bearsReference = ({ invoice, quote }: Order, text: string): boolean =>
  [invoice?.reference, ...quote.lines.map(({ sku }) => sku)].some((one) => one?.toUpperCase() === text.toUpperCase());

function plainTexts({ id, invoice, refunds, terms }: Order): (string | undefined)[] {
  return [
    id,
    invoice && `${invoice.reference} ${invoice.number}`,
    ...refunds.map(({ creditNote }) => creditNote && creditNoteWord(creditNote.number, creditNote.letter)),
    ...terms.quote.lines.flatMap(({ sku, name }) => [sku, name]),
  ];
}

function personalTexts({ progress: { buyer, lineNotes } }: Order): (string | undefined)[] {
  return [buyer.name, buyer.email, ...Object.values(lineNotes?.names ?? {})];
}

/** Every key by which an order's row is found. */
export function lookupsOf(order: Order, number: number): { lookups: string[]; personalLookups: string[] } {
  const { key, day, customerId, quote } = order.terms;
  const rank = `${day} ${sortable(number)}`;
  // Each lookup is a write of its own, and an order that is being charged is about to be written again.
  const isBeingCharged = order.status === 'pending' && order.payments.every(({ result }) => !result);
  const words = (texts: (string | undefined)[]): string[] => (isBeingCharged ? [] : wordLookups(texts, rank));
  const lookups = [
    `key:${key}`,
    `all:${rank}`,
    `${order.status}:${rank}`,
    ...(order.refunds.length > 0 ? [`refunded:${rank}`] : []),
    ...(customerId ? [`customer:${customerId}:${rank}`] : []),
    ...(quote.offer?.code && order.status !== 'cancelled' ? [`code:${quote.offer.code}`] : []),
    ...(order.isUnfinished ? ['unfinished'] : []),
    ...words(plainTexts(order)),
  ];
  return { lookups, personalLookups: words(personalTexts(order)) };
}
