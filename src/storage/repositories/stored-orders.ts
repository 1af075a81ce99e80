import type { OrderQuery, OrderRepository, Page } from '../../app/ports/repositories.ts';
import type { Order } from '../../domain/orders/order.ts';
import { dailySummaries } from '../../domain/reports/daily-summaries.ts';
import { exactly, startingWith, type Rows } from '../row-store.ts';
import { idsOfCustomer } from './joined-customers.ts';
import { bearsReference, isInvoiceReference, lookupsOf, withCreditNoteWords } from './order-lookups.ts';
import { factsIn, orderIn, orderRow, type OrderRow } from './order-row.ts';
import { RowRepository, type Mapper } from './row-repository.ts';
import type { StoredSummaries } from './stored-summaries.ts';
import { rowsWithWords } from './word-lookups.ts';

const orderMapper = (nextNumber: () => number): Mapper<Order, OrderRow> => ({
  table: 'orders',
  noun: 'order',
  idOf: (order) => order.id,
  fromRow: orderIn,
  toRow: (order, earlier) => orderRow(order, earlier?.number ?? nextNumber(), earlier?.shared),
});

export class StoredOrders extends RowRepository<Order, OrderRow> implements OrderRepository {
  /** Orders are being written for their search words alone, which is no change that a backup would miss. */
  isRefreshing = false;
  readonly #summaries: StoredSummaries;

  constructor(rows: Rows, summaries: StoredSummaries, nextNumber: () => number) {
    super(rows, orderMapper(nextNumber));
    this.#summaries = summaries;
  }

  /** Whatever brought a fact here, storing it is what puts it in the reports. */
  override async flush(): Promise<void> {
    const additions = dailySummaries(
      this.changes.map(({ entity: order, row }) => {
        const stored = new Set(row && factsIn(row).map(({ id }) => id));
        return [order, order.facts.filter(({ id }) => !stored.has(id))];
      }),
    );
    const summaries = this.#summaries;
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

  async ofCustomer(customerId: string, { offset = 0, limit = Infinity }: Page = {}): Promise<Order[]> {
    const ranges = (await idsOfCustomer(this.rows, customerId)).map((id) => startingWith(`customer:${id}:`));
    if (ranges.length === 1) return this.lookUp({ ...ranges[0]!, reverse: true, offset, limit });
    const rows = await Promise.all(ranges.map((range) => this.rows.lookUp<OrderRow>('orders', range)));
    const newestFirst = rows.flat().sort((a, b) => b.number - a.number);
    return this.entitiesOf(newestFirst.slice(offset, offset + limit));
  }

  unfinished(): Promise<Order[]> {
    return this.lookUp(exactly('unfinished'));
  }

  async refreshLookups(fromId: string, limit: number): Promise<string | undefined> {
    this.isRefreshing = true;
    const rows = await this.rows.all<OrderRow>('orders', { from: fromId, limit: limit + 1 });
    for (const row of rows.slice(0, limit)) {
      const [order] = this.entitiesOf([row]);
      if (order && lookupsOf(order, row.number).lookups.join() !== row.lookups?.join()) this.add(order);
    }
    return rows[limit]?.id;
  }

  async search({ text, status, from, to, oldestFirst, offset = 0, limit = 50 }: OrderQuery): Promise<Order[]> {
    const list = status ?? 'all';
    const range = { from: `${list}:${from ?? ''}`, to: `${list}:${to ?? ''}\uffff` };
    const typed = text?.trim();
    if (!typed) return this.lookUp({ ...range, reverse: !oldestFirst, offset, limit });

    const found = (await rowsWithWords<OrderRow>(this.rows, 'orders', withCreditNoteWords(typed)))
      .filter(({ lookups }) => lookups?.some((key) => range.from <= key && key <= range.to))
      .sort((a, b) => (oldestFirst ? a.number - b.number : b.number - a.number));
    if (!isInvoiceReference(typed)) return this.entitiesOf(found.slice(offset, offset + limit));
    const exact = this.entitiesOf(found).filter((order) => bearsReference(order, typed));
    return exact.slice(offset, offset + limit);
  }
}
