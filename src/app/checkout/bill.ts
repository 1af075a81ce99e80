import { Money } from '../../domain/money/money.ts';
import { Bill } from '../../domain/orders/bill.ts';
import { planRefund } from '../../domain/orders/refund.ts';
import { EXCHANGE } from '../../domain/payments/method-names.ts';
import type { Books } from '../ports/store.ts';
import { orderToExchange, type ExchangeRequest } from './exchanges.ts';

/** What a checkout adds to a basket that changes the money to be handed over, and not the total. */
export interface BillExtras {
  readonly tip?: string;
  readonly exchange?: ExchangeRequest;
}

/** An empty tip, or one of 0, is none. */
export function tipOf({ tip }: BillExtras, currency: string): Money | undefined {
  const amount = String(tip ?? '').trim() === '' ? undefined : Money.parse(tip!, currency, 'tip');
  return amount?.isZero ? undefined : amount;
}

/** What a sale with this total leaves to pay or to hand back. It changes nothing. */
export async function loadBill(books: Books, extras: BillExtras, total: Money): Promise<Bill> {
  const { exchange } = extras;
  const order = exchange && (await orderToExchange(books, exchange));
  const credit = order && planRefund(order, { lines: exchange.lines }, books.now, { method: EXCHANGE }).amount;
  return new Bill(total, tipOf(extras, total.currency), credit);
}
