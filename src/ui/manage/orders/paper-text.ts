import type { Money } from '../../../domain/money/money.ts';
import { creditNoteReference, type Invoice } from '../../../domain/orders/invoice.ts';
import type { Order } from '../../../domain/orders/order.ts';
import type { Refund } from '../../../domain/orders/refund.ts';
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

function paymentLine({ payments }: Order, paymentKey: string, amount: Money): Line {
  const payment = payments.find(({ key }) => key === paymentKey);
  return `${payment?.label}${payment?.simulated ? ' (simulated)' : ''}: ${amount}`;
}

export function invoiceText(order: Order, { reference, seller, day, quote, notes }: Invoice): PaperText {
  const title = `Invoice ${reference}`;
  const tax = quote.pricesIncludeTax ? 'Includes tax' : 'Tax';
  const text = paragraphs(
    seller,
    [title, formatDay(day)],
    itemLines(quote.lines),
    [
      `Subtotal: ${quote.subtotal}`,
      unlessZero('Less discount', quote.discount),
      ...quote.taxes.map(({ rate, amount }) => unlessZero(`${tax} at ${rate}%`, amount)),
      unlessZero('Shipping', quote.shipping),
      `Total: ${quote.total}`,
    ],
    order.payments.flatMap(({ key, amount, result }) => [
      paymentLine(order, key, amount),
      unlessZero('Change given', result?.change),
    ]),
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
    [unlessZero('Shipping', shipping), `Total refunded: ${amount}`],
    parts.map((part) => paymentLine(order, part.paymentKey, part.amount)),
    [reason],
  );
  return { title, text };
}
