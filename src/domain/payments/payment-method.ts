import type { Customer } from '../customers/customer.ts';
import type { Money } from '../money/money.ts';
import type { Moment } from '../shared/moment.ts';
import type { PaymentResult } from './payment-result.ts';

export interface ChargeRequest {
  /** Asking again with the same key must never move money again. */
  readonly key: string;
  readonly amount: Money;
  readonly now: Moment;
  /** True for a renewal, when nobody is there to hand anything over. */
  readonly unattended?: boolean;
}

export interface RefundRequest {
  readonly key: string;
  readonly amount: Money;
  readonly now: Moment;
  /** The key of the charge that is being refunded. Where the seller picked this method, it is the refund's own. */
  readonly chargeKey: string;
}

/** Money that the shop itself keeps for a customer moves inside the order's own transaction. */
export interface AccountRequest {
  readonly amount: Money;
  readonly customer: Customer | undefined;
  readonly orderId: string;
  readonly now: Moment;
}

/** What the person typed or chose, by field name. */
export type PaymentDetails = Readonly<Record<string, string | undefined>>;

/** A way to pay. Checkout knows only this interface; the first three members are all that a new method needs. */
export interface PaymentMethod {
  readonly displayName: string;

  /** Called outside any transaction, after the order is saved. */
  charge(request: ChargeRequest): PaymentResult | Promise<PaymentResult>;

  /** Called on a fresh object that has no details, perhaps days later. */
  refund(request: RefundRequest): PaymentResult | Promise<PaymentResult>;

  /** Called before anything is reserved. Throws when the details cannot work. */
  validate?(amount: Money, now: Moment): void;

  /** Says what became of a charge whose answer was lost. Without it, such a charge counts as failed. */
  lookUp?(request: ChargeRequest): Promise<PaymentResult>;

  /** Tells the provider how a pending charge ended. */
  settle?(key: string, outcome: PaymentResult): Promise<PaymentResult>;

  /** Called while the order is being placed, for money that the shop keeps itself. */
  hold?(request: AccountRequest): void;

  /** Undoes `hold`, when an order fails or is refunded. */
  giveBack?(request: AccountRequest): void;

  /** Why it would not pay a plan's renewals, or nothing. Asked when it is saved for them without being charged. */
  readonly objectionToRenewals?: string;

  /** The details to keep for a subscription's renewals. Never a secret. */
  readonly renewalDetails?: PaymentDetails;
}
