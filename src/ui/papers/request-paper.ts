import type { Order } from '../../domain/orders/order.ts';
import { letterheadOf } from '../../domain/papers/letterhead.ts';
import type { ShopSettings } from '../../domain/settings/shop-settings.ts';
import { figure, unlessZero } from '../components/figures.ts';
import { accountLines } from '../payment-codes/account-lines.ts';
import type { PaperContent } from './paper-content.ts';
import { dateOn, heading, methodOf, soldLines, sumsOf, taxesOf } from './paper-parts.ts';

/** The invoice of an order that is not paid yet. It has no number, and follows today's settings. */
export function requestPaper(order: Order, settings: ShopSettings): PaperContent {
  const letterhead = letterheadOf(settings);
  const { day, placedAt, tip } = order.terms;
  const taxes = taxesOf(order, letterhead);
  const paid = order.payments.filter(({ result }) => result?.isSuccess);
  return {
    title: 'Request for payment',
    ...heading([settings.name, ...settings.sellerDetails.split('\n').filter(Boolean)], letterhead),
    buyer: [order.progress.buyer.name ?? []].flat(),
    facts: { Date: dateOn(day, placedAt, letterhead), Reference: order.id },
    lines: soldLines(order),
    sums: sumsOf(order, letterhead),
    payments: [
      ...unlessZero('Tip', tip),
      ...paid.flatMap((part) => unlessZero(methodOf(order, part), part.amount, '−')),
      figure('To pay', order.amountDue, 'strong'),
    ],
    ...taxes,
    notes: [
      ...taxes.notes,
      accountLines(settings).join('\n'),
      'The numbered invoice follows once this is paid.',
    ].filter(Boolean),
  };
}
