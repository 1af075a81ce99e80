import type { OrderQuery, OrderRepository, Page } from '../../app/ports/repositories.ts';
import { creditNoteReference } from '../../domain/orders/invoice.ts';
import { Order } from '../../domain/orders/order.ts';
import { dailySummaries } from '../../domain/reports/daily-summaries.ts';
import { toPlain, withMoney } from '../json.ts';
import { sortable } from '../paging.ts';
import { exactly, startingWith, type Rows } from '../row-store.ts';
import { factsIn, storedFacts, type OrderRow } from './order-row.ts';
import { RowRepository, type Mapper } from './row-repository.ts';
import { StoredSummaries } from './stored-summaries.ts';
import { rowsWithWords, wordLookups } from './word-lookups.ts';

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

const orderMapper = (nextNumber: () => number): Mapper<Order, OrderRow> => ({
  table: 'orders',
  noun: 'order',
  idOf: (order) => order.id,
  fromRow: (row) => new Order(withMoney(row.terms), withMoney(factsIn(row))),

  toRow(order, earlier) {
    const number = earlier?.number ?? nextNumber();
    const record = toPlain({ terms: order.terms, ...storedFacts(order.facts) }) as Pick<OrderRow, 'terms'>;
    return { id: order.id, number, ...record, lookups: lookupsOf(order, number) };
  },
});

export class StoredOrders extends RowRepository<Order, OrderRow> implements OrderRepository {
  constructor(rows: Rows, nextNumber: () => number) {
    super(rows, orderMapper(nextNumber));
  }

  /** Whatever brought a fact here, storing it is what puts it in the reports. */
  override async flush(): Promise<void> {
    const additions = dailySummaries(
      this.changes.map(({ entity: order, row }) => {
        const stored = new Set(row && factsIn(row).map(({ id }) => id));
        return [order, order.facts.filter(({ id }) => !stored.has(id))];
      }),
    );
    const summaries = new StoredSummaries(this.rows);
    await Promise.all([super.flush(), ...Array.from(additions, ([day, addition]) => summaries.addTo(day, addition))]);
    await summaries.flush();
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
