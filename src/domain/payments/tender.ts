import { Money } from '../money/money.ts';
import type { Percentage } from '../money/percentage.ts';
import { InvalidValue, ShopError } from '../shared/errors.ts';
import type { PaymentDetails, PaymentMethod } from './payment-method.ts';
import type { PaymentResult } from './payment-result.ts';

/** A method that the customer offers, for part of the total or for whatever is left. */
export interface Tender {
  readonly name: string;
  readonly method: PaymentMethod;
  readonly amount?: Money;
  readonly fee?: Percentage;
  readonly simulated?: boolean;
  readonly inDrawer?: boolean;
  /** Present when the seller takes this money by hand. */
  readonly inPerson?: InPerson;
}

/** A tender with the amount that it pays. */
export type Share = Tender & Pick<Payment, 'amount' | 'beforeRounding' | 'refundsTo'>;

/** Money that the seller takes by hand, in cash or on a reader. */
export interface InPerson {
  /** What the seller entered, such as the amount handed over. Never a secret. */
  readonly details: PaymentDetails;
  /** The till took it before there was an order, so it is in the drawer already. */
  readonly isOnTicket?: boolean;
}

/** What an order remembers of one tender. */
export interface Payment {
  readonly key: string;
  readonly method: string;
  readonly label: string;
  /** What changes hands, with any tip in it and cash rounded. */
  readonly amount: Money;
  /** What it stands for, where cash rounding has made the two differ. */
  readonly beforeRounding?: Money;
  /** On an exchange's credit, the method that had paid for the returned goods. */
  readonly refundsTo?: { readonly method: string; readonly label: string };
  /** The seller's cost. It appears in reports only. */
  readonly fee: Money;
  readonly simulated: boolean;
  readonly inDrawer: boolean;
  /** Present when the seller has the money in hand, whether or not the method has answered yet. */
  readonly inPerson?: InPerson;
  /** Absent until the method has answered. */
  readonly result?: PaymentResult;
}

/** The idempotency key of an order's nth payment. A refund's key starts with its payment's. */
export const paymentKey = (orderKey: string, orderId: string, nth: number): string => `${orderKey}/${orderId}/${nth}`;

/** The order that a payment's or a refund's key belongs to, if it belongs to one. */
export const orderIdIn = (key: string): string | undefined => /.*\/(ORD-[^/]+)\/\d+(?:\/|$)/.exec(key)?.[1];

export class PaymentFailed extends ShopError {
  override name = 'PaymentFailed';

  constructor(
    message: string,
    readonly orderId: string,
  ) {
    super(message);
  }
}

/** Gives each tender its share of the total, and leaves out those that have nothing to pay. */
export function splitBetween(tenders: readonly Tender[], total: Money): Share[] {
  if (total.isZero) return [];
  if (tenders.length === 0) throw new InvalidValue('payment', 'Choose a way to pay.');
  const open = tenders.filter((tender) => !tender.amount);
  if (open.length > 1) throw new InvalidValue('payment', 'In a split payment, all parts but one need an amount.');

  const amounts = tenders.flatMap((tender) => tender.amount ?? []);
  const named = Money.sum(amounts, total.currency);
  if (named.isGreaterThan(total) || (open.length === 0 && named.isLessThan(total))) {
    throw new InvalidValue('payment', `The payments add up to ${named}, but the total is ${total}.`);
  }
  return tenders
    .map((tender) => ({ ...tender, amount: tender.amount ?? total.minus(named) }))
    .filter((tender) => !tender.amount.isZero);
}
