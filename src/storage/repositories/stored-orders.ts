import type { OrderQuery, OrderRepository, Page } from '../../app/ports/repositories.ts';
import { DownloadGrant } from '../../domain/orders/download-grant.ts';
import { creditNoteReference, Invoice } from '../../domain/orders/invoice.ts';
import type { OrderProgress } from '../../domain/orders/order-state.ts';
import type { OrderTerms } from '../../domain/orders/order-terms.ts';
import { Order } from '../../domain/orders/order.ts';
import { ShippingAddress, type ShippingAddressFields } from '../../domain/orders/shipping-address.ts';
import { PaymentResult } from '../../domain/payments/payment-result.ts';
import { toPlain, withMoney } from '../json.ts';
import { sortable } from '../paging.ts';
import { exactly, startingWith, type Row, type Rows } from '../row-store.ts';
import { RowRepository, type Mapper } from './row-repository.ts';
import { rowsWithWords, wordLookups } from './word-lookups.ts';

export interface OrderRow extends Row {
  /** Orders are listed by day and then by this, so a clock that jumps within a day cannot shuffle them. */
  readonly number: number;
  readonly terms: unknown;
  readonly progress: unknown;
}

/** A credit note's number is kept as one word, so that its digits are not taken for an invoice's. */
const creditNoteWord = (number: number): string => creditNoteReference(number).replace('-', '');

/** `CN-000012` and `cn 12` both become that word, and `CN-0000` the start of it. */
const withCreditNoteWords = (text: string): string =>
  text.replace(/\bcn[\s-]*(\d+)/gi, (_, digits: string) =>
    digits.startsWith('0') ? `CN${digits}` : creditNoteWord(Number(digits)),
  );

function textsOf({ id, invoice, progress: { buyer }, refunds, quote }: Order): (string | undefined)[] {
  return [
    id,
    invoice && `${invoice.reference} ${invoice.number}`,
    buyer.name,
    buyer.email,
    ...refunds.map(({ creditNote }) => creditNote && creditNoteWord(creditNote.number)),
    ...quote.lines.flatMap(({ sku, name }) => [sku, name]),
  ];
}

function lookupsOf(order: Order, number: number): string[] {
  const { key, day, customerId } = order.terms;
  const rank = `${day} ${sortable(number)}`;
  // Each lookup is a write of its own, and an order that is being charged is about to be written again.
  const isBeingCharged = order.status === 'pending' && order.payments.every(({ result }) => !result);
  return [
    `key:${key}`,
    `all:${rank}`,
    `${order.status}:${rank}`,
    ...(order.refunds.length > 0 ? [`refunded:${rank}`] : []),
    ...(customerId ? [`customer:${customerId}:${rank}`] : []),
    ...(order.isUnfinished ? ['unfinished'] : []),
    ...(isBeingCharged ? [] : wordLookups(textsOf(order), rank)),
  ];
}

function withResult<Part extends { result?: PaymentResult }>(part: Part): Part {
  return { ...part, result: part.result && new PaymentResult(part.result) };
}

export const orderMapper = (nextNumber: () => number): Mapper<Order, OrderRow> => ({
  table: 'orders',
  noun: 'order',
  idOf: (order) => order.id,

  toRow(order, earlier) {
    const number = earlier?.number ?? nextNumber();
    const terms = earlier?.terms ?? toPlain(order.terms);
    return { id: order.id, number, terms, progress: toPlain(order.progress), lookups: lookupsOf(order, number) };
  },

  fromRow(row) {
    const terms = withMoney<OrderTerms>(row.terms);
    const progress = withMoney<Omit<OrderProgress, 'address'> & { address?: ShippingAddressFields }>(row.progress);
    return new Order(terms, {
      ...progress,
      address: progress.address && new ShippingAddress(progress.address),
      invoice: progress.invoice && new Invoice(progress.invoice, terms.quote),
      grants: progress.grants.map((grant) => new DownloadGrant(grant)),
      payments: progress.payments.map(withResult),
      refunds: progress.refunds.map((refund) => ({ ...refund, parts: refund.parts.map(withResult) })),
    });
  },
});

export class StoredOrders extends RowRepository<Order, OrderRow> implements OrderRepository {
  constructor(rows: Rows, nextNumber: () => number) {
    super(rows, orderMapper(nextNumber));
  }

  /** Oldest first. */
  override async all(): Promise<Order[]> {
    return this.entitiesOf((await this.rows.all<OrderRow>('orders')).sort((a, b) => a.number - b.number));
  }

  withKey(key: string): Promise<Order[]> {
    return this.lookUp(exactly(`key:${key}`));
  }

  ofCustomer(customerId: string, page?: Page): Promise<Order[]> {
    return this.lookUp({ ...startingWith(`customer:${customerId}:`), reverse: true, ...page });
  }

  unfinished(): Promise<Order[]> {
    return this.lookUp(exactly('unfinished'));
  }

  async refreshLookups(fromId: string, limit: number): Promise<string | undefined> {
    const rows = await this.rows.all<OrderRow>('orders', { from: fromId, limit: limit + 1 });
    for (const row of rows.slice(0, limit)) {
      const [order] = this.entitiesOf([row]);
      if (order && lookupsOf(order, row.number).join() !== row.lookups?.join()) this.add(order);
    }
    return rows[limit]?.id;
  }

  async search({ text, status, from, to, oldestFirst, offset = 0, limit = 50 }: OrderQuery): Promise<Order[]> {
    const list = status ?? 'all';
    const range = { from: `${list}:${from ?? ''}`, to: `${list}:${to ?? ''}\uffff` };
    if (!text?.trim()) return this.lookUp({ ...range, reverse: !oldestFirst, offset, limit });

    const found = (await rowsWithWords<OrderRow>(this.rows, 'orders', withCreditNoteWords(text)))
      .filter(({ lookups }) => lookups?.some((key) => range.from <= key && key <= range.to))
      .sort((a, b) => (oldestFirst ? a.number - b.number : b.number - a.number));
    return this.entitiesOf(found.slice(offset, offset + limit));
  }
}
