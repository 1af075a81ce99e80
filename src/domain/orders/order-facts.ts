import type { PaymentResultFields } from '../payments/payment-result.ts';
import type { Payment } from '../payments/tender.ts';
import type { Money } from '../money/money.ts';
import type { Day, Instant } from '../shared/calendar.ts';
import type { DownloadGrantFields } from './download-grant.ts';
import type { InvoiceFields } from './invoice.ts';
import type { LineNotes } from './line-notes.ts';
import type { Buyer, OrderProgress, Shipment } from './order-state.ts';
import type { CreditNote, Refund } from './refund.ts';
import type { ShippingAddressFields } from './shipping-address.ts';

export type CancelReason = 'unpaid' | 'by-buyer' | 'refunded' | 'by-seller';

/** What becomes of a payment that was made for an order that then failed. */
export interface ReturnedPayment {
  readonly fate: 'stays-on-till' | 'handed-back' | 'sent-back';
  readonly amount: Money;
  readonly label: string;
}

/** `OrderProgress` as JSON holds it. */
export type PlainProgress = Omit<OrderProgress, 'address' | 'invoice'> & {
  readonly address?: ShippingAddressFields;
  readonly invoice?: InvoiceFields;
};

/**
 * What can happen to an order: a code, and its values. These names are stored, so they never change.
 * Whatever could say who the buyer is goes under `personal`, which erasing deletes. No figure may depend on it.
 */
export type OrderHappening =
  | {
      code: 'placed';
      payments: readonly Payment[];
      personal?: { buyer: Buyer; address?: ShippingAddressFields; lineNotes?: LineNotes };
    }
  | { code: 'payment-answered'; key: string; result: PaymentResultFields }
  | { code: 'paid-in-person'; payment: Payment }
  | ({ code: 'payment-returned' } & ReturnedPayment)
  | { code: 'validated' }
  | {
      code: 'invoiced';
      invoice: Omit<InvoiceFields, 'buyer'>;
      pointsEarned: number;
      /** In a shared shop, the payments as the device that issued it saw them. */
      payments?: readonly Payment[];
      personal?: Pick<InvoiceFields, 'buyer'>;
    }
  | { code: 'packed'; items: Shipment['items'] }
  | { code: 'download-granted'; grant: DownloadGrantFields }
  | { code: 'downloaded'; grant: number }
  | { code: 'plan-started'; name: string; dueOn: Day }
  | { code: 'code-issued'; issued: string }
  | { code: 'announced'; personal?: { text: string } }
  | { code: 'receipt-line-added'; personal?: { text: string } }
  | { code: 'delivered' }
  | { code: 'shipped'; personal?: { trackingNumber?: string } }
  | { code: 'address-corrected'; personal?: { address: ShippingAddressFields } }
  | { code: 'refund-started'; refund: Refund; personal?: { reason?: string } }
  | { code: 'refunded'; refundId: string; results: readonly PaymentResultFields[]; creditNote: CreditNote }
  | { code: 'cancelled'; reason: CancelReason }
  | { code: 'note-added'; personal?: { text: string } }
  | { code: 'invoice-note-added'; day: Day; personal?: { text: string } }
  /** It happened on one device while another did the same, or the opposite. It is in the history, and in no figure. */
  | { code: 'set-aside'; fact: OrderFact }
  /** All that had happened to an order that was stored before version 3. */
  | { code: 'carried-over'; progress: PlainProgress; personal?: Partial<PlainProgress> };

/** One thing that has happened to an order. It is never changed, and no other fact on any device has its id. */
export type OrderFact = OrderHappening & {
  readonly id: string;
  readonly at: Instant;
  readonly personal?: object;
  /** In a shared shop, when and where it was recorded. */
  readonly stamp?: string;
  /** In a shared shop, its buyer was erased already. Its words are then the seller's to keep, on every device. */
  readonly isAfterErasure?: boolean;
};

/** What is left of a fact once its buyer is erased. */
export function withoutPersonal(fact: OrderFact): OrderFact {
  const { personal, ...rest } = fact;
  return (fact.code === 'set-aside' ? fact.fact : fact).isAfterErasure ? fact : rest;
}
