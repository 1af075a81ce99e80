import type { ProductKinds } from '../domain/catalog/product-kinds.ts';
import type { NotificationService } from '../domain/notifications/notification-service.ts';
import type { OrderProcessors } from '../domain/orders/order-processors.ts';
import type { PaymentMethods } from '../domain/payments/payment-methods.ts';
import type { Faults } from './faults.ts';
import type { SiteTools } from './online/site-tools.ts';
import type { Backups } from './ports/backups.ts';
import type { Locks, NewId, DeviceShops, ShopKind } from './ports/device.ts';
import type { Journal } from './ports/journal.ts';
import type { ProductFinder } from './ports/product-finder.ts';
import type { Books, Store } from './ports/store.ts';
import type { Sharing } from './sharing/sharing.ts';
import type { Transfer } from './transfer/transfer.ts';

/** The parts that take and deliver orders. A shopper who only looks never needs them, so they load on demand. */
export interface SalesServices {
  readonly paymentMethods: PaymentMethods;
  readonly processors: OrderProcessors;
  readonly notifications: NotificationService;
}

/** Everything that use cases are given. The composition root decides what stands behind each port. */
export interface ShopContext {
  readonly kind: ShopKind;
  readonly store: Store;
  readonly finder: ProductFinder;
  readonly locks: Locks;
  readonly newId: NewId;
  readonly productKinds: ProductKinds;
  readonly faults: Faults;
  salesServices(): Promise<SalesServices>;
  transfer(): Promise<Transfer>;
  deviceShops(): Promise<DeviceShops>;
  backups(): Promise<Backups>;
  journal(): Promise<Journal>;
  sharing(): Promise<Sharing>;
  siteTools(): Promise<SiteTools>;
  /** The parts of another, empty shop that lives in memory. */
  newPracticeContext(): Promise<ShopContext>;
  /** Makes a change in each shop that is kept for undoing a restore. */
  changeKeptShops(work: (books: Books) => Promise<unknown>): Promise<void>;
}

/** What a use case that moves money is given. */
export type SalesContext = ShopContext & SalesServices;

export async function salesContext(context: ShopContext): Promise<SalesContext> {
  const [services, { dateChecked }] = await Promise.all([context.salesServices(), import('./checkout/date-check.ts')]);
  return { ...context, ...services, store: dateChecked(context) };
}
