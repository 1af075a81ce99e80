import { amountsOf } from '../../domain/orders/collected.ts';
import type { Invoice } from '../../domain/orders/invoice.ts';
import type { Order } from '../../domain/orders/order.ts';
import type { Payment } from '../../domain/payments/tender.ts';
import { formatDay } from '../../domain/shared/calendar.ts';
import { isolated } from '../../domain/text/text-direction.ts';
import { figure, roundingFigure, unlessZero, type Figure } from '../components/figures.ts';
import type { PaperContent } from './paper-content.ts';
import { dateOn, heading, isMoney, methodOf, soldLines, sumsOf, taxesOf } from './paper-parts.ts';

/** It is made from the order alone, never from today's settings, so an invoice that is issued stays as it is. */
export function invoicePaper(order: Order, invoice: Invoice): PaperContent {
  const { reference, seller, buyer, day, issuedAt, letterhead, notes } = invoice;
  const taxes = taxesOf(order, letterhead);
  return {
    title: `Invoice ${reference}`,
    ...heading(seller, letterhead),
    buyer,
    facts: { Date: dateOn(day, issuedAt, letterhead) },
    lines: soldLines(order),
    sums: sumsOf(order, letterhead),
    payments: [...beyondTotal(order), ...moneyMoved(order)],
    ...taxes,
    notes: [
      ...taxes.notes,
      ...returnedGoods(order),
      ...(order.payments.some(({ simulated }) => simulated) ? ['A simulated payment moves no real money.'] : []),
      ...(order.progress.receiptLines ?? []),
      ...notes.map((note) => `${formatDay(note.day)}: ${isolated(note.text)}`),
    ],
  };
}

function beyondTotal(order: Order): Figure[] {
  const { tip, credit, rounding, collected } = amountsOf(order);
  const steps = [...unlessZero('Tip', tip), ...unlessZero('Returned goods', credit, '−'), ...roundingFigure(rounding)];
  return steps.length > 0
    ? [...steps, figure(collected.isNegative ? 'Paid back' : 'Paid', collected.size, 'strong')]
    : [];
}

function moneyMoved(order: Order): Figure[] {
  const paidBack = order.terms.exchange?.refund.parts ?? [];
  return [
    ...order.payments
      .filter(isMoney)
      .flatMap((paid) => [figure(methodOf(order, paid), paid.amount), ...changeFrom(paid)]),
    ...paidBack.filter(isMoney).map((part) => figure(`${part.label}, paid back`, part.amount)),
  ];
}

function changeFrom({ amount, result }: Payment): Figure[] {
  if (!result?.change || result.change.isZero) return [];
  return [figure('Handed over', amount.plus(result.change), 'muted'), figure('Change', result.change, 'muted')];
}

function returnedGoods({ terms: { exchange } }: Order): string[] {
  if (!exchange) return [];
  const goods = exchange.refund.lines.map(({ quantity, name }) => `${quantity} × ${isolated(name)}`);
  return [`In exchange for ${goods.join(', ')}${exchange.invoice ? `, from ${exchange.invoice}` : ''}.`];
}
