import type { Difference } from '../money/difference.ts';
import type { Money } from '../money/money.ts';
import type { Payment } from '../payments/tender.ts';
import type { Totals } from '../pricing/quote.ts';
import type { Instant } from '../shared/calendar.ts';
import { NotAllowed } from '../shared/errors.ts';
import type { DownloadGrant } from './download-grant.ts';
import type { Invoice } from './invoice.ts';
import type { LineNotes } from './line-notes.ts';
import type { OrderTerms } from './order-terms.ts';
import type { Refund } from './refund.ts';
import type { ShippingAddress } from './shipping-address.ts';

/** `pending` until every payment has succeeded, and `validated` once they are checked against the total. */
export type OrderStatus = 'pending' | 'validated' | 'paid' | 'fulfilled' | 'cancelled';

const NEXT: Record<OrderStatus, readonly OrderStatus[]> = {
  pending: ['validated', 'cancelled'],
  validated: ['paid', 'cancelled'],
  paid: ['fulfilled', 'cancelled'],
  fulfilled: [],
  cancelled: [],
};

export const canMove = (from: OrderStatus, to: OrderStatus): boolean => NEXT[from].includes(to);

export class IllegalMove extends NotAllowed {
  override name = 'IllegalMove';

  constructor(order: { id: string; status: OrderStatus }, move: string) {
    super(`Order ${order.id} is ${order.status}, so it cannot be ${move}.`);
  }
}

/** The shop's records were replaced while an order's money was on its way. */
export class OrderGone extends NotAllowed {
  override name = 'OrderGone';

  constructor() {
    super('The shop was restored or reset in the meantime, so this was not recorded. Check the orders, and try again.');
  }
}

export interface OrderEvent {
  /** A `note` is the seller's own, and is not shown to the customer. */
  readonly type: OrderStatus | 'placed' | 'payment' | 'delivery' | 'address' | 'refund' | 'note';
  readonly at: Instant;
  readonly text: string;
}

export interface Shipment {
  readonly items: readonly { readonly sku: string; readonly name: string; readonly quantity: number }[];
  readonly sentAt?: Instant;
  readonly trackingNumber?: string;
}

export interface Buyer {
  readonly name?: string;
  readonly email?: string;
  readonly phone?: string;
}

/** The parts of an order that change over time. They are worked out from its facts, and never stored. */
export interface OrderProgress {
  readonly status: OrderStatus;
  readonly buyer: Buyer;
  readonly address?: ShippingAddress;
  readonly lineNotes?: LineNotes;
  readonly payments: readonly Payment[];
  readonly refunds: readonly Refund[];
  readonly invoice?: Invoice;
  readonly shipment?: Shipment;
  readonly grants: readonly DownloadGrant[];
  /** The discount codes that its processors issued, such as a gift card's. */
  readonly issuedCodes?: readonly string[];
  /** What its processors have put on the receipt, under the totals. */
  readonly receiptLines?: readonly string[];
  readonly pointsEarned: number;
  readonly history: readonly OrderEvent[];
}

export type OrderState = OrderTerms & OrderProgress;

/** What a script sees of an order. */
export interface OrderJson extends OrderState {
  readonly totals: Totals;
  readonly tip: Money;
  /** Signed, as `-0.02`. */
  readonly rounding: string;
  readonly collected: Difference;
  readonly refunded: Money;
  readonly refundStatus: string;
}
