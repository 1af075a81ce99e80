import { emailOf } from '../customers/email.ts';
import { Currency } from '../money/currency.ts';
import type { OrderTerms } from '../orders/order-terms.ts';
import { ShippingAddress, type ShippingAddressFields } from '../orders/shipping-address.ts';
import type { Totals } from '../pricing/quote.ts';
import { oneOf, optionalText, requiredText } from '../shared/checks.ts';
import { InvalidValue } from '../shared/errors.ts';
import { checkedId, checkedLines, checkedTotals, linkTotalsOf, type LinkLine, type LinkTotals } from './link-values.ts';

export interface OrderRequestData {
  /** Random, and made by the visitor's browser. */
  readonly id: string;
  readonly shop: string;
  readonly currency: string;
  readonly lines: readonly LinkLine[];
  readonly totals: LinkTotals;
  readonly handover: 'ship' | 'collect';
  readonly name?: string;
  readonly email?: string;
  readonly phone?: string;
  readonly address?: ShippingAddressFields;
  readonly code?: string;
  readonly note?: string;
}

const KEY_START = 'request:';

/** One letter longer than the shop's own ids, so that no request can name an order that was made in another way. */
const REQUEST_ID = /^[WP][0-9A-Z]{14}$/;

/** The first letter says whether it was made on the web or in the seller's preview, where its reply then opens. */
export const newRequestId = (random: string, isPreview: boolean): string => (isPreview ? 'P' : 'W') + random;

export const isFromPreview = (requestId: string): boolean => requestId.startsWith('P');

/** The id of the request that an order was made from, if it was. */
export const requestIdOf = ({ key }: Pick<OrderTerms, 'key'>): string | undefined =>
  key.startsWith(KEY_START) ? key.slice(KEY_START.length) : undefined;

/** What a visitor asks the seller for. It comes from a stranger, so it is bounded, and its amounts bind nobody. */
export class OrderRequest {
  readonly id: string;
  readonly shop: string;
  readonly currency: string;
  readonly lines: readonly LinkLine[];
  /** What the visitor saw. */
  readonly totals: Totals;
  readonly handover: 'ship' | 'collect';
  readonly name: string | undefined;
  readonly email: string | undefined;
  readonly phone: string | undefined;
  readonly address: ShippingAddress | undefined;
  readonly code: string | undefined;
  readonly note: string | undefined;

  constructor(data: OrderRequestData) {
    this.id = checkedId('id', data.id, REQUEST_ID);
    this.shop = checkedId('shop', data.shop);
    this.currency = Currency.of(requiredText('currency', data.currency, 3)).code;
    this.lines = checkedLines(data.lines, this.currency);
    this.totals = checkedTotals(data.totals, this.currency);
    this.handover = oneOf('handover', data.handover, ['ship', 'collect']);
    this.name = optionalText('name', data.name || data.address?.name);
    this.email = data.email ? emailOf(data.email) : undefined;
    if (!this.name && !this.email) throw new InvalidValue('name', 'Enter your name.');
    this.phone = optionalText('phone', data.phone, 40);
    this.address = data.address ? new ShippingAddress(data.address) : undefined;
    this.code = optionalText('code', data.code, 60)?.toUpperCase();
    this.note = optionalText('note', data.note, 300);
    Object.freeze(this);
  }

  /** The idempotency key of its order, so that accepting it twice, on any device, makes one order. */
  get key(): string {
    return KEY_START + this.id;
  }

  /** Two devices that accept it while apart give its order the same id, by which the two are merged. */
  get orderId(): string {
    return `ORD-${this.id}`;
  }

  toJSON(): OrderRequestData {
    return { ...this, totals: linkTotalsOf(this.totals), address: this.address?.toJSON() };
  }
}
