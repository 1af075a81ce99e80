import type { ProductContext } from '../../domain/catalog/product-context.ts';
import type { PaymentResult } from '../../domain/payments/payment-result.ts';
import type { ShopSettings } from '../../domain/settings/shop-settings.ts';
import { ShopError } from '../../domain/shared/errors.ts';
import type { Moment } from '../../domain/shared/moment.ts';
import { Observable } from '../../domain/shared/observable.ts';
import type { Member } from './journal.ts';
import type * as Repositories from './repositories.ts';
import { RowSet } from './row-set.ts';

/** The shop's whole records, as one transaction sees them. This is the unit of work. */
export interface Books {
  readonly now: Moment;
  readonly settings: ShopSettings;
  /** What building a product from plain data needs, as of `now`. */
  readonly productContext: ProductContext;
  /** False until settings have been saved once. */
  readonly isSetUp: boolean;
  /** A seller's own shop opens only once it is set up. So when it has no settings and no orders, they were cleared. */
  readonly isLost: boolean;
  /** This device, when the shop is shared with others. */
  readonly member: Member | undefined;
  /** The letter in the numbers that these books issue, as in `INV-B-000001`. Most shops have none. */
  readonly letter: string | undefined;
  /** How far the demo's clock has been moved. */
  readonly daysAhead: number;
  /** How many commits have made each kind of change, ever. */
  readonly changeCounts: ChangeCounts;
  /** A sentence for each record that this transaction has left out of a list, because it cannot be read. */
  readonly unreadable: string[];

  readonly products: Repositories.ProductRepository;
  readonly stock: Repositories.StockRepository;
  readonly customers: Repositories.CustomerRepository;
  readonly promotions: Repositories.PromotionRepository;
  readonly orders: Repositories.OrderRepository;
  readonly subscriptions: Repositories.SubscriptionRepository;
  readonly tillDays: Repositories.TillDayRepository;
  readonly summaries: Repositories.SummaryRepository;
  readonly outbox: Repositories.OutboxRepository;
  readonly messages: Repositories.MessageRepository;
  readonly assets: Repositories.Repository<Repositories.Asset>;
  readonly documents: Repositories.DocumentRepository;
  /** The simulated gateway's own ledger. Only the gateway writes it, in transactions of its own. */
  readonly gateway: Repositories.Repository<GatewayEntry>;

  /** Whether an order is unfinished, a subscription is due or a notification is unsent. */
  hasWorkWaiting(): Promise<boolean>;
  saveSettings(settings: ShopSettings): void;
  moveClock(daysAhead: number): void;
  /** Numbers are taken inside the transaction, so one that is rolled back leaves no gap. */
  nextNumber(series: NumberSeries): number;
  lastNumber(series: NumberSeries): number;
  /** Makes sure that the next number is above `last`, and notes the numbers that this passes over. */
  skipNumbersTo(series: NumberSeries, last: number): void;
  /** In order. These were issued in books that a restore replaced, or on another device. */
  skippedNumbers(series: NumberSeries): readonly NumberRange[];
}

export type NumberSeries = 'order' | 'invoice' | 'creditNote';

/** Both ends are included. */
export interface NumberRange {
  readonly from: number;
  readonly to: number;
}

export type ChangeKind =
  | ('orders' | 'products' | 'files' | 'stock' | 'customers' | 'discounts' | 'subscriptions' | 'drawer')
  | ('settings' | 'other');

export type ChangeCounts = Readonly<Partial<Record<ChangeKind, number>>>;

export interface GatewayEntry {
  readonly key: string;
  /** For a refund, the key of its charge. */
  readonly chargeKey?: string;
  readonly result: PaymentResult;
}

/** Fires after every commit that wrote something, in this tab or another. */
export class Changes extends Observable {
  #written = new RowSet();

  /** The rows that the latest commit wrote. */
  get written(): RowSet {
    return this.#written;
  }

  /** Whether the latest commit wrote to any of these tables. */
  touched(...tables: string[]): boolean {
    return tables.some((table) => this.#written.hasTable(table));
  }

  announce(written: RowSet): void {
    this.#written = written;
    this.changed();
  }
}

/**
 * Inside `work`, await nothing but the books: IndexedDB ends a transaction that waits for anything else.
 * `work` may be run again after a dropped connection, so it must change nothing outside the books.
 */
export interface Store {
  /** The rows that `work` reads are noted in `read`. */
  read<Result>(work: (books: Books) => Result | Promise<Result>, read?: RowSet): Promise<Result>;
  /** All of it is saved, durably, or none of it. */
  change<Result>(work: (books: Books) => Result | Promise<Result>): Promise<Result>;
  readonly changes: Changes;
  /** Whether any transaction of this tab has met a record that cannot be read. */
  readonly hasMetUnreadable: boolean;
}

export class NotSaved extends ShopError {
  override name = 'NotSaved';
}

/** `record` starts the sentence, as "The order ORD-1". */
export class UnreadableRecord extends ShopError {
  override name = 'UnreadableRecord';

  constructor(record: string, cause: unknown) {
    super(`${record} cannot be read. ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
  }
}

export class ShopLost extends ShopError {
  override name = 'ShopLost';

  constructor() {
    super('This browser has cleared your shop’s data. Restore a backup, or start the shop again.');
  }
}

export class StorageUnavailable extends ShopError {
  override name = 'StorageUnavailable';
}

export class DatabaseTooNew extends ShopError {
  override name = 'DatabaseTooNew';

  constructor() {
    super('This shop has been opened by a newer release of Vitrine. Nothing is lost: reload to update this page.');
  }
}
