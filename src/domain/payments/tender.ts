import { Money } from '../money/money.ts';
import type { Percentage } from '../money/percentage.ts';
import { InvalidValue, ShopError } from '../shared/errors.ts';
import type { PaymentMethod } from './payment-method.ts';
import type { PaymentResult } from './payment-result.ts';

/** A method that the customer offers, for part of the total or for whatever is left. */
export interface Tender {
  readonly name: string;
  readonly method: PaymentMethod;
  readonly amount?: Money;
  readonly fee?: Percentage;
  readonly simulated?: boolean;
  readonly inDrawer?: boolean;
}

/** What an order remembers of one tender. */
export interface Payment {
  readonly key: string;
  readonly method: string;
  readonly label: string;
  readonly amount: Money;
  /** The seller's cost. It appears in reports only. */
  readonly fee: Money;
  readonly simulated: boolean;
  readonly inDrawer: boolean;
  /** Absent until the method has answered. */
  readonly result?: PaymentResult;
}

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
export function splitBetween(tenders: readonly Tender[], total: Money): (Tender & { amount: Money })[] {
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
