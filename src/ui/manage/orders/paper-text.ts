import type { Money } from '../../../domain/money/money.ts';
import { creditNoteReference, type Invoice } from '../../../domain/orders/invoice.ts';
import type { Order } from '../../../domain/orders/order.ts';
import type { Refund } from '../../../domain/orders/refund.ts';
import { refundTaxes } from '../../../domain/pricing/refund-taxes.ts';
import { isolated } from '../../../domain/text/text-direction.ts';
import { formatDay } from '../../components/dates.ts';

/** A paper as plain text, which every app on a share sheet can take. */
export interface PaperText {
  readonly title: string;
  readonly text: string;
}

type Line = string | false | undefined;

const paragraphs = (...blocks: (readonly Line[])[]): string =>
  blocks
    .map((lines) => lines.filter(Boolean).join('\n'))
    .filter(Boolean)
    .join('\n\n');

const unlessZero = (label: string, amount?: Money): Line => amount && !amount.isZero && `${label}: ${amount}`;

const itemLines = (lines: readonly { quantity: number; name: string; amount: Money }[]): Line[] =>
  lines.map(({ quantity, name, amount }) => `${quantity} × ${isolated(name)}: ${amount}`);

const paymentLine = (label: string, simulated: boolean | undefined, amount: Money): Line =>
  `${label}${simulated ? ' (simulated)' : ''}: ${amount}`;

export function invoiceText(order: Order, { reference, seller, day, quote, notes }: Invoice): PaperText {
  const title = `Invoice ${reference}`;
  const taxLines = (label: string): Line[] =>
    quote.taxes.map(({ rate, amount }) => unlessZero(`${label} at ${rate}%`, amount));
  const text = paragraphs(
    seller,
    [title, formatDay(day)],
    itemLines(quote.lines),
    [
      `Subtotal: ${quote.subtotal}`,
      unlessZero('Less discount', quote.discount),
      unlessZero('Shipping', quote.shipping),
      ...(quote.pricesIncludeTax ? [] : taxLines('Tax')),
      `Total: ${quote.total}`,
      ...(quote.pricesIncludeTax ? taxLines('Includes tax') : []),
    ],
    order.payments.flatMap(({ label, simulated, amount, result }) => [
      paymentLine(label, simulated, amount),
      unlessZero('Change given', result?.change),
    ]),
    order.progress.receiptLines ?? [],
    notes.map((note) => note.text),
  );
  return { title, text };
}

export function creditNoteText(order: Order, { reference, seller }: Invoice, refund: Refund): PaperText {
  const { creditNote, lines, shipping, amount, parts, reason } = refund;
  const title = `Credit note ${creditNoteReference(creditNote?.number ?? 0)}`;
  const text = paragraphs(
    seller,
    [title, creditNote && formatDay(creditNote.day), `For invoice ${reference}`],
    itemLines(lines),
    [
      unlessZero('Shipping', shipping),
      `Total refunded: ${amount}`,
      ...refundTaxes(order, refund).map(({ rate, tax }) => unlessZero(`Includes tax at ${rate}%`, tax)),
    ],
    parts.map((part) => paymentLine(part.label, order.isSimulated(part), part.amount)),
    [reason],
  );
  return { title, text };
}
