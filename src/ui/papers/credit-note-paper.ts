import { creditNoteReference, type Invoice } from '../../domain/orders/invoice.ts';
import { lineOf } from '../../domain/orders/order-line.ts';
import type { Order } from '../../domain/orders/order.ts';
import type { CreditNote, Refund } from '../../domain/orders/refund.ts';
import { roundingOf } from '../../domain/payments/cash-rounding.ts';
import { isolated } from '../../domain/text/text-direction.ts';
import { figure, roundingFigure, unlessZero } from '../components/figures.ts';
import type { PaperContent } from './paper-content.ts';
import { dateOn, heading, methodOf, rateMarker, taxesOf } from './paper-parts.ts';

/** It corrects an invoice, so it has that invoice's letterhead. */
export function creditNotePaper(order: Order, invoice: Invoice, refund: Refund, creditNote: CreditNote): PaperContent {
  const { reference, seller, buyer, letterhead } = invoice;
  const { amount, shipping, parts, reason } = refund;
  const taxes = taxesOf(order, letterhead, refund);
  const rateOf = rateMarker(order);
  return {
    title: `Credit note ${creditNoteReference(creditNote)}`,
    ...heading(seller, letterhead),
    buyer,
    facts: { Date: dateOn(creditNote.day, creditNote.at, letterhead), 'For invoice': reference },
    lines: refund.lines.map((line) => ({
      name: line.name,
      sku: order.isCustomAmount(line.sku) ? undefined : line.sku,
      quantity: String(line.quantity),
      amount: line.amount.format(),
      details: rateOf(order.quote.lines[lineOf(order.quote, line)]!),
    })),
    sums: [...unlessZero('Shipping', shipping), figure('Total refunded', amount, 'total')],
    payments: [
      ...roundingFigure(roundingOf(parts, amount.currency)),
      ...parts.map((part) => figure(methodOf(order, part), part.amount)),
    ],
    ...taxes,
    notes: [...taxes.notes, ...(reason ? [`Reason: ${isolated(reason)}`] : [])],
  };
}
