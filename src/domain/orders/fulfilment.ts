import type { Customer } from '../customers/customer.ts';
import type { LoyaltyScheme } from '../customers/loyalty-scheme.ts';
import type { Letterhead } from '../papers/letterhead.ts';
import type { Promotion } from '../pricing/promotion.ts';
import type { Moment } from '../shared/moment.ts';
import type { Inventory } from '../stock/inventory.ts';
import type { Subscription } from '../subscriptions/subscription.ts';
import type { Order } from './order.ts';
import type { StateOf } from './processor-state.ts';

/** An order whose money has arrived, with everything that a processor may use to deliver it. */
export interface Fulfilment {
  readonly order: Order;
  readonly customer: Customer | undefined;
  readonly inventory: Inventory;
  readonly loyalty: LoyaltyScheme;
  readonly invoiceNumber: number;
  /** The letter of this device's series of numbers, if it has one. */
  readonly letter?: string;
  /** The seller's name and details, for the invoice. */
  readonly seller: readonly string[];
  readonly letterhead?: Letterhead;
  readonly now: Moment;
  readonly stateOf: StateOf;
  /** Whatever is handed to these two is saved together with the order. */
  startSubscription(subscription: Subscription): void;
  issueCode(code: Promotion): void;
}
