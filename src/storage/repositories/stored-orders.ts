import type { OrderQuery, OrderRepository, Page } from '../../app/ports/repositories.ts';
import { DownloadGrant } from '../../domain/orders/download-grant.ts';
import { Invoice } from '../../domain/orders/invoice.ts';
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

function lookupsOf(order: Order, number: number): string[] {
  const { id, key, day, customerId } = order.terms;
  const { buyer, invoice } = order.progress;
  const rank = `${day} ${sortable(number)}`;
  const invoiceWords = invoice && `${invoice.reference} ${invoice.number}`;
  // Each lookup is a write of its own, and an order that is being charged is about to be written again.
  const isBeingCharged = order.status === 'pending' && order.payments.every(({ result }) => !result);
  return [
    `key:${key}`,
    `all:${rank}`,
    `${order.status}:${rank}`,
    ...(order.refunds.length > 0 ? [`refunded:${rank}`] : []),
    ...(customerId ? [`customer:${customerId}:${rank}`] : []),
    ...(order.isUnfinished ? ['unfinished'] : []),
    ...(isBeingCharged ? [] : wordLookups([id, invoiceWords, buyer.name, buyer.email], rank)),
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

  async search({ text, status, from, to, oldestFirst, offset = 0, limit = 50 }: OrderQuery): Promise<Order[]> {
    const list = status ?? 'all';
    const range = { from: `${list}:${from ?? ''}`, to: `${list}:${to ?? ''}\uffff` };
    if (!text?.trim()) return this.lookUp({ ...range, reverse: !oldestFirst, offset, limit });

    const found = (await rowsWithWords<OrderRow>(this.rows, 'orders', text))
      .filter(({ lookups }) => lookups?.some((key) => range.from <= key && key <= range.to))
      .sort((a, b) => (oldestFirst ? a.number - b.number : b.number - a.number));
    return this.entitiesOf(found.slice(offset, offset + limit));
  }
}
