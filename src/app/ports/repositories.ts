import type { Customer, Ledgers } from '../../domain/customers/customer.ts';
import type { NoticeContent } from '../../domain/notifications/notice-words.ts';
import type { Notification, Priority } from '../../domain/notifications/notification.ts';
import type { OrderStatus } from '../../domain/orders/order-state.ts';
import type { Order } from '../../domain/orders/order.ts';
import type { Promotion } from '../../domain/pricing/promotion.ts';
import type { SalesSummary } from '../../domain/reports/sales-summary.ts';
import type { Day, Instant } from '../../domain/shared/calendar.ts';
import type { Inventory } from '../../domain/stock/inventory.ts';
import type { StockBalance, StockMovement } from '../../domain/stock/stock-movement.ts';
import type { Subscription } from '../../domain/subscriptions/subscription.ts';
import type { TillDay } from '../../domain/till/till-day.ts';

export interface Page {
  readonly offset?: number;
  readonly limit?: number;
}

/**
 * A stored collection that feels like one in memory. There is no `save`: the unit of work watches every object that
 * it hands out, and writes those that changed.
 */
export interface Repository<Entity> {
  find(id: string): Promise<Entity | undefined>;
  /** Like `find`, but throws `NotFound`. */
  get(id: string): Promise<Entity>;
  all(): Promise<Entity[]>;
  count(): Promise<number>;
  /** Takes the place of whatever has the same id. */
  add(entity: Entity): void;
  remove(id: string): void;
}

export type { ProductRepository } from './product-repository.ts';

export interface StockRepository {
  /** Movements made through the returned object are written when the unit of work commits. */
  load(skus: readonly string[]): Promise<Inventory>;
  balances(): Promise<Map<string, StockBalance>>;
  /** Oldest first. Without a SKU, the movements of every product. */
  movements(sku?: string): Promise<StockMovement[]>;
}

export interface CustomerRepository extends Repository<Customer> {
  /** Two devices may each have added the same customer. Each of their ids finds the one that a merge has made. */
  idsOf(id: string): Promise<readonly string[]>;
  withEmail(email: string): Promise<Customer | undefined>;
  /** By name. `text` matches the start of words in a name, email or phone number. */
  search(text: string, page: Page): Promise<Customer[]>;
  /** Newest first. Without a page, all of it. */
  ledger<Name extends keyof Ledgers>(id: string, name: Name, page?: Page): Promise<Ledgers[Name][]>;
}

export interface PromotionRepository extends Repository<Promotion> {
  automaticRules(): Promise<Promotion[]>;
}

export interface OrderQuery extends Page {
  /** The start of an order id, an invoice's or credit note's number, an email, a SKU, or a word of a name. */
  readonly text?: string;
  readonly status?: OrderStatus | 'refunded';
  readonly from?: Day;
  readonly to?: Day;
  readonly oldestFirst?: boolean;
}

export interface OrderRepository extends Repository<Order> {
  /** Every attempt made with an idempotency key. */
  withKey(key: string): Promise<Order[]>;
  /** Newest first. */
  ofCustomer(customerId: string, page?: Page): Promise<Order[]>;
  unfinished(): Promise<Order[]>;
  search(query: OrderQuery): Promise<Order[]>;
  /** Brings the search words of `limit` stored orders up to date. Gives the id to go on from, unless that was all. */
  refreshLookups(fromId: string, limit: number): Promise<string | undefined>;
}

export interface SubscriptionRepository extends Repository<Subscription> {
  ofCustomer(customerId: string): Promise<Subscription[]>;
  /** The subscriptions with work due by `day`. In a shared shop only the main device gets any, so none is billed twice. */
  wakingBy(day: Day): Promise<Subscription[]>;
}

export interface TillDayRepository extends Repository<TillDay> {
  /** The one that is not closed: an open day, or the time since the last one. */
  current(): Promise<TillDay | undefined>;
}

/** Each day's sales figures. No use case writes them: storing an order's facts does. */
export interface SummaryRepository {
  /** The days that had a sale or a refund, oldest first. */
  between(from: Day, to: Day): Promise<[Day, SalesSummary][]>;
}

/** A notification that has not reached all of its channels yet. */
export interface OutboxEntry {
  readonly notification: Notification;
  /** The channels that the next round will try. */
  readonly waiting: readonly string[];
  /** The channels that failed in the last attempt. */
  readonly failed: readonly string[];
  readonly attempts: number;
}

export interface OutboxRepository extends Repository<OutboxEntry> {
  waiting(): Promise<OutboxEntry[]>;
}

/** A notification as one channel delivered it. */
export interface Message {
  readonly id: string;
  readonly channel: string;
  /** An in-app inbox, or `SENT_BOX` for simulated email and SMS. */
  readonly box: string;
  /** An email address or phone number, when the recipient has one. */
  readonly to?: string;
  readonly subject: string;
  readonly body: string;
  /** What an in-app message's words are made from. An email or SMS keeps the words that were sent. */
  readonly content?: NoticeContent;
  readonly at: Instant;
  readonly priority: Priority;
  readonly orderId?: string;
  readonly customerId?: string;
  readonly isRead: boolean;
}

export const SENT_BOX = 'sent';

export interface MessageRepository extends Repository<Message> {
  /** Newest first. */
  inBox(box: string, page?: Page): Promise<Message[]>;
  unreadIn(box: string): Promise<Message[]>;
  countUnread(box: string): Promise<number>;
  ofCustomer(customerId: string): Promise<Message[]>;
}

/** A picture or a download's file. Products refer to one as `asset:<id>`. */
export interface Asset {
  readonly id: string;
  readonly name: string;
  /** A media type. */
  readonly type: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/** Names one small piece of plain JSON that has no rules of its own, and says what it is before it is first set. */
export interface DocumentKey<Value> {
  readonly id: string;
  readonly initial: Value;
}

export interface DocumentRepository {
  get<Value>(key: DocumentKey<Value>): Promise<Value>;
  set<Value>(key: DocumentKey<Value>, value: Value): void;
  remove(key: DocumentKey<unknown>): void;
  idsStartingWith(prefix: string): Promise<string[]>;
}
