import type { LedgerLine, OrderEffects } from '../../domain/merging/order-effects.ts';
import { stampWithin, type Stamp } from '../../domain/merging/stamp.ts';
import type { OrderFact } from '../../domain/orders/order-facts.ts';
import type { PromotionData } from '../../domain/pricing/promotion.ts';
import { toPlain } from '../json.ts';
import type { CatalogPage } from '../repositories/catalog-pages.ts';
import type { CustomerRow } from '../repositories/customer-row.ts';
import { factsIn, orderIn, storedFacts, type OrderRow } from '../repositories/order-row.ts';
import type { StateRow } from '../repositories/state-mapper.ts';
import type { MovementBatch, StockPage } from '../repositories/stored-stock.ts';
import type { Row } from '../row-store.ts';
import type { Fact, SharedOrder } from './facts.ts';
import { ordersUsing } from './record-shapes.ts';
import { SharedCustomers } from './shared-customers.ts';
import { figuresOf, lineFacts, placeOf, wordsIdOf, type LedgerRow, type StoredLine } from './shared-ledgers.ts';
import { isStillLocal, NO_EFFECTS, orderFacts, stampedRow } from './shared-orders.ts';
import { SharedProducts } from './shared-products.ts';
import { SharedRecords } from './shared-records.ts';
import { knowingOf, movementFacts, type StampedMovement } from './shared-stock.ts';
import type { Transaction } from './transaction.ts';
import type { RowChange, WrittenRows } from './written-rows.ts';

/** An order that this commit has added facts to, and the ledger lines that it wrote for them. */
interface OrderStep {
  readonly row: OrderRow;
  readonly isNew: boolean;
  readonly movements: StampedMovement[];
  readonly lines: LedgerLine[];
}

/** Stamps what one commit wrote, and says it as facts. */
export class CommitFacts {
  readonly #in: Transaction;
  readonly #written: WrittenRows;
  readonly #stamp: Stamp;
  readonly #steps = new Map<string, OrderStep>();
  #count = 0;

  constructor(transaction: Transaction, written: WrittenRows, stamp: Stamp) {
    this.#in = transaction;
    this.#written = written;
    this.#stamp = stamp;
  }

  async gather(settings: readonly RowChange<Row>[]): Promise<Fact[]> {
    const [written, stamp, records] = [this.#written, this.#stamp, new SharedRecords(this.#in)];
    await this.#stampOrders();
    const edits = await Promise.all([
      records.record('meta', settings, stamp),
      ...(['documents', 'promotions', 'subscriptions'] as const).map((table) =>
        records.record(table, written.changesTo(table), stamp),
      ),
      new SharedProducts(this.#in).record(written.changesTo<CatalogPage>('catalogPages'), stamp),
      new SharedCustomers(this.#in).record(written.changesTo<CustomerRow>('customers'), stamp),
      this.#stampStock(),
      this.#stampLedgers(),
      this.#countEarlierUses(),
    ]);
    return [...edits.flatMap((facts) => facts ?? []), ...(await this.#writeOrders())];
  }

  #nextStamp(): Stamp {
    return stampWithin(this.#stamp, this.#count++);
  }

  async #stampOrders(): Promise<void> {
    for (const { id, before, after } of this.#written.changesTo<OrderRow>('orders')) {
      if (!after) continue;
      const stamps = new Map(before && stampedRow(before).facts!.map((fact) => [fact.id, fact.stamp]));
      // With no new fact, as when its buyer is erased, there is nothing to stamp or to tell.
      if (after.facts!.length === stamps.size) {
        await this.#in.put('orders', [after]);
        continue;
      }
      const isAfterErasure = await this.#hasErasedBuyer(after, stamps);
      const stamped = (fact: OrderFact): OrderFact => {
        if (stamps.has(fact.id)) return { ...fact, stamp: stamps.get(fact.id) };
        return {
          ...fact,
          ...paymentsSeenBy(fact, after),
          ...(isAfterErasure && { isAfterErasure }),
          stamp: this.#nextStamp(),
        };
      };
      const row = { ...after, ...storedFacts(factsIn(after).map(stamped)) };
      this.#steps.set(id, { row, isNew: !before, movements: [], lines: [] });
    }
  }

  async #hasErasedBuyer({ terms, personal = {} }: OrderRow, known: ReadonlyMap<string, unknown>): Promise<boolean> {
    const { customerId } = terms;
    if (!customerId || Object.keys(personal).every((id) => known.has(id))) return false;
    return (await new SharedCustomers(this.#in).find(customerId))?.erasedAs !== undefined;
  }

  async #stampStock(): Promise<Fact[]> {
    const loose: StampedMovement[] = [];
    const batches = this.#written.rowsPutIn<MovementBatch>('movements').map(({ id, movements }) => ({
      id,
      movements: movements.map((unstamped): StampedMovement => {
        const [movement, step] = [{ ...unstamped, stamp: this.#nextStamp() }, this.#steps.get(unstamped.reason)];
        (step?.movements ?? loose).push(movement);
        return step ? { ...movement, withOrder: true } : movement;
      }),
    }));
    const byPage = new Map(batches.map(({ id, movements }) => [id.split('/')[0], movements]));
    const pages = this.#written
      .rowsPutIn<StockPage>('stockPages')
      .map((page) => knowingOf(page, byPage.get(page.id) ?? []));
    await Promise.all([this.#in.put('movements', batches), this.#in.put('stockPages', pages)]);
    return movementFacts(loose);
  }

  async #stampLedgers(): Promise<Fact[]> {
    const loose: StoredLine[] = [];
    const written = new Map(this.#written.rowsPutIn<LedgerRow>('ledger').map((row) => [row.id, row]));
    const rows = Array.from(written.values(), (row): LedgerRow => {
      const place = placeOf(row);
      if (!place) return row;
      const value = figuresOf(row.value);
      const step = this.#steps.get(typeof value === 'string' ? value : String((value as { orderId?: string }).orderId));
      const customerId = step?.row.terms.customerId ?? place.customerId;
      const line = { stamp: this.#nextStamp(), customerId, list: place.list, value };
      if (step) step.lines.push(line);
      else loose.push({ ...line, words: written.get(wordsIdOf(row.id))?.value as string | undefined });
      return { ...row, stamp: line.stamp, customerId, withOrder: step && true };
    });
    await this.#in.put('ledger', rows);
    return lineFacts(loose);
  }

  /** A code that was removed here while another device used it can be added again, and has those uses. */
  async #countEarlierUses(): Promise<void> {
    for (const { id, before, after } of this.#written.changesTo<StateRow>('promotions')) {
      const uses = after && !before ? await ordersUsing(this.#in, id) : 0;
      if (uses > 0)
        await this.#in.put('promotions', [{ ...after!, state: { ...(after!.state as PromotionData), uses } }]);
    }
  }

  async #writeOrders(): Promise<SharedOrder[]> {
    const rows = Array.from(this.#steps.values(), ({ row, isNew, movements, lines }): OrderRow => {
      const extended = (effects: OrderEffects): OrderEffects => ({
        movements: [...effects.movements, ...movements],
        lines: [...effects.lines, ...lines],
      });
      const { effects = NO_EFFECTS, standing, isLocal = isNew } = row.shared ?? {};
      const shared = { effects: extended(effects), ...(standing && { standing: extended(standing) }) };
      return {
        ...row,
        shared: isStillLocal({ ...row, shared: { effects, isLocal } }) ? { ...shared, isLocal } : shared,
      };
    });
    await this.#in.put('orders', rows);
    return orderFacts(
      this.#in,
      rows.filter(({ shared }) => !shared?.isLocal),
    );
  }
}

/** Other devices can take money for an order that waits for it, so its invoice says which payments it is for. */
function paymentsSeenBy(fact: OrderFact, row: OrderRow): object | undefined {
  const hasWaited = row.facts!.some(
    (one) => one.code === 'carried-over' || (one.code === 'payment-answered' && one.result.status === 'pending'),
  );
  return fact.code === 'invoiced' && hasWaited ? { payments: toPlain(orderIn(row).payments) } : undefined;
}
