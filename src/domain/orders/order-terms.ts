import type { DeliveryTerms } from '../catalog/product.ts';
import type { Money } from '../money/money.ts';
import type { PaymentDetails } from '../payments/payment-method.ts';
import type { ServedBy } from '../people/served-by.ts';
import type { Quote } from '../pricing/quote.ts';
import type { Day, Instant } from '../shared/calendar.ts';
import type { StockDemand } from '../stock/inventory.ts';
import type { OnLine } from './order-line.ts';
import type { Refund } from './refund.ts';

export type SalesChannel = 'online' | 'till' | 'renewal';

/** How goods reach the buyer. `in-person` means that they are handed over as they are paid for. */
export type Handover = 'ship' | 'collect' | 'in-person';

/** One thing to deliver. A bundle's line has one for each of its parts. */
export interface OrderItem extends OnLine {
  readonly lineSku: string;
  readonly sku: string;
  readonly name: string;
  readonly quantity: number;
  readonly requiresShipping: boolean;
  readonly trialDays: number;
  readonly processor: string;
  readonly terms: DeliveryTerms;
}

export interface SavedPayment {
  readonly method: string;
  readonly details: PaymentDetails;
}

/** The goods that an order is exchanged for. */
export interface ExchangeTerms {
  /** The earlier order, and its invoice's reference. */
  readonly orderId: string;
  readonly invoice?: string;
  /** As it was agreed. The earlier order records it, with its credit note, when this order gets its invoice. */
  readonly refund: Refund;
}

/** What was agreed when an order was placed. None of it changes afterwards. */
export interface OrderTerms {
  readonly id: string;
  /** The idempotency key: a second checkout with this key is the same order. */
  readonly key: string;
  readonly placedAt: Instant;
  readonly day: Day;
  readonly channel: SalesChannel;
  readonly handover: Handover;
  readonly quote: Quote;
  /** Paid with the order, and no part of its total. */
  readonly tip?: Money;
  readonly exchange?: ExchangeTerms;
  readonly servedBy?: ServedBy;
  readonly items: readonly OrderItem[];
  /** What one unit of a line takes from stock. */
  readonly stock: readonly (StockDemand & OnLine & { readonly lineSku: string })[];
  /** The lines that are amounts typed at the till. Orders stored before version 3 do not say. */
  readonly customSkus?: readonly string[];
  readonly customerId?: string;
  /** Whose in-app inbox hears about it. */
  readonly inbox: string;
  /** The last day on which it waits for its money. */
  readonly lapsesOn?: Day;
  /** The stored cart that it was bought from. */
  readonly cartId?: string;
  /** How subscriptions that it starts will be renewed. */
  readonly renewWith?: SavedPayment;
  /** The subscription that it renews. */
  readonly subscriptionId?: string;
}
