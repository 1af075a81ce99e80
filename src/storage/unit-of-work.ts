import type { Clock, NewId } from '../app/ports/device.ts';
import type { Member } from '../app/ports/journal.ts';
import type { Asset } from '../app/ports/repositories.ts';
import {
  ShopLost,
  type Books,
  type ChangeCounts,
  type ChangeKind,
  type GatewayEntry,
  type NumberRange,
  type NumberSeries,
} from '../app/ports/store.ts';
import type { ProductContext } from '../domain/catalog/product-context.ts';
import type { ProductKinds } from '../domain/catalog/product-kinds.ts';
import { PaymentResult } from '../domain/payments/payment-result.ts';
import { settingsFrom, type ShopSettings } from '../domain/settings/shop-settings.ts';
import { Moment } from '../domain/shared/moment.ts';
import { Cache } from './cache.ts';
import type { Meta } from './meta.ts';
import { callsForBackup, CHANGES_BY_TABLE, ownerOfDocument } from './record-owners.ts';
import type { RecentProducts } from './repositories/recent-products.ts';
import { RowRepository, type Flushable, type Mapper } from './repositories/row-repository.ts';
import { stateMapper, type StateRow } from './repositories/state-mapper.ts';
import { StoredCustomers } from './repositories/stored-customers.ts';
import { StoredDocuments } from './repositories/stored-documents.ts';
import { StoredMessages, StoredOutbox } from './repositories/stored-notices.ts';
import { StoredOrders } from './repositories/stored-orders.ts';
import { StoredProducts } from './repositories/stored-products.ts';
import { StoredPromotions } from './repositories/stored-promotions.ts';
import { StoredStock } from './repositories/stored-stock.ts';
import { StoredSubscriptions } from './repositories/stored-subscriptions.ts';
import { StoredSummaries } from './repositories/stored-summaries.ts';
import { StoredTillDays } from './repositories/stored-till-days.ts';
import { exactly, startingWith, type Rows } from './row-store.ts';
import type { UnreadableRecords } from './unreadable-records.ts';

const DAY_MS = 86_400_000;

export interface StoreParts {
  readonly productKinds: ProductKinds;
  readonly clock: Clock;
  readonly newId: NewId;
  /** True of a seller's own shop. */
  readonly opensOnlyWhenSetUp?: boolean;
}

/** What a unit of work is made from. */
export interface OpenTransaction extends StoreParts {
  readonly rows: Rows;
  readonly meta: Meta;
  readonly recentProducts: RecentProducts;
  readonly unreadable: UnreadableRecords;
}

const ASSETS: Mapper<Asset, Asset> = {
  table: 'assets',
  noun: 'file',
  idOf: (asset) => asset.id,
  toRow: ({ id, name, type, bytes }) => ({ id, name, type, bytes }),
  fromRow: (row) => row,
};

const GATEWAY = stateMapper<GatewayEntry, GatewayEntry>({
  table: 'gateway',
  noun: 'payment',
  idOf: (entry) => entry.key,
  build: (entry) => ({ ...entry, result: new PaymentResult(entry.result) }),
});

/** The shop's books for one transaction. `flush` writes the changes that are still unwritten. */
export class UnitOfWork implements Books {
  readonly now: Moment;
  readonly settings: ShopSettings;
  readonly productContext: ProductContext;
  readonly isSetUp: boolean;
  readonly isLost: boolean;
  readonly daysAhead: number;

  readonly stock: StoredStock;
  readonly promotions: StoredPromotions;
  readonly customers: StoredCustomers;
  readonly orders: StoredOrders;
  readonly subscriptions: StoredSubscriptions;
  readonly tillDays: StoredTillDays;
  readonly summaries: StoredSummaries;
  readonly outbox: StoredOutbox;
  readonly gateway: RowRepository<GatewayEntry, StateRow>;
  readonly messages: StoredMessages;
  readonly assets: RowRepository<Asset, Asset>;
  readonly documents: StoredDocuments;
  readonly cache: Cache;

  readonly #meta: Meta;
  readonly #rows: Rows;
  readonly #transaction: OpenTransaction;
  readonly #toFlush: Flushable[] = [];
  #products: StoredProducts | undefined;

  constructor(transaction: OpenTransaction) {
    const { rows, meta, clock, newId } = transaction;
    this.#rows = rows;
    this.#transaction = transaction;
    this.#meta = meta;
    this.isSetUp = meta.get('settings') !== null;
    this.isLost = Boolean(transaction.opensOnlyWhenSetUp) && !this.isSetUp && meta.get('numbers').order === 0;
    this.settings = settingsFrom(meta.get('settings'));
    this.daysAhead = meta.get('daysAhead');
    const { currency, timeZone } = this.settings;
    this.now = new Moment(new Date(clock().getTime() + this.daysAhead * DAY_MS), timeZone, newId);
    this.productContext = { currency, wallClock: this.now.wallClock, defaults: this.settings };

    this.cache = new Cache(rows);
    this.stock = this.#flushed(new StoredStock(rows));
    this.promotions = this.#flushed(new StoredPromotions(rows, currency));
    this.summaries = new StoredSummaries(rows, this.member !== undefined);
    this.customers = this.#flushed(new StoredCustomers(rows, this.settings));
    this.orders = this.#flushed(new StoredOrders(rows, this.summaries, () => this.#nextOrderNumber()));
    this.subscriptions = this.#flushed(new StoredSubscriptions(rows, this.member?.isMain ?? true));
    this.tillDays = this.#flushed(new StoredTillDays(rows));
    this.outbox = this.#flushed(new StoredOutbox(rows));
    this.gateway = this.#flushed(new RowRepository(rows, GATEWAY));
    this.messages = this.#flushed(new StoredMessages(rows));
    this.assets = this.#flushed(new RowRepository(rows, ASSETS));
    this.documents = this.#flushed(new StoredDocuments(rows));
  }

  /** Opened when it is first wanted, so that a query about something else does not depend on the catalogue. */
  get products(): StoredProducts {
    return (this.#products ??= new StoredProducts(this.#transaction, this.productContext, this));
  }

  get member(): Member | undefined {
    const member = this.#meta.get('member');
    return member ? { ...member, letter: this.#meta.get('letter') } : undefined;
  }

  get letter(): string | undefined {
    return this.#meta.get('letter') || undefined;
  }

  get changeCounts(): ChangeCounts {
    return this.#meta.get('changeCounts');
  }

  get unreadable(): string[] {
    const found = [this.#transaction.unreadable, ...this.#toFlush.flatMap(({ unreadable }) => unreadable ?? [])];
    return found.flatMap(({ descriptions }) => descriptions);
  }

  async hasWorkWaiting(): Promise<boolean> {
    const counts = await Promise.all([
      this.#rows.count('orders', exactly('unfinished')),
      this.#rows.count('subscriptions', { from: 'wakes:', to: `wakes:${this.now.day}` }),
      this.#rows.count('outbox', startingWith('waiting:')),
    ]);
    return counts.some((count) => count > 0);
  }

  saveSettings(settings: ShopSettings): void {
    this.#meta.set('settings', settings);
  }

  moveClock(daysAhead: number): void {
    this.#meta.set('daysAhead', daysAhead);
  }

  lastNumber(series: NumberSeries): number {
    return this.#meta.get('numbers')[series];
  }

  nextNumber(series: NumberSeries): number {
    if (this.isLost) throw new ShopLost();
    this.#meta.set('numbers', { ...this.#meta.get('numbers'), [series]: this.lastNumber(series) + 1 });
    return this.lastNumber(series);
  }

  skipNumbersTo(series: NumberSeries, last: number): void {
    const from = this.lastNumber(series) + 1;
    if (last < from) return;
    const skipped = [...this.skippedNumbers(series), { from, to: last }];
    this.#meta.set('skippedNumbers', { ...this.#meta.get('skippedNumbers'), [series]: skipped });
    this.#meta.set('numbers', { ...this.#meta.get('numbers'), [series]: last });
  }

  skippedNumbers(series: NumberSeries): readonly NumberRange[] {
    return this.#meta.get('skippedNumbers')[series] ?? [];
  }

  async flush(): Promise<void> {
    await this.#products?.flush();
    await Promise.all(this.#toFlush.map((part) => part.flush()));
    const counts = this.#kindsOfChange().map((kind) => [kind, (this.changeCounts[kind] ?? 0) + 1]);
    if (counts.length > 0) this.#meta.set('changeCounts', { ...this.changeCounts, ...Object.fromEntries(counts) });
    await this.#meta.flush();
  }

  /** It only puts orders in order. In a shared shop it is the time, so that every device lists them alike. */
  #nextOrderNumber(): number {
    const next = this.nextNumber('order');
    if (!this.member) return next;
    const order = Math.max(next, Date.parse(this.now.at) + this.#meta.get('logicalClock').lead);
    this.#meta.set('numbers', { ...this.#meta.get('numbers'), order });
    return order;
  }

  #flushed<Part extends Flushable>(part: Part): Part {
    this.#toFlush.push(part);
    return part;
  }

  /** What an order does to stock, customers and the drawer counts as part of the order. */
  #kindsOfChange(): ChangeKind[] {
    if (this.#rows.hasWritten('orders') && !this.orders.isRefreshing) return ['orders'];
    const kinds = CHANGES_BY_TABLE.filter(([table]) => this.#rows.hasWritten(table)).map(([, kind]) => kind);
    if (this.#meta.hasChanged('settings')) kinds.push('settings');
    const hasOther = this.documents.changedIds.some((id) => callsForBackup(ownerOfDocument(id)));
    return kinds.length === 0 && hasOther ? ['other'] : kinds;
  }
}
