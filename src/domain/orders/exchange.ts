import type { Money } from '../money/money.ts';
import { ExchangeCredit } from '../payments/exchange-credit.ts';
import { EXCHANGE } from '../payments/method-names.ts';
import type { Share } from '../payments/tender.ts';
import type { Moment } from '../shared/moment.ts';
import type { Bill } from './bill.ts';
import { withoutNames } from './line-notes.ts';
import { IllegalMove } from './order-state.ts';
import type { ExchangeTerms } from './order-terms.ts';
import type { Order } from './order.ts';
import type { Payout } from './payout.ts';
import { planRefund, type Refund, type RefundRoute, type RefundWish } from './refund.ts';

/** Goods that come back from an earlier order in order to pay for a new one. It only plans, and changes neither. */
export class Exchange {
  /** What the returned goods were paid for with their tax. */
  readonly credit: Money;
  readonly #order: Order;
  readonly #wish: RefundWish;
  readonly #payout: Payout;
  readonly #refundsTo: RefundRoute | undefined;

  /** `payout` says how any credit that is left over goes back. `refundsTo` is for later refunds of the new order. */
  constructor(order: Order, wish: RefundWish, payout: Payout, now: Moment, refundsTo?: RefundRoute) {
    if (!order.invoice || order.status === 'cancelled') throw new IllegalMove(order, 'exchanged');
    this.#order = order;
    this.#wish = wish;
    this.#payout = payout;
    this.#refundsTo = refundsTo;
    this.credit = planRefund(order, wish, now, { method: EXCHANGE }).amount;
  }

  /** The payment that the credit makes towards the new order, if there is anything for it to pay. */
  sharesOf({ creditUsed }: Bill): Share[] {
    if (creditUsed.isZero) return [];
    return [{ name: EXCHANGE, method: new ExchangeCredit(), amount: creditUsed, refundsTo: this.#refundsTo }];
  }

  /** The refund of the earlier order: the credit that the bill uses, and the rest as money. */
  refundFor({ creditUsed }: Bill, now: Moment): Refund {
    return planRefund(this.#order, this.#wish, now, { ...this.#payout, creditUsed });
  }

  termsFor(bill: Bill, newOrderId: string, now: Moment): ExchangeTerms {
    const planned = this.refundFor(bill, now);
    const refund = { ...planned, lines: withoutNames(planned.lines, this.#order.terms), exchangedFor: newOrderId };
    return { orderId: this.#order.id, invoice: this.#order.invoice?.reference, refund };
  }
}

/** The refund of an exchange that left something to pay. All of it went towards the new goods, so no method is asked. */
export function allAsCredit(refund: Refund, now: Moment): Refund {
  const credit = new ExchangeCredit();
  const parts = refund.parts.map((part) => ({ ...part, result: credit.refund({ ...part, chargeKey: part.key, now }) }));
  return { ...refund, parts };
}
