import type { Clock, NewId } from '../app/ports/device.ts';
import type { Asset } from '../app/ports/repositories.ts';
import type { Books, GatewayEntry, NumberSeries } from '../app/ports/store.ts';
import type { ProductContext } from '../domain/catalog/product-context.ts';
import type { ProductKinds } from '../domain/catalog/product-kinds.ts';
import { PaymentResult } from '../domain/payments/payment-result.ts';
import { DEFAULT_SETTINGS, type ShopSettings } from '../domain/settings/shop-settings.ts';
import { Moment } from '../domain/shared/moment.ts';
import { Cache } from './cache.ts';
import type { Meta } from './meta.ts';
import { RowRepository, type Flushable, type Mapper } from './repositories/row-repository.ts';
import { stateMapper, type StateRow } from './repositories/state-mapper.ts';
import { StoredCustomers } from './repositories/stored-customers.ts';
import { StoredDocuments } from './repositories/stored-documents.ts';
import { StoredOrders } from './repositories/stored-orders.ts';
import { StoredMessages, StoredOutbox } from './repositories/stored-post.ts';
import { StoredProducts } from './repositories/stored-products.ts';
import { StoredPromotions } from './repositories/stored-promotions.ts';
import { StoredStock } from './repositories/stored-stock.ts';
import { StoredSubscriptions } from './repositories/stored-subscriptions.ts';
import { StoredSummaries } from './repositories/stored-summaries.ts';
import { StoredTillDays } from './repositories/stored-till-days.ts';
import { exactly, startingWith, type Rows } from './row-store.ts';

const DAY_MS = 86_400_000;

export interface StoreParts {
  readonly productKinds: ProductKinds;
  readonly clock: Clock;
  readonly newId: NewId;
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

/** The books for one transaction. `flush` writes whatever the use case changed. */
export class UnitOfWork implements Books {
  readonly now: Moment;
  readonly settings: ShopSettings;
  readonly productContext: ProductContext;
  readonly isSetUp: boolean;
  readonly daysAhead: number;

  readonly products: StoredProducts;
  readonly stock: StoredStock;
  readonly customers: StoredCustomers;
  readonly promotions: StoredPromotions;
  readonly orders: StoredOrders;
  readonly subscriptions: StoredSubscriptions;
  readonly tillDays: StoredTillDays;
  readonly summaries: StoredSummaries;
  readonly outbox: StoredOutbox;
  readonly messages: StoredMessages;
  readonly assets: RowRepository<Asset, Asset>;
  readonly documents: StoredDocuments;
  readonly gateway: RowRepository<GatewayEntry, StateRow>;
  readonly cache: Cache;

  readonly #rows: Rows;
  readonly #meta: Meta;
  readonly #toFlush: Flushable[] = [];

  constructor(rows: Rows, meta: Meta, { productKinds, clock, newId }: StoreParts) {
    this.#rows = rows;
    this.#meta = meta;
    this.isSetUp = meta.get('settings') !== null;
    this.settings = { ...DEFAULT_SETTINGS, ...meta.get('settings') };
    this.daysAhead = meta.get('daysAhead');
    const { currency, timeZone } = this.settings;
    this.now = new Moment(new Date(clock().getTime() + this.daysAhead * DAY_MS), timeZone, newId);
    this.productContext = { currency, wallClock: this.now.wallClock, defaults: this.settings };

    this.cache = new Cache(rows);
    this.products = new StoredProducts(
      { rows, meta, cache: this.cache, newRevision: newId },
      productKinds,
      this.productContext,
    );
    this.summaries = new StoredSummaries(rows);
    this.stock = this.#flushed(new StoredStock(rows));
    this.customers = this.#flushed(new StoredCustomers(rows, this.settings));
    this.promotions = this.#flushed(new StoredPromotions(rows, currency));
    this.orders = this.#flushed(new StoredOrders(rows, () => this.nextNumber('order')));
    this.subscriptions = this.#flushed(new StoredSubscriptions(rows));
    this.tillDays = this.#flushed(new StoredTillDays(rows));
    this.outbox = this.#flushed(new StoredOutbox(rows));
    this.messages = this.#flushed(new StoredMessages(rows));
    this.assets = this.#flushed(new RowRepository(rows, ASSETS));
    this.documents = this.#flushed(new StoredDocuments(rows));
    this.gateway = this.#flushed(new RowRepository(rows, GATEWAY));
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
    this.#meta.set('numbers', { ...this.#meta.get('numbers'), [series]: this.lastNumber(series) + 1 });
    return this.lastNumber(series);
  }

  async flush(): Promise<void> {
    await Promise.all(this.#toFlush.map((part) => part.flush()));
    await this.#meta.flush(); // Last, because writing a new order takes a number.
  }

  #flushed<Part extends Flushable>(part: Part): Part {
    this.#toFlush.push(part);
    return part;
  }
}
